// Writes the bytecode of the script that its argument names, for the Node that runs it.
import { writeFileSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import { tuneEngine } from '../../src/cli/engine.ts';
import { bytecodeFile, compileScript } from '../../src/publish/built.ts';

const file = process.argv[2];

// V8 would compile each function at its first call, and keep no bytecode for the rest.
setFlagsFromString('--no-lazy');
const script = compileScript(file);
setFlagsFromString('--lazy');

writeFileSync(bytecodeFile(file), script.createCachedData());
// V8 refuses bytecode that was saved under other flags, and the command line loads the site after it has set its own.
tuneEngine();
if (file.endsWith('site.cjs')) writeFileSync(bytecodeFile(file), script.createCachedData());

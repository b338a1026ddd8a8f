// Writes the JSON Schemas from the TypeScript types. With --check, only says whether they are current.
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { createGenerator } from 'ts-json-schema-generator';

const SCHEMAS = [
  // Later releases add fields to the model, while an unknown key in a config is a typo.
  { source: 'src/model/model.ts', type: 'Model', out: 'src/model/model.schema.json', additionalProperties: true },
  {
    source: 'src/cli/config/config.ts',
    type: 'Config',
    out: 'src/cli/config.schema.json',
    additionalProperties: false,
  },
];

function inProject(path: string): string {
  return fileURLToPath(new URL(`../${path}`, import.meta.url));
}

for (const { source, type, out, additionalProperties } of SCHEMAS) {
  const filepath = inProject(out);
  const settings = { path: inProject(source), type, additionalProperties, topRef: false, skipTypeCheck: true };
  const schema = createGenerator(settings).createSchema(type);
  const text = await format(JSON.stringify(schema, null, 2), { ...(await resolveConfig(filepath)), filepath });
  if (!process.argv.includes('--check')) {
    writeFileSync(filepath, text);
  } else if (readFileSync(filepath, 'utf8') !== text) {
    console.error(`${out} is out of date: run \`npm run schema\``);
    process.exitCode = 1;
  }
}

// Writes the files that follow from the code: the two JSON Schemas, and the tables of flags, config keys and rules in
// the manual and the site's help. With --check it writes nothing, and fails if one is out of date.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { createGenerator } from 'ts-json-schema-generator';
import { root } from './build/paths.ts';
import { withCurrentTables } from './generate/tables.ts';

const PAGES = [
  'docs/reference/cli.md',
  'docs/reference/configuration.md',
  'docs/reference/rules.md',
  'content/help.md',
];

async function update(file: string, text: string): Promise<void> {
  const filepath = join(root, file);
  const formatted = await format(text, { ...(await resolveConfig(filepath)), filepath });
  if (!process.argv.includes('--check')) {
    writeFileSync(filepath, formatted);
  } else if (readFileSync(filepath, 'utf8') !== formatted) {
    console.error(`${file} is out of date: run \`npm run generate\``);
    process.exitCode = 1;
  }
}

function schemaOf(source: string, type: string, additionalProperties: boolean): string {
  const settings = { path: join(root, source), type, additionalProperties, topRef: false, skipTypeCheck: true };
  return JSON.stringify(createGenerator(settings).createSchema(type), null, 2);
}

// Later releases add fields to the model, while an unknown key in a config is a typo.
await update('src/model/model.schema.json', schemaOf('src/model/model.ts', 'Model', true));
const configSchema = schemaOf('src/build/options.ts', 'Config', false);
await update('src/cli/config.schema.json', configSchema);
for (const page of PAGES) {
  await update(page, withCurrentTables(readFileSync(join(root, page), 'utf8'), JSON.parse(configSchema)));
}

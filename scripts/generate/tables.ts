// The generated tables of the manual and of the site's help. Each stands between `<!-- generated: NAME -->` and `<!-- end generated -->`.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { type Flag, OPTIONS } from '../../src/build/options.ts';
import { COMMANDS, SHARED_FLAGS, spelling } from '../../src/cli/usage.ts';
import { defaultSeverity, FINDING_IDS, RULE_IDS, ruleOf, TOPICS } from '../../src/model/rules.ts';
import { root } from '../build/paths.ts';

interface ConfigSchema {
  properties: Record<string, { type?: string; enum?: string[]; description?: string }>;
}

type Table = string[][];

const GENERATED = /(<!-- generated: (.+) -->)[^]*?(<!-- end generated -->)/g;
const TYPE_NAMES: Record<string, string> = { string: 'string', boolean: '`true` or `false`', array: 'list' };

export function withCurrentTables(page: string, config: ConfigSchema): string {
  const tables = new Map([
    ['flags shared', flagTable(SHARED_FLAGS)],
    ...Object.entries(COMMANDS).map(([name, { flags }]) => [`flags ${name}`, flagTable(flags)] as const),
    ['config keys', configTable(config)],
    ...Object.keys(TOPICS).map((topic) => [`rules ${topic}`, ruleTable(topic)] as const),
    ...['visibility', 'shape', 'leaks'].map((topic) => [`legend ${topic}`, legendTable(topic)] as const),
    ['findings', [['Id', 'Default severity'], ...FINDING_IDS.map((id) => [code(id), defaultSeverity(id)])]],
  ]);
  return page.replace(GENERATED, (_, start: string, name: string, end: string) => {
    const table = tables.get(name);
    if (!table) throw new Error(`there is no generated table "${name}"`);
    return `${start}\n\n${markdownTable(table)}\n\n${end}`;
  });
}

function flagTable(flags: Record<string, Flag>): Table {
  const rows = Object.entries(flags).map(([name, flag]) => [
    code(`${spelling(name, flag)} ${flag.value ?? ''}`.trim()),
    flag.help.replaceAll(/[_*]/g, '\\$&'),
  ]);
  return [['Flag', 'Meaning'], ...rows];
}

function configTable({ properties }: ConfigSchema): Table {
  const rows = OPTIONS.map(([key, { flag }]) => {
    const { type = 'object', enum: words, description } = properties[key];
    if (!description) throw new Error(`the option ${key} has no doc comment`);
    const value = words?.map((word) => code(`"${word}"`)).join(' or ') ?? TYPE_NAMES[type] ?? type;
    return [code(key), value, flag ? code(spelling(flag.name, flag)) : '', description];
  });
  return [['Key', 'Value', 'Flag', 'Meaning'], ...rows];
}

function ruleTable(topic: string): Table {
  const rows = rulesOf(topic).map((id) => [`[${code(id)}](../../content/rules/${id}.md)`, noteField(id, 'summary')]);
  return [['Id', 'Meaning'], ...rows];
}

/** The badges that a reader of a site may meet. An exported name has none. */
function legendTable(topic: string): Table {
  // No page shows these two as badges.
  const ids = rulesOf(topic).filter((id) => id !== 'exported' && id !== 'unused-export');
  return [['Badge', 'Meaning'], ...ids.map((id) => [`[${id}](rules/${id}.md)`, noteField(id, 'brief')])];
}

function rulesOf(topic: string): string[] {
  return RULE_IDS.filter((id) => ruleOf(id).topic === topic);
}

function noteField(id: string, field: string): string {
  const file = `content/rules/${id}.md`;
  const value = parse(readFileSync(join(root, file), 'utf8').split('---\n')[1])[field];
  if (!value) throw new Error(`${file} needs "${field}" in its front matter`);
  return value;
}

function markdownTable([header, ...rows]: Table): string {
  const lines = [header, header.map(() => '---'), ...rows];
  return lines.map((cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`).join('\n');
}

function code(text: string): string {
  return `\`${text}\``;
}

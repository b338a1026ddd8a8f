import type { LanguageRegistration } from 'shiki/types';

export interface Language {
  /** The names that a Markdown fence may give it. */
  names: string[];
  /** Loads its grammars. Its own comes last, after those that it embeds. */
  load(): Promise<{ default: LanguageRegistration[] }>;
}

/** Go has a tokenizer of its own, and no grammar. */
export function isGoName(name: string): boolean {
  return /^go(lang)?$/i.test(name);
}

const LANGUAGES: Language[] = [
  { names: ['sh', 'bash', 'shell', 'zsh', 'shellscript'], load: () => import('shiki/langs/shellscript.mjs') },
  { names: ['console', 'shell-session', 'shellsession'], load: () => import('shiki/langs/shellsession.mjs') },
  { names: ['powershell', 'ps1', 'pwsh'], load: () => import('shiki/langs/powershell.mjs') },
  { names: ['json', 'jsonc', 'json5', 'jsonl'], load: () => import('shiki/langs/json.mjs') },
  { names: ['yaml', 'yml'], load: () => import('shiki/langs/yaml.mjs') },
  { names: ['toml'], load: () => import('shiki/langs/toml.mjs') },
  { names: ['ini', 'properties'], load: () => import('shiki/langs/ini.mjs') },
  { names: ['xml', 'html', 'svg'], load: () => import('shiki/langs/xml.mjs') },
  { names: ['proto', 'protobuf'], load: () => import('shiki/langs/proto.mjs') },
  { names: ['sql'], load: () => import('shiki/langs/sql.mjs') },
  { names: ['hcl', 'terraform', 'tf'], load: () => import('shiki/langs/hcl.mjs') },
  { names: ['dockerfile', 'docker'], load: () => import('shiki/langs/docker.mjs') },
  { names: ['makefile', 'make'], load: () => import('shiki/langs/make.mjs') },
  { names: ['diff', 'patch'], load: () => import('shiki/langs/diff.mjs') },
  { names: ['c', 'h'], load: () => import('shiki/langs/c.mjs') },
  { names: ['python', 'py'], load: () => import('shiki/langs/python.mjs') },
  { names: ['javascript', 'js', 'typescript', 'ts'], load: () => import('shiki/langs/javascript.mjs') },
];

export function languageNamed(name: string): Language | undefined {
  const lowerCase = name.toLowerCase();
  return LANGUAGES.find(({ names }) => names.includes(lowerCase));
}

// What the text of an option has to look like, wherever it comes from.
import { InputError } from '../support/errors.ts';
import { pathText, type Violation } from '../support/json-schema.ts';
import type { BuildOptions } from './options.ts';

/** A name, a hex colour, or a function of plain numbers: nothing that could end the declaration or load a URL. */
const CSS_COLOUR =
  /^([a-z]+|#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})|(rgba?|hsla?|hwb|(ok)?l(ab|ch)|color)\([\w\s.,%/+-]+\))$/i;
const WEB = ['http:', 'https:'];

function protocolOf(url: string, base?: string): string {
  return URL.canParse(url, base) ? new URL(url, base).protocol : '';
}

function* faults({
  accent,
  siteUrl,
  sourceUrl,
  headerLinks = [],
  externalDocs = {},
}: BuildOptions): Generator<Violation> {
  const isLink = (url: string): boolean => [...WEB, 'mailto:'].includes(protocolOf(url, 'https://example.com/'));
  if (accent !== undefined && !CSS_COLOUR.test(accent.trim())) {
    yield { path: ['accent'], message: 'should be a CSS colour, such as #0b6e99' };
  }
  if (siteUrl !== undefined && (!WEB.includes(protocolOf(siteUrl)) || /[?#]/.test(siteUrl))) {
    yield { path: ['siteUrl'], message: 'should be an address such as https://example.com/docs/' };
  }
  if (sourceUrl !== undefined && !(WEB.includes(protocolOf(sourceUrl)) && sourceUrl.includes('{file}'))) {
    yield { path: ['sourceUrl'], message: 'should be a template such as https://example.com/src/{file}#L{line}' };
  }
  for (const [index, { url }] of headerLinks.entries()) {
    if (!isLink(url)) yield { path: ['headerLinks', index, 'url'], message: 'should be a web or mailto: address' };
  }
  for (const [prefix, template] of Object.entries(externalDocs)) {
    if (isLink(template) && template.includes('{path}')) continue;
    yield { path: ['externalDocs', prefix], message: 'should be a template such as https://example.com/{path}/' };
  }
}

export function faultInValues(options: BuildOptions): Violation | undefined {
  const [first] = faults(options);
  return first;
}

export function checkValues(options: BuildOptions): void {
  const fault = faultInValues(options);
  if (fault) throw new InputError(`the option ${pathText(fault.path)} ${fault.message}`);
}

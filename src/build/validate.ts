// Checks options, whether they come from the config, from flags or from a caller of the library.
import configSchema from '#config-schema' with { type: 'json' };
import { InputError } from '../support/errors.ts';
import { findViolation, pathText, type Schema, type Violation } from '../support/json-schema.ts';
import { didYouMean } from '../support/suggest.ts';
import type { BuildOptions, ModelOptions, SourceOptions } from './options.ts';

const LIBRARY_ONLY: Record<Exclude<keyof ModelOptions, keyof SourceOptions>, Schema> = {
  directory: { type: 'string' },
  cacheDirectory: { type: 'string' },
  download: { type: 'boolean' },
  workers: { type: 'number' },
  onWarning: { type: 'function' },
  onProgress: { type: 'function' },
};

/** A name, a hex colour, or a function of plain numbers: nothing that could end the declaration or load a URL. */
const CSS_COLOUR =
  /^([a-z]+|#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})|(rgba?|hsla?|hwb|(ok)?l(ab|ch)|color)\([\w\s.,%/+-]+\))$/i;
const WEB = ['http:', 'https:'];

function protocolOf(url: string, base?: string): string {
  return URL.canParse(url, base) ? new URL(url, base).protocol : '';
}

/** Finds the values that are of the right type and still wrong. */
function* wrongValues(options: BuildOptions): Generator<Violation> {
  const { accent, siteUrl, basePath, sourceUrl, workers, headerLinks = [], externalDocs = {} } = options;
  if (workers !== undefined && !(Number.isInteger(workers) && workers >= 1)) {
    yield { path: ['workers'], message: 'should be a whole number from 1 up' };
  }
  const isLink = (url: string): boolean => [...WEB, 'mailto:'].includes(protocolOf(url, 'https://example.com/'));
  if (accent !== undefined && !CSS_COLOUR.test(accent.trim())) {
    yield { path: ['accent'], message: 'should be a CSS colour, such as #0b6e99' };
  }
  if (siteUrl !== undefined && (!WEB.includes(protocolOf(siteUrl)) || /[?#]/.test(siteUrl))) {
    yield { path: ['siteUrl'], message: 'should be an address such as https://example.com/docs/' };
  }
  if (basePath !== undefined && !/^\/(?!\/)[^?#\\\p{Cc}]*$/u.test(basePath)) {
    yield { path: ['basePath'], message: 'should be a path such as /docs/' };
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

/** The first thing that is wrong with the contents of a gosurface.json. An unknown key is wrong. */
export function violationInConfig(config: unknown): Violation | undefined {
  return findViolation(config, configSchema) ?? wrongValues(config as BuildOptions).next().value;
}

/**
 * Returns the options without those that are null, or throws an `InputError`. An unknown key only gets a warning,
 * since callers may keep things of their own in the same object. `extra` describes further keys.
 */
export function validOptions<Options extends BuildOptions>(given: Options, extra: Schema['properties'] = {}): Options {
  if (typeof given !== 'object' || given === null || Array.isArray(given)) {
    throw new InputError('the options should be an object');
  }
  const options = Object.fromEntries(Object.entries(given).filter(([, value]) => (value ?? null) !== null)) as Options;
  const schema = { ...configSchema, properties: { ...configSchema.properties, ...LIBRARY_ONLY, ...extra } };
  const warnings: string[] = [];
  const onUnknownKey = (key: string, known: string[]): void =>
    void warnings.push(`the option ${key} is not known, and has no effect.${didYouMean(key, known)}`);
  const violation = findViolation(options, schema, { ...schema, onUnknownKey }) ?? wrongValues(options).next().value;
  if (violation) throw new InputError(`the option ${explainViolation(violation)}`);
  for (const message of warnings) options.onWarning?.({ message });
  return options;
}

/** Words a violation, with a suggestion where there is one: `format should be "html" or "markdown"`. */
export function explainViolation({ path, message, choices }: Violation): string {
  const hint = choices ? didYouMean(choices.given, choices.known) : '';
  return `${pathText(path) || 'the config'} ${message}${hint && `.${hint}`}`;
}

// Reads the files that a site's options name, so that the site gets plain data.
import { readFileSync, realpathSync } from 'node:fs';
import { extname } from 'node:path';
import type { ModelView, Outline } from '../model/view.ts';
import type { SiteSettings, SiteInput } from '../render/contract.ts';
import { locateImportRoots } from '../render/plan/go-import.ts';
import { InputError } from '../support/errors.ts';
import { explainFileError, readWholeText } from '../support/files.ts';
import { hasPathPrefix } from '../support/paths.ts';
import { isAnalysis, pathFrom } from './open.ts';
import { type BuildOptions, optionsThatAffect } from './options.ts';
import { privateLinksHint } from './private-links.ts';

const IMAGE_EXTENSIONS = ['.svg', '.png', '.jpg', '.jpeg', '.gif', '.webp', '.avif', '.ico'];

/** What one site, or one version of a site, is made from. */
export interface SiteSource {
  view: ModelView;
  settings: SiteSettings;
  readSource?: SiteInput['readSource'];
  references?: SiteInput['references'];
  /** Its folder below the output's root, with a closing slash. Empty or left out for the root. */
  base?: string;
}

/** Joins a model and the site's options. Options that need no reading or tidying reach the pages as they are. */
export async function siteSource(view: ModelView, options: BuildOptions): Promise<SiteSource> {
  const { title, logo, accent, css, guides, siteUrl, home, source, search, ...plain } = optionsThatAffect(
    'site',
    options,
  );
  const readSource = isAnalysis(view) ? view.readSource.bind(view) : undefined;
  const settings: SiteSettings = {
    ...plain,
    title: title?.trim() || undefined,
    logo: logo ? readLogo(pathFrom(options, logo)) : undefined,
    accent: accent?.trim(),
    css: css && readWholeText(fileOfKind(pathFrom(options, css), ['.css'], 'the style sheet'), css),
    guides: guides ? (await import('./guides.ts')).readGuides(pathFrom(options, guides), view, options) : undefined,
    siteUrl: siteUrl && new URL(siteUrl).href.replace(/\/?$/, '/'),
    home: home?.replace(/\/+$/, '') || undefined,
    hasRationale: hasRationale(view),
    sourcePages: Boolean(source && readSource),
    fullText: search ?? true,
  };
  for (const message of ineffectiveSettings(view.outline, settings)) options.onWarning?.({ message });
  const hint = privateLinksHint(view.outline, settings);
  if (hint) options.onWarning?.({ message: hint });
  return { view, settings, readSource, references: await referencesOf(view, options) };
}

/** Returns what the site shows of function bodies, if the options ask for any of that and there is source to read. */
export async function referencesOf(view: ModelView, options: BuildOptions): Promise<SiteInput['references']> {
  if (!isAnalysis(view) || !(options.source || options.uses)) return undefined;
  return (await import('./cross-references.ts')).crossReferences(view, options);
}

/** Says which settings cannot do what they were set for. */
function* ineffectiveSettings({ packages, modules }: Outline, { home, goImport }: SiteSettings): Generator<string> {
  if (home && !packages.some(({ path }) => hasPathPrefix(path, home))) {
    yield `no package is at or below the home ${home}, so pages keep their whole import paths`;
  }
  if (goImport && locateImportRoots(modules).size === 0) {
    yield 'pages have no go-import tags, since no repository is known for an import path that starts with a host: set sourceUrl';
  }
}

/** Whether any package has a note. Every page's menu depends on it, so it has to be known before they are rendered. */
export function hasRationale(view: ModelView): boolean {
  return view.outline.packages.some(({ path }) => {
    if (view.mayHaveRationale?.(path) === false) return false;
    const { rationale, symbols = [] } = view.package(path);
    return rationale !== undefined || symbols.some((symbol) => symbol.rationale);
  });
}

/** Checks a file's extension after following links, so that a link cannot pass some other file off as an image or a style sheet. */
function fileOfKind(path: string, extensions: string[], role: string): string {
  try {
    const real = realpathSync(path);
    if (extensions.includes(extname(real).toLowerCase())) return real;
  } catch (error) {
    throw explainFileError(error, `read ${role} ${path}`);
  }
  throw new InputError(`${role} ${path} should be a ${extensions.join(' or ')} file`);
}

function readLogo(path: string): SiteSettings['logo'] {
  const real = fileOfKind(path, IMAGE_EXTENSIONS, 'the logo');
  try {
    return { extension: extname(real).slice(1).toLowerCase(), bytes: readFileSync(real) };
  } catch (error) {
    throw explainFileError(error, `read the logo ${path}`);
  }
}

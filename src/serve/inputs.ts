// Lists the files and folders that a preview is made from, as absolute paths. Some of them need not exist.
import { dirname, isAbsolute, join, posix, resolve } from 'node:path';
import { isAnalysis, pathFrom } from '../build/open.ts';
import { type BuildOptions, type Config, OPTIONS } from '../build/options.ts';
import type { SiteSource } from '../build/settings.ts';
import type { Module, Package } from '../model/model.ts';
import type { MarkdownFile } from '../model/prose.ts';
import type { ModelView } from '../model/view.ts';
import { packageDocuments } from '../render/readme/in-site.ts';
import { destinationOf } from '../render/readme/links.ts';

/** The characters that end a link's destination, in Markdown or in HTML. */
const DELIMITERS = /[\s"'()<>,]+/;
const IMAGE = /\.(?:svg|png|jpe?g|gif|webp|avif)$/i;

/** The inputs that are known once the source is loaded. */
export function siteInputs({ view, settings }: SiteSource, options: BuildOptions & Config): string[] {
  const named = OPTIONS.filter(([, { path }]) => path === 'input').map(([key]) => options[key]);
  const paths = [...(isAnalysis(view) ? [] : (options.targets ?? [])), ...named].flatMap((path) =>
    path && typeof path === 'string' ? pathFrom(options, path) : [],
  );
  const modules = isAnalysis(view) ? view.workspace.modules : [];
  const inModules = modules.flatMap(({ directory, module: { path } }) => {
    const { readme, repositoryFolder } = moduleNamed(view, path) ?? {};
    return [directory, ...workFiles(directory), ...imagesOf(readme, directory, repositoryFolder)];
  });
  const inGuides = (settings.guides ?? []).flatMap(({ slug, markdown, module, moduleAt }) => {
    // `markdown.file` starts at a root that is not recorded, so this climbs to it from the guide's own folder.
    const folder = dirname(join(pathFrom(options, options.guides!), slug));
    const root = join(folder, posix.relative(posix.dirname(markdown.file), '.'));
    return imagesOf(markdown, root, moduleAt ? undefined : moduleNamed(view, module)?.repositoryFolder);
  });
  return [...inModules, ...paths, ...inGuides, ...localDependencies(view)];
}

/** The inputs that are known only once a package's model is made. */
export function packageInputs(view: ModelView, pkg: Package): string[] {
  const root = isAnalysis(view) && view.workspace.modules.find(({ module }) => module.path === pkg.module);
  if (!root) return [];
  const { repositoryFolder } = moduleNamed(view, pkg.module) ?? {};
  return [
    ...packageDocuments(pkg).flatMap((markdown) => imagesOf(markdown, root.directory, repositoryFolder)),
    ...localDependencies(view),
  ];
}

function moduleNamed({ outline }: ModelView, path: string | undefined): Module | undefined {
  return outline.modules.find((module) => module.path === path);
}

/** Every place where the go command would look for a module's go.work. */
function workFiles(directory: string): string[] {
  const { GOWORK = '' } = process.env;
  if (isAbsolute(GOWORK)) return [GOWORK];
  const above = dirname(directory);
  return above === directory ? [] : [join(above, 'go.work'), ...workFiles(above)];
}

/** The images that a document may show, which may be in folders that are not watched. A few too many do no harm. */
function imagesOf(markdown: MarkdownFile | undefined, root: string, moduleFolder?: string): string[] {
  if (!markdown) return [];
  const { file, text, images = [] } = markdown;
  // The model lacks the images that are not there yet.
  const mentioned = text.split(DELIMITERS).filter((word) => IMAGE.test(word));
  return [...images.map(({ reference }) => reference), ...mentioned].flatMap((reference) => {
    const destination = destinationOf(reference, file, moduleFolder);
    return destination?.kind === 'local' ? resolve(root, destination.path) : [];
  });
}

/** The modules that the analysis has read from a folder that go.work or a `replace` directive names. */
function localDependencies(view: ModelView): string[] {
  if (!isAnalysis(view)) return [];
  const required = view.outline.modules.flatMap(({ dependencies = [] }) => dependencies);
  const local = new Set(required.filter((dependency) => dependency.local).map(({ path }) => path));
  const folders = new Set<string>();
  for (const location of view.workspace.located.values()) {
    if (location.kind !== 'folder') continue;
    const { directory, module } = location.folder.root;
    if (local.has(module.path) || (module.version === undefined && module.path !== 'std')) folders.add(directory);
  }
  return [...folders];
}

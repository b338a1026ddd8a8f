// Finds the links that would lead to pkg.go.dev for code that GOPRIVATE says is not public.
import { privatePathTest } from '../load/private-paths.ts';
import { readGoSettings } from '../load/toolchain.ts';
import type { Outline } from '../model/view.ts';
import type { SiteSettings } from '../render/contract.ts';
import { SiteUrls } from '../render/plan/urls.ts';
import { compareText } from '../support/collections.ts';

/** Returns the one hint about such links, if the site has any. */
export function privateLinksHint(
  outline: Outline,
  settings: Pick<SiteSettings, 'externalDocs'>,
  variables = process.env,
): string | undefined {
  const globs = readGoSettings(variables)('GOPRIVATE');
  if (!globs) return undefined;
  const urls = new SiteUrls(outline, settings);
  const documented = new Set([...outline.modules, ...outline.packages].map(({ path }) => path));
  const mentions = [
    ...outline.packages.flatMap(({ module, imports = [] }) => imports.map((path) => ({ path, module }))),
    ...outline.modules.flatMap(({ path: module, dependencies = [] }) =>
      dependencies.map(({ path }) => ({ path, module })),
    ),
  ];
  const linked = mentions
    .filter(({ path }) => !documented.has(path))
    .flatMap(({ path, module }) => urls.pathOnPkgGoDev(path, module) ?? []);
  // A glob such as `*` matches the standard library too, whose paths start with no host.
  const outside = [...new Set(linked)].filter((path) => path.split('/')[0].includes('.'));
  const [first, ...others] = outside.filter(privatePathTest(globs)).sort(compareText);
  if (first === undefined) return undefined;
  const subject = others.length > 0 ? `${first} and ${others.length} more are` : `${first} is`;
  const example = JSON.stringify({ [first]: 'https://docs.example.com/{path}/' });
  return (
    `${subject} under GOPRIVATE, so links to pkg.go.dev will find nothing. Add the source to the targets, ` +
    `or say where its docs are with externalDocs in gosurface.json, such as ${example}`
  );
}

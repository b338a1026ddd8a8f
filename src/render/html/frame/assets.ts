import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import type { SiteFile, SiteSettings } from '../../contract.ts';
import { assetFile, safeName } from '../../plan/paths.ts';

/** What the package's build makes of the `*.entry.ts` and `*.entry.css` files. */
const BUILT = ['site.css', 'theme.js', 'page.js', 'search.js', 'search.css'];

const ICON =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><rect width="32" height="32" rx="7" fill="#0b6c86"/>' +
  '<path d="M16 7 6 13l10 6 10-6z" fill="#fff"/><path d="m6 19 10 6 10-6" fill="none" stroke="#fff" stroke-width="2"/></svg>';

/** Nothing that could end the declaration, or load anything. */
const COLOUR = /^(#[\da-f]{3,8}|[a-z]+|(rgba?|hsla?|hwb|(ok)?l(ab|ch)|color)\([\w\s.,%/+-]*\))$/i;

export function assetFiles(settings: SiteSettings): SiteFile[] {
  const fixed = (path: string, content: string | Uint8Array): SiteFile => ({ path, render: async () => content });
  const files: SiteFile[] = BUILT.map((name) => ({
    path: assetFile(name),
    render: () => readFile(createRequire(import.meta.url).resolve(`#dist/assets/${name}`)),
  }));
  files.push(fixed(assetFile('icon.svg'), ICON));
  const logo = logoFile(settings);
  if (logo) files.push(fixed(logo, settings.logo!.bytes));
  if (hasOwnStyles(settings))
    files.push(fixed(assetFile('custom.css'), accentCss(settings.accent) + (settings.css ?? '')));
  return files;
}

export function hasOwnStyles({ accent, css }: SiteSettings): boolean {
  return Boolean(accent || css);
}

/** Keeps the hue, and limits the lightness in each theme so that links stay readable. */
function accentCss(accent: string | undefined): string {
  if (!accent || !COLOUR.test(accent.trim())) return '';
  const light = 'oklch(from var(--brand) min(l, 0.48) c h)';
  const dark = 'oklch(from var(--brand) max(l, 0.78) min(c, 0.13) h)';
  return `:root { --brand: ${accent}; --accent: light-dark(${light}, ${dark}); }\n`;
}

/** An SVG logo is no file of the site, since opened by itself it could run a script. */
function logoFile({ logo }: SiteSettings): string | undefined {
  const extension = logo?.extension.replace(/^\./, '').toLowerCase();
  return extension === undefined || extension === 'svg' ? undefined : assetFile(safeName(`logo.${extension}`));
}

export function logoUrl(settings: SiteSettings, root: string): string {
  if (!settings.logo) return root + assetFile('icon.svg');
  const file = logoFile(settings);
  return file ? root + file : `data:image/svg+xml;base64,${Buffer.from(settings.logo.bytes).toString('base64')}`;
}

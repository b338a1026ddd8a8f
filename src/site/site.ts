import { createApp } from 'astro/app/entrypoint';
import type { Site, SiteFile, SiteInput } from './contract.ts';
import { folderOf, HOME_PAGE, packagePage } from './paths.ts';
import { SiteUrls } from './urls.ts';

const app = createApp({ streaming: false });

function page(path: string, pkg: { path: string; doc: string }): SiteFile {
  const render = async (): Promise<string> => {
    const response = await app.render(new Request('http://site/package'), { locals: { pkg } });
    return response.text();
  };
  return { path, render };
}

export function createSite({ outline, settings }: SiteInput): Site {
  const urls = new SiteUrls(outline, settings);
  const frame = [page(HOME_PAGE, { path: 'Home', doc: '' })];
  return {
    packageFiles: (pkg) => ({ files: [page(packagePage(urls.folder(pkg.path)!), pkg)], prose: () => [] }),
    digest: () => null,
    frameFiles: () => ({ files: frame, prose: () => [] }),
    summaryFiles: () => ({ files: [], prose: () => [] }),
    ownerOf: (path) => urls.packageAt(folderOf(path)),
  };
}

import type { SiteFiles } from '../../contract.ts';
import { llmsFile } from '../../markdown/llms.ts';
import type { SiteContext } from '../../plan/site.ts';
import { imageFiles, SHARED_FOLDER } from '../documents.ts';
import { articleFiles } from './articles.ts';
import { assetFiles } from './assets.ts';
import { homePages, homeProse } from './home.ts';
import { hostingFiles } from './hosting.ts';
import { changesPages } from './versions.ts';

export function frameFiles(site: SiteContext): SiteFiles {
  const articles = articleFiles(site);
  const documents = [
    ...site.outline.modules.map(({ readme }) => readme),
    ...site.guides.map(({ markdown }) => markdown),
  ];
  const files = [
    ...assetFiles(site.settings),
    ...homePages(site),
    ...articles.files,
    ...changesPages(site),
    ...hostingFiles(site),
    ...imageFiles(documents, SHARED_FOLDER),
    llmsFile(site.input, site.urls),
  ];
  return { files, prose: () => [...homeProse(site), ...articles.prose()] };
}

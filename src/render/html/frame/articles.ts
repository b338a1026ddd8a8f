// Pages that are one document: the owner's guides, and the help.
import type { SiteFiles } from '../../contract.ts';
import { helpNote } from '../../notes/notes.ts';
import { HELP_PAGE, rulePage } from '../../plan/paths.ts';
import type { SiteContext } from '../../plan/site.ts';
import type { MarkdownDocument } from '../../readme/render.ts';
import { pageProse } from '../../search/prose.ts';
import { headingOutline, openMarkdown, SHARED_FOLDER } from '../documents.ts';
import { type OutlineItem, Page } from '../page.ts';
import { pageFile } from '../render.ts';

export interface ArticleProps {
  page: Page;
  title: string;
  outline: OutlineItem[];
  html: string;
}

export function articleFiles(site: SiteContext): SiteFiles {
  const guides = site.guides.map((guide) =>
    pageFile(guide.page, 'article', async (): Promise<ArticleProps> => {
      const page = new Page(site, guide.page);
      const document = openGuide(page, guide);
      return { page, title: guide.title, outline: headingOutline(document.headings, 2), html: await document.html() };
    }),
  );
  const help = pageFile(HELP_PAGE, 'article', (): ArticleProps => {
    const page = new Page(site, HELP_PAGE);
    const { title, headings, html } = helpNote();
    return { page, title, outline: headingOutline(headings, 2), html: html((id) => page.links.file(rulePage(id))) };
  });
  return {
    files: [...guides, help],
    prose: () => [
      ...site.guides.map((guide) =>
        pageProse(guide.page, guide.title, openGuide(new Page(site, guide.page), guide).proseHtml()),
      ),
      pageProse(HELP_PAGE, helpNote().title, helpNote().proseHtml),
    ],
  };
}

function openGuide(page: Page, { markdown, title, missing }: SiteContext['guides'][number]): MarkdownDocument {
  const { mainModule, modules } = page.site;
  const module = mainModule ?? modules.values().next().value;
  return openMarkdown(page, markdown, { module, folder: SHARED_FOLDER, idPrefix: '', topHeading: 2, title, missing });
}

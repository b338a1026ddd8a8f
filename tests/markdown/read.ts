// Reads Markdown back as a forge would.
import { posix } from 'node:path';
import { marked } from 'marked';
import { type DefaultTreeAdapterTypes, parseFragment } from 'parse5';

export function readMarkdown(markdown: string) {
  const page = {
    text: '',
    tags: new Set<string>(),
    ids: [] as string[],
    links: [] as string[],
    images: [] as string[],
  };
  const visit = (node: DefaultTreeAdapterTypes.Node) => {
    if ('value' in node) page.text += node.value;
    if ('tagName' in node) page.tags.add(node.tagName);
    for (const { name, value } of 'attrs' in node ? node.attrs : []) {
      if (name === 'id') page.ids.push(value);
      if (name === 'href') page.links.push(value);
      if (name === 'src') page.images.push(value);
    }
    if ('childNodes' in node) node.childNodes.forEach(visit);
  };
  visit(parseFragment(marked.parse(markdown.replace(/^---\n.*?\n---\n/s, ''), { async: false })));
  return page;
}

/** Follows every relative link of the Markdown files among `files`. */
export function checkLinks(files: Record<string, string>) {
  const markdown = Object.entries(files).filter(([path]) => /\.md$|^llms\.txt$/.test(path));
  const pages = new Map(markdown.map(([path, text]) => [path, readMarkdown(text)]));
  const ids = new Map([...pages].map(([path, page]) => [path, new Set(page.ids)]));
  const broken: string[] = [];
  let followed = 0;
  for (const [path, { links }] of pages) {
    for (const link of links.filter((href) => !/^[a-z]+:/i.test(href))) {
      const [file, anchor] = link.split('#').map(decodeURIComponent);
      const target = ids.get(file ? posix.join(posix.dirname(path), file) : path);
      if (!target || (anchor && !target.has(anchor))) broken.push(`${path}: ${link}`);
      followed++;
    }
  }
  return { broken, followed };
}

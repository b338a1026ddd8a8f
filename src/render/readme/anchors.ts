// Gives headings their levels and ids, and finds the id that an author's `#fragment` means.
import { applyEmoji } from './emoji.ts';
import { element, type Element, elementsOf, headingLevel, spokenText, textOf } from './tree.ts';

export interface Heading {
  level: number;
  text: string;
  id: string;
}

export interface HeadingOptions {
  /** The prefix of every id, which keeps them apart from the page's own and from those of other documents on it. */
  idPrefix: string;
  /** The level that the document's biggest headings get. */
  topHeading: number;
  /** The page's title. A first heading with this text is dropped, since the page shows it. */
  title?: string;
}

export class Anchors {
  readonly headings: Heading[] = [];
  readonly #prefix: string;
  readonly #slugs = new Set<string>();
  readonly #repeats = new Map<string, number>();

  /** Sets the ids and heading levels of `elements`, in place. */
  constructor(elements: Element[], options: HeadingOptions) {
    this.#prefix = options.idPrefix;
    const headings = elements.filter(headingLevel);
    // Headings choose first, so that their ids are the ones that they have on GitHub.
    for (const heading of headings) heading.attributes.id = this.#claim(slugOf(textOf(heading)) || 'section');
    for (const node of elements) this.#keepAnchor(node);
    this.#outline(headings, options);
  }

  /** Returns the id that a fragment refers to, if any. `fragment` is decoded, and has no `#`. */
  idFor(fragment: string): string | undefined {
    const slug = slugOf(fragment.replace(/^user-content-/, ''));
    return this.#slugs.has(slug) ? this.#prefix + slug : undefined;
  }

  #claim(slug: string): string {
    let repeats = this.#repeats.get(slug) ?? 0;
    let unique = slug;
    while (this.#slugs.has(unique)) unique = `${slug}-${++repeats}`;
    this.#repeats.set(slug, repeats);
    this.#slugs.add(unique);
    return this.#prefix + unique;
  }

  #keepAnchor(node: Element): void {
    const slug = slugOf(node.anchor ?? '');
    if (!slug || this.#slugs.has(slug)) return;
    const id = this.#claim(slug);
    if (node.attributes.id === undefined) node.attributes.id = id;
    else node.children.unshift(element('span', { id }, []));
  }

  /** Renumbers the headings by how they nest, so that no level is skipped, and lists them. */
  #outline(headings: Element[], { topHeading, title }: HeadingOptions): void {
    const enclosing: number[] = [];
    for (const heading of headings) {
      const { id } = heading.attributes;
      // GitHub makes the id from a shortcode's name, so the emoji comes only now.
      applyEmoji(heading.children);
      const text = oneLine(textOf(heading)) || oneLine(spokenText(heading));
      if (!text || (heading === headings[0] && text === title)) {
        Object.assign(heading, element('div', { id }, text ? idsWithin(heading) : heading.children));
        continue;
      }
      const written = headingLevel(heading)!;
      while (enclosing.length > 0 && enclosing.at(-1)! >= written) enclosing.pop();
      const level = Math.min(6, topHeading + enclosing.length);
      enclosing.push(written);
      heading.tag = `h${level}`;
      this.headings.push({ level, text, id });
    }
  }
}

/** Makes an empty span for each id inside a dropped heading, so that links to them still work. */
function idsWithin(heading: Element): Element[] {
  const ids = elementsOf(heading.children).flatMap(({ attributes }) => attributes.id ?? []);
  return ids.map((id) => element('span', { id }, []));
}

/** Returns GitHub's slug for a text: lower case, with hyphens for spaces and no punctuation. */
function slugOf(text: string): string {
  return text
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}_ -]/gu, '')
    .replaceAll(' ', '-');
}

function oneLine(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}

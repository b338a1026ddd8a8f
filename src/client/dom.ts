// What all browser code shares: the site's root, and helpers for elements, events and scripts.

/** The button that opens search. Its data attributes say where this page is in the site. */
export const searchButton = document.getElementById('-search');

/** The site's root, as an absolute URL with a closing slash. */
export const siteRoot = new URL(searchButton?.dataset.root ?? './', document.baseURI).href;

export type Child = Node | string | false | undefined;

/** Makes an element. Strings become text nodes, so nothing from the index is ever read as HTML. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children.filter((child): child is Node | string => !!child));
  return made;
}

/** Listens on the document, and calls `listener` with the closest match of `selector` around the event's target. */
export function delegate(type: string, selector: string, listener: (match: HTMLElement) => void): void {
  document.addEventListener(type, ({ target }) => {
    const match = target instanceof Element && target.closest<HTMLElement>(selector);
    if (match) listener(match);
  });
}

export function anchorOf(hash: string): string {
  try {
    return decodeURIComponent(hash.slice(1));
  } catch {
    return hash.slice(1);
  }
}

/** A script that leaves its value on its own element, as those of `dataScript` do. */
export interface DataScript<T> extends HTMLScriptElement {
  payload?: T;
}

/** Runs a data script and returns its value. */
export function loadScript<T>(url: string): Promise<T> {
  const script: DataScript<T> = document.createElement('script');
  return new Promise((resolve, reject) => {
    script.onload = script.onerror = () => {
      script.remove();
      if (script.payload) resolve(script.payload);
      else reject(new Error(`cannot load ${url}`));
    };
    script.src = url;
    document.head.append(script);
  });
}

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

/** Calls back with the element that matches, for each event that starts in one. */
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

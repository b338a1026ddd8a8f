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

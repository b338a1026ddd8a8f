// What the search button's attributes say about this page.

export const searchButton = document.getElementById('-search');

/** The site's root, as an absolute URL with a closing slash. */
export const siteRoot = new URL(searchButton?.dataset.root ?? './', document.baseURI).href;

/** Set in local storage by readers who turn the single-key shortcuts off (WCAG 2.1.4). */
export const NO_SINGLE_KEYS = 'gosurface-no-single-keys';

export function singleKeysAreOn(): boolean {
  try {
    return !localStorage.getItem(NO_SINGLE_KEYS);
  } catch {
    return true;
  }
}

export type View = 'site' | 'page' | 'keys';

/** What the lazily loaded script hands over. */
export type OpenView = (view: View, earlyKeys: string[]) => void;

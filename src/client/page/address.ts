/**
 * Puts `/index.html` back on the page's address if the host has cut it off, slash and all, so that relative links start
 * at the page's folder. It has to run before the rest of the page is parsed. No folder's name ends in `.html`.
 */
export function restoreAddress(): void {
  const { origin, pathname, search, hash } = location;
  if (!document.currentScript!.hasAttribute('data-index') || /\/(index)?$|\.html$/.test(pathname)) return;
  history.replaceState(history.state, '', `${origin}${pathname}/index.html${search}${hash}`);
}

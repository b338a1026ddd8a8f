const MAJOR_VERSION = /^v\d+$/;

/** The names that a package at this path is likely to have, the likeliest first. */
export function likelyPackageNames(path: string): string[] {
  const elements = path.split('/');
  const last = elements.at(-1)!;
  if (!MAJOR_VERSION.test(last) || elements.length === 1) return namesFor(last);
  // Go has no `/v1` suffix for modules, so there the element is the package's own.
  const beforeVersion = namesFor(elements.at(-2)!);
  return last === 'v1' ? [last, ...beforeVersion] : [...beforeVersion, last];
}

function namesFor(element: string): string[] {
  const bare = element.replace(/\.v\d+$/, '').replace(/^go-|[-.]go$/g, '');
  return [...new Set([bare.replaceAll(/[-.]/g, ''), bare.replaceAll(/[-.]/g, '_'), bare.split(/[-.]/)[0]])];
}

/**
 * Makes string methods fast again after Astro is loaded. Astro declares a subclass of `String`, which makes V8 look up
 * every string method in a hash table. `charCodeAt` then takes four times as long on that thread, where the preview
 * also parses Go. Another project met the same: https://github.com/inikulin/parse5/issues/1348.
 */
export function restoreFastStrings(): void {
  // Starting the loop is all that is needed: before V8 lists an object's keys, it optimises the object's prototypes.
  for (const _ in Object(''));
}

/**
 * Undoes a side effect of loading Astro, which declares a subclass of `String`. V8 then keeps `String.prototype` as a
 * dictionary, and `charCodeAt` takes four times as long in the whole thread. The preview parses Go on that thread.
 * Another project met the same: https://github.com/inikulin/parse5/issues/1348.
 */
export function restoreFastStrings(): void {
  // The loop has no turns. V8 optimises an object's prototypes before it lists the object's keys.
  for (const _ in Object(''));
}

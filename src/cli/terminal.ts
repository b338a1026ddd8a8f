// Text on its way to a terminal or a CI log.

/** Control characters but the tab, and those that reorder the text around them. */
const HARMFUL = /(?![\t\n])[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu;

/** Spells out the characters that a terminal would act on. Line breaks stay. */
export function harmless(text: string): string {
  return text.replace(HARMFUL, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** As `harmless`, for a message that must not pass for two. */
export function oneLine(text: string): string {
  return harmless(text.replace(/\r?\n/g, ' '));
}

/** As `1 error` or `1,200 errors`. */
export function count(amount: number, noun: string): string {
  return `${String(amount).replace(/\B(?=(\d{3})+$)/g, ',')} ${noun}${amount === 1 ? '' : 's'}`;
}

/** Writes to standard output, and waits until there is room for more. False means that nobody is reading. */
export function print(text: string): Promise<boolean> {
  return new Promise((resolve) => process.stdout.write(text, (error) => resolve(!error)));
}

const SPECIAL = /[&<>"]/;
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Safe between tags and inside a double-quoted attribute. */
export function escapeHtml(text: string): string {
  // Most text needs nothing, and testing for that is much cheaper than replacing.
  return SPECIAL.test(text) ? text.replace(/[&<>"]/g, (character) => ENTITIES[character]) : text;
}

const SPECIAL = /[&<>"]/;

/** Escapes text for use between tags or inside a double-quoted attribute. */
export function escapeHtml(text: string): string {
  // Most text needs nothing, and testing for that is much cheaper than replacing.
  if (!SPECIAL.test(text)) return text;
  return text.replace(/&/g, '&amp;').replace(/</g, '&lt;').replace(/>/g, '&gt;').replace(/"/g, '&quot;');
}

// Go's txtar format: a comment, then files that each start with a `-- name --` line.

const MARKER = /^-- (.+) --\n/m;

export function parseTxtar(text: string) {
  const [comment, ...rest] = text.split(MARKER);
  const files: Record<string, string> = {};
  for (let index = 0; index < rest.length; index += 2) files[rest[index]] = rest[index + 1];
  return { comment, files };
}

export function formatTxtar(comment: string, files: Record<string, string>): string {
  const sections = Object.entries(files).map(([name, text]) => `-- ${name} --\n${text.replace(/\n?$/, '\n')}`);
  return comment + sections.join('');
}

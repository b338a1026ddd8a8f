import { codeText } from '../../model/code.ts';
import type { Declared, Form } from '../../model/symbol.ts';
import type { ParsedFile, ParsedPackage } from '../subject.ts';

/** The files of the first platform, then those that the second adds, and so on; by name within each. */
export function byFirstPlatform({ files, platforms }: ParsedPackage): ParsedFile[] {
  const rank = (file: ParsedFile): number => platforms.indexOf(file.platforms[0]);
  return files.toSorted((a, b) => rank(a) - rank(b));
}

/** Sets `platforms` on something that exists on only some of its package's. */
export function limitPlatforms(target: Pick<Declared, 'platforms'>, existsOn: string[], all: string[]): void {
  const some = all.filter((platform) => existsOn.includes(platform));
  if (some.length < all.length) target.platforms = some;
}

/** Joins the forms that read the same, and sets `forms` if several are left. */
export function setForms(target: Declared, forms: Form[], all: string[]): void {
  if (forms.length < 2) return;
  const byText = new Map<string, Form>();
  for (const form of forms) {
    const text = codeText(form.declaration);
    const same = byText.get(text) ?? form;
    const platforms = all.filter((platform) => same.platforms.includes(platform) || form.platforms.includes(platform));
    byText.set(text, { ...same, platforms });
  }
  if (byText.size > 1) target.forms = [...byText.values()];
}

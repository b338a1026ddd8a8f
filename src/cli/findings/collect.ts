// Gathers a model's findings, and applies the config's severities and ignores.
import { join } from 'node:path';
import { isAnalysis } from '../../build/open.ts';
import { makeId } from '../../model/id.ts';
import type { Finding } from '../../model/model.ts';
import type { FindingId, Severity } from '../../model/rules.ts';
import { type CheckSettings, severityOf } from '../../model/severity.ts';
import type { ModelView } from '../../model/view.ts';
import { compareText } from '../../support/collections.ts';
import type { Warn } from '../../support/errors.ts';
import { didYouMean } from '../../support/suggest.ts';

export interface Reported {
  id: FindingId;
  severity: Severity;
  message: string;
  /** Absolute for source. For a saved model, relative to its outermost module. */
  file: string;
  line: number;
  column: number;
  package?: string;
  symbol?: string;
  causes?: string[];
  informational?: true;
  /** The id of its symbol, else the path of its package, else that of its module. */
  subject: string;
  /** Set if it is in a README or a note: that file, from its module's root. */
  document?: string;
}

/** Returns the function that makes the report of a finding. `path` is the package that lists it. */
export function reporterFor(view: ModelView, settings: CheckSettings): (finding: Finding, path?: string) => Reported {
  const folders = moduleFolders(view);
  return (finding, path) => {
    const { id, message, module, file, line, column, symbol, causes, informational } = finding;
    const home = path ?? module;
    const place = { file: join(folders.get(module) ?? '', file), line, column, package: path, symbol };
    const subject = symbol === undefined ? home : makeId(home, symbol);
    const document = file.endsWith('.go') ? undefined : file;
    return {
      id,
      severity: severityOf(finding, home, settings),
      message,
      ...place,
      causes,
      informational,
      subject,
      document,
    };
  };
}

/** In the order of their files and lines. An ignored finding is `off`. */
export function collectFindings(view: ModelView, settings: CheckSettings, warn: Warn): Reported[] {
  const report = reporterFor(view, settings);
  const ignored = Object.keys(settings.ignore ?? {});
  const reported = (view.outline.findings ?? []).map((finding) => report(finding));
  for (const { path } of view.outline.packages) {
    const { findings = [], symbols = [], examples = [], problems } = view.package(path);
    for (const finding of findings) reported.push(report(finding, path));
    const subjects = ignored.filter((subject) => subject.startsWith(makeId(path, '')));
    // A syntax error may have cost the symbol.
    if (subjects.length === 0 || problems) continue;
    const names = [...symbols, ...examples]
      .map(({ name }) => name)
      .concat(findings.flatMap(({ symbol }) => symbol ?? []));
    for (const name of subjects.map((subject) => subject.slice(path.length + 1))) {
      if (!names.includes(name))
        warn({ message: `check.ignore names ${name}, which ${path} does not have.${didYouMean(name, names)}` });
    }
  }
  return reported.sort(byPlace);
}

export function byPlace(a: Reported, b: Reported): number {
  return compareText(a.file, b.file) || a.line - b.line || a.column - b.column;
}

function moduleFolders(view: ModelView): Map<string, string> {
  if (isAnalysis(view)) return new Map(view.workspace.modules.map(({ module, directory }) => [module.path, directory]));
  // A saved model has no folders, but a nested module's path usually spells its own.
  const paths = view.outline.modules.map(({ path }) => path).sort(compareText);
  const outer = `${paths[0]}/`;
  return new Map(paths.map((path) => [path, path.startsWith(outer) ? path.slice(outer.length) : '']));
}

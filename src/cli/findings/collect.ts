// Gathers a model's findings, and applies the config's severities and ignores.
import { join } from 'node:path';
import { isAnalysis } from '../../build/open.ts';
import type { CheckSettings } from '../../build/options.ts';
import { makeId } from '../../model/id.ts';
import type { Finding } from '../../model/model.ts';
import { defaultSeverity, type FindingId, type Severity } from '../../model/rules.ts';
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
}

/** In the order of their files and lines. An ignored finding is `off`. */
export function collectFindings(view: ModelView, settings: CheckSettings, warn: Warn): Reported[] {
  const ignores = new Map(Object.entries(settings.ignore ?? {}));
  const folders = moduleFolders(view);
  const reported: Reported[] = [];

  function add({ id, message, module, file, line, column, symbol }: Finding, path?: string): void {
    const isIgnored = subjectsOf(path ?? module, symbol).some((subject) => ignores.get(subject)?.includes(id));
    const severity = isIgnored ? 'off' : (settings.severities?.[id] ?? defaultSeverity(id));
    const located = join(folders.get(module) ?? '', file);
    reported.push({ id, severity, message, file: located, line, column, package: path, symbol });
  }

  for (const finding of view.outline.findings ?? []) add(finding);
  for (const { path } of view.outline.packages) {
    const { findings = [], symbols = [], examples = [] } = view.package(path);
    for (const finding of findings) add(finding, path);
    const subjects = [...ignores.keys()].filter((subject) => subject.startsWith(makeId(path, '')));
    if (subjects.length === 0) continue;
    const names = [...symbols, ...examples]
      .map(({ name }) => name)
      .concat(findings.flatMap(({ symbol }) => symbol ?? []));
    for (const name of subjects.map((subject) => subject.slice(path.length + 1))) {
      if (!names.includes(name))
        warn({ message: `check.ignore names ${name}, which ${path} does not have.${didYouMean(name, names)}` });
    }
  }
  return reported.sort((a, b) => compareText(a.file, b.file) || a.line - b.line || a.column - b.column);
}

/** What an ignore may name to silence a finding: its package, its symbol, or the type of which that is a member. */
function subjectsOf(path: string, symbol: string | undefined): string[] {
  return symbol ? [path, makeId(path, symbol), makeId(path, symbol.split('.')[0])] : [path];
}

function moduleFolders(view: ModelView): Map<string, string> {
  if (isAnalysis(view)) return new Map(view.workspace.modules.map(({ module, directory }) => [module.path, directory]));
  // A saved model has no folders, but a nested module's path usually spells its own.
  const paths = view.outline.modules.map(({ path }) => path).sort(compareText);
  const outer = `${paths[0]}/`;
  return new Map(paths.map((path) => [path, path.startsWith(outer) ? path.slice(outer.length) : '']));
}

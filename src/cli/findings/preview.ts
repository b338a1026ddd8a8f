// Finds the findings that have appeared since a preview started, so that an author sees a mistake as it is typed.
import type { Finding } from '../../model/model.ts';
import type { CheckSettings } from '../../model/severity.ts';
import type { ModelView } from '../../model/view.ts';
import { hashOf } from '../../support/hash.ts';
import { Baseline, entriesOf } from './baseline.ts';
import { type Reported, byPlace, reporterFor } from './collect.ts';

export class NewFindings {
  /** What the source had at the start, whatever its severity. */
  readonly #initial = new Baseline();
  /** The rest of the work of filling `#initial`. An edit may interrupt it, and the next search takes it up. */
  #start: Iterator<void> | undefined;
  /** Lists of findings, by the hashes that the models give back for the packages that have not changed. */
  readonly #byHash = new Map<string, Finding[]>();
  /** The errors and warnings that the last finished search found to be new. */
  latest: Reported[] = [];

  /** Returns the steps of the search in a load's model. The first model is what all later ones are compared with. */
  search(view: ModelView, settings: CheckSettings): Generator<void> {
    this.#start ??= this.#visit(view, {}, (finding) => {
      if (!finding.informational) for (const entry of entriesOf(finding)) this.#initial.add(entry);
    });
    return this.#search(view, settings, this.#start);
  }

  *#search(view: ModelView, settings: CheckSettings, start: Iterator<void>): Generator<void> {
    while (!start.next().done) yield;
    const found: Reported[] = [];
    yield* this.#visit(view, settings, (finding) => {
      const counts = finding.severity === 'error' || finding.severity === 'warning';
      if (counts && !this.#initial.covers(finding)) found.push(finding);
    });
    this.latest = found.sort(byPlace);
  }

  /** Visits every finding, and yields after each package. Only the packages that an edit can affect are analysed. */
  *#visit(view: ModelView, settings: CheckSettings, visit: (finding: Reported) => void): Generator<void> {
    const report = reporterFor(view, settings);
    for (const finding of view.outline.findings ?? []) visit(report(finding));
    for (const { path } of view.outline.packages) {
      const known = view.hashes?.known(path);
      let findings = known === undefined ? undefined : this.#byHash.get(known);
      if (!findings) {
        findings = view.package(path).findings ?? [];
        const hash = hashOf(JSON.stringify(findings));
        this.#byHash.set(hash, findings);
        view.hashes?.keep(path, hash);
      }
      for (const finding of findings) visit(report(finding, path));
      yield;
    }
  }
}

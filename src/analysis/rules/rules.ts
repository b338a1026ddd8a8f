import type { Package } from '../../model/model.ts';
import { BADGE_IDS, type BadgeId, isFindingId } from '../../model/rules.ts';
import type { ResolvedSymbol } from '../context/symbol.ts';
import { makeFinding } from '../findings/finding.ts';
import type { Detection, Detectors } from './detector.ts';
import { LEAK_DETECTORS, exposedTypes } from './leaks.ts';
import { SHAPE_DETECTORS } from './shape.ts';
import { VISIBILITY_DETECTORS, explainReachable } from './visibility.ts';

/** The type check fails here if a badge of the table has no detector. */
const DETECTORS: Detectors = { ...VISIBILITY_DETECTORS, ...SHAPE_DETECTORS, ...LEAK_DETECTORS };

/** Adds a symbol's badges, and their findings to the package. The symbol's other facts must be set already. */
export function applyRules(resolved: ResolvedSymbol, pkg: Package): void {
  const { context, symbol, object } = resolved;
  const route = symbol.visibility === 'reachable' && context.routeTo(object);
  if (route) symbol.explanations = [{ rule: 'reachable', text: explainReachable(resolved, route) }];
  for (const id of BADGE_IDS) {
    const detection = DETECTORS[id](resolved);
    if (!detection) continue;
    (symbol.badges ??= []).push(id);
    (symbol.explanations ??= []).push({ rule: id, text: detection.text });
    report(resolved, id, detection, pkg);
  }
  for (const { module } of exposedTypes(resolved)) {
    if (!pkg.exposedModules?.includes(module)) pkg.exposedModules = [...(pkg.exposedModules ?? []), module].sort();
  }
}

function report({ context, symbol }: ResolvedSymbol, id: BadgeId, { finding }: Detection, pkg: Package): void {
  if (!finding || !isFindingId(id)) return;
  const { message, at, ...details } = finding;
  const position = { ...symbol.position, ...(at && { line: at.line, column: at.column }) };
  (pkg.findings ??= []).push(
    makeFinding(context.pkg.parsed, id, message, position, { symbol: symbol.name, ...details }),
  );
}

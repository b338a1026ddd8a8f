// What a badge's detector is. To add a badge, add its row to the rule table in model/rules.ts, its detector to the
// record in its topic's file here, and its note to content/rules/.
import type { Finding } from '../../model/model.ts';
import type { Inline } from '../../model/prose.ts';
import type { BadgeId, FindingId } from '../../model/rules.ts';
import type { Located } from '../../syntax/tree.ts';
import type { ResolvedSymbol } from '../context/symbol.ts';

export interface Detection {
  /** Why the rule applies to this symbol. */
  text: Inline[];
  /** What `gosurface check` reports, and where if not at the symbol. */
  finding?: Pick<Finding, 'message' | 'causes' | 'informational'> & { at?: Located };
}

/** The detection of a rule that has a severity in the table. */
export type DetectionWithFinding = Detection & Required<Pick<Detection, 'finding'>>;

/** A detector for each badge of the table. It returns undefined where its rule does not apply. */
export type Detectors = {
  [Id in BadgeId]: (resolved: ResolvedSymbol) => (Id extends FindingId ? DetectionWithFinding : Detection) | undefined;
};

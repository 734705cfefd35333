import { logic } from '../grammar/and-or/rules.ts';
import { attachment } from '../grammar/attachment/rules.ts';
import { bands } from '../grammar/bands/rules.ts';
import { changes } from '../grammar/changes/rules.ts';
import { charts } from '../grammar/charts/rules.ts';
import { choices } from '../grammar/choices/rules.ts';
import { claims } from '../grammar/claims/rules.ts';
import { wholeColumns } from '../grammar/columns/rules.ts';
import { contrasts } from '../grammar/comparisons/contrasts.ts';
import { earlierAnswers } from '../grammar/comparisons/earlier-answers.ts';
import { margins } from '../grammar/comparisons/margins.ts';
import { comparisons } from '../grammar/comparisons/rules.ts';
import { conditions } from '../grammar/conditions/rules.ts';
import { unnamedTests } from '../grammar/conditions/unnamed-attribute.ts';
import { durations } from '../grammar/durations/rules.ts';
import { firsts } from '../grammar/firsts/rules.ts';
import { followUps } from '../grammar/follow-ups/rules.ts';
import { funnels } from '../grammar/funnels/rules.ts';
import { groupings } from '../grammar/groups/rules.ts';
import { innerThings } from '../grammar/inner-things/rules.ts';
import { INSTRUCTIONS } from '../grammar/instructions.ts';
import { lists } from '../grammar/lists/rules.ts';
import { measures } from '../grammar/measures/rules.ts';
import { moments } from '../grammar/moments/rules.ts';
import { negation } from '../grammar/negation/rules.ts';
import { perPeriodRules } from '../grammar/per-period/rules.ts';
import { pivots } from '../grammar/pivots/rules.ts';
import { plans } from '../grammar/plans/rules.ts';
import { questions } from '../grammar/questions/rules.ts';
import { ratios } from '../grammar/ratios/rules.ts';
import { remarks } from '../grammar/remarks/rules.ts';
import { rowOrder } from '../grammar/row-order/rules.ts';
import type { Rule } from '../grammar/rule.ts';
import { groupShares } from '../grammar/shares/groups.ts';
import { shares } from '../grammar/shares/rules.ts';
import { orderings } from '../grammar/sorting/rules.ts';
import { percentiles } from '../grammar/spread/rules.ts';
import { placings } from '../grammar/top-n/placings.ts';
import { rankings } from '../grammar/top-n/rules.ts';
import { unmeasured } from '../grammar/top-n/unmeasured.ts';
import { rankingVerbs } from '../grammar/top-n/verbs.ts';
import { trends } from '../grammar/trends/rules.ts';
import { deviations } from '../recovery/deviant-rules.ts';

export const RULES: readonly Rule[] = [
  attachment,
  comparisons,
  conditions,
  unnamedTests,
  negation,
  logic,
  measures,
  margins,
  durations,
  ratios,
  bands,
  percentiles,
  firsts,
  plans,
  placings,
  pivots,
  earlierAnswers,
  contrasts,
  funnels,
  shares,
  groupShares,
  lists,
  rankings,
  rankingVerbs,
  unmeasured,
  moments,
  orderings,
  groupings,
  trends,
  perPeriodRules,
  innerThings,
  charts,
  claims,
  choices,
  rowOrder,
  wholeColumns,
  questions,
  followUps,
  remarks,
  deviations,
  changes,
  INSTRUCTIONS,
].flat();

import { innerThings } from './inner-things/rules.ts';
import type { Rule } from './rule.ts';
import { attachment } from './rules/attachment.ts';
import { comparisons } from './rules/comparisons.ts';
import { conditions } from './rules/conditions.ts';
import { deviations } from './rules/deviations.ts';
import { durations } from './rules/durations.ts';
import { followUps } from './rules/follow-ups/index.ts';
import { groupings } from './rules/groupings.ts';
import { lists } from './rules/lists.ts';
import { logic } from './rules/logic.ts';
import { margins } from './rules/margins.ts';
import { measures } from './rules/measures.ts';
import { moments } from './rules/moments.ts';
import { negation } from './rules/negation.ts';
import { orderings } from './rules/orderings.ts';
import { questions } from './rules/questions.ts';
import { rankingVerbs } from './rules/ranking-verbs.ts';
import { rankings } from './rules/rankings.ts';
import { remarks } from './rules/remarks.ts';
import { shares } from './rules/shares.ts';
import { unmeasured } from './rules/unmeasured.ts';
import { unnamedTests } from './rules/unnamed.ts';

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
  shares,
  lists,
  rankings,
  rankingVerbs,
  unmeasured,
  moments,
  orderings,
  groupings,
  innerThings,
  questions,
  followUps,
  remarks,
  deviations,
].flat();

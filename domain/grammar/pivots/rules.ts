import type { Sentence } from '../../lexicon/sentence.ts';
import { same } from '../../meaning/canonical.ts';
import { isConstrained } from '../../meaning/conditions.ts';
import type { Frame, Grouping } from '../../meaning/frames/constituents.ts';
import { isGathered, isSettled, soleTerm, withThings } from '../../meaning/frames/frames.ts';
import type { Term, TimeUnit } from '../../meaning/graph.ts';
import { continuing, joining } from '../follow-ups/joining.ts';
import { group } from '../groups/group.ts';
import { anywhere, chain, inSentence, just, type Options, type Rule, rule } from '../rule.ts';

const KEY = ['phrase', 'unit'] as const;

/** The key is one more grouping, unless the answer has it already. */
function across(frame: Frame, key: Frame | TimeUnit, sentence: Sentence): Options<Frame> {
  const { by = [] } = frame.things;
  const shown = typeof key === 'string' ? undefined : soleTerm(key);
  if (typeof key !== 'string' && (isConstrained(key.things) || !isSettled(key) || key.show.length > 1)) return [];
  const unit = typeof key === 'string' ? key : shown?.kind === 'period' && shown.unit;
  const isKey = (term: Term): boolean =>
    term.kind === 'period'
      ? term.unit === unit
      : term.kind === 'thing'
        ? !shown && term.entity === (key as Frame).things?.entity
        : same(term, shown);
  const grouping: Grouping = unit ? { kind: 'period', unit } : { kind: 'by', frame: key as Frame };
  const known = by.find(isKey);
  return chain(known ? just(frame) : group(frame, grouping, sentence), (grouped) =>
    just(
      isGathered(grouped) && grouped.things.by && withThings(grouped, { across: known ?? grouped.things.by.at(-1) }),
    ),
  );
}

/** Periods go across, or else the key that was named last. */
function turned(frame: Frame): Options<Frame> {
  const { by = [] } = frame.things;
  const key = by.find(({ kind }) => kind === 'period') ?? by.at(-1);
  return just(by.length > 1 && isGathered(frame) && withThings(frame, { across: key }));
}

export const pivots: readonly Rule[] = [
  // hours by category with months as columns
  rule('as-columns', ['phrase', KEY, 'as-columns'], inSentence, 'phrase', ([frame, key], sentence) =>
    across(frame, key, sentence),
  ),
  continuing('as-columns', [KEY, 'as-columns'], (frame, [key], sentence) => across(frame, key, sentence)),
  // pivot hours by category and priority
  rule('pivot', ['pivot', 'phrase'], inSentence, 'phrase', ([, frame]) => turned(frame)),
  rule('pivot-after', ['phrase', 'pivot'], anywhere, 'phrase', ([frame]) => turned(frame)),
  joining('pivot', ['pivot'], turned),
];

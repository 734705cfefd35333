/** One figure for two sides: some rows and the rest, or two values that a question sets against each other. */
import { isKeyword } from '../../lexicon/senses/keywords.ts';

import type { Sentence } from '../../lexicon/sentence.ts';
import { same } from '../../meaning/canonical.ts';
import { isConstrained, isPicked } from '../../meaning/conditions.ts';
import type { Frame, Grouping } from '../../meaning/frames/constituents.ts';
import {
  addsUp,
  attributeFrame,
  frameOf,
  isGathered,
  isState,
  measureIn,
  termFrame,
} from '../../meaning/frames/frames.ts';
import type { Condition, Term } from '../../meaning/graph.ts';
import { shareTerm } from '../../meaning/ratios.ts';
import { constant, HERE, sourceOf, summaryOf } from '../../meaning/terms.ts';
import { wordSet } from '../../text/word-lists.ts';
import { conditionOf } from '../attachment/restrict.ts';
import { split } from '../conditions/rules.ts';
import { spanUntil } from '../durations/spans.ts';
import { group } from '../groups/group.ts';
import { sideBySide } from '../groups/versus.ts';
import { summarise } from '../measures/summarise.ts';
import { chain, inClause, just, type Options, type Rule, rule, tight, when } from '../rule.ts';
import { shareOf, wholeOf } from '../shares/wholes.ts';

const SIDE = ['phrase', 'condition'] as const;
const POINTING = wordSet('that it this those they');
const ASKING = wordSet('do does did is are was were');

/** A flag, or a column of two values, tells the sides apart by itself. */
function keyOfSides(where: readonly Condition[], { schema }: Sentence): Term {
  const [only, more] = where;
  const source = only?.kind === 'is' && !more && only.term.kind === 'attribute' && sourceOf(only.term, schema);
  return source && source.distinct === 2 && !source.list ? only.term : { kind: 'side', path: HERE, where };
}

/** The rows that a phrase describes, against all the others. */
export function againstRest(some: Frame, sentence: Sentence): Options<Grouping> {
  const whole = frameOf(some.things.entity);
  if (isPicked(some.things) || isGathered(some) || (some.show.length > 0 && isConstrained(some.things))) return [];
  return chain(conditionOf(whole, some, sentence), (condition) =>
    just<Grouping>({ kind: 'versus', frame: whole, term: keyOfSides(split(condition), sentence) }),
  );
}

/** Two people are compared by their own figures, which is a plain yes or no. */
function sidesOf({ things }: Frame, first: Frame, second: Frame | undefined, sentence: Sentence): Options<Grouping> {
  if (!second) return againstRest(first, sentence);
  const pair = first.show.length + second.show.length === 0 && sideBySide(first, second);
  const key = pair && sourceOf(pair.term, sentence.schema);
  return just(key && !(key.unique && key.entity === things.entity) && pair);
}

/** Those who "churn more" do so more often, however few of them there are. */
function rateOf(measure: Frame, sentence: Sentence): Frame | undefined {
  const term = measureIn(measure);
  if (term?.kind !== 'aggregate' || term.term || !sentence.says('do', 'is', 'often', 'likely')) return undefined;
  const where = [...measure.things.where, ...term.things.where];
  const { entity } = measure.things;
  const isOfState = where.length > 0 && where.every((each) => isState(each, sentence.schema));
  return isOfState ? termFrame(entity, shareTerm(summaryOf(entity, 'count'), where)) : undefined;
}

/** "Do members spend more" is about each of them, where "did the North sell more" is about all its sales. */
function usualFigure(measure: Frame, sentence: Sentence): Options<Frame> {
  const rate = rateOf(measure, sentence);
  if (rate) return just(rate);
  if (isGathered(measure)) return just(measure);
  if (measure.show.length === 0) return summarise(measure, ['count'], sentence);
  const isOfEach = sentence.says('do', 'are', 'average') || !addsUp(measure.show[0] as Term, sentence.schema);
  return summarise(measure, [isOfEach ? 'average' : 'sum'], sentence);
}

function contrasted(measure: Frame, first: Frame, second: Frame | undefined, sentence: Sentence): Options<Frame> {
  return chain(usualFigure(measure, sentence), (figure) =>
    chain(sidesOf(figure, first, second, sentence), (sides) => group(figure, sides, sentence)),
  );
}

const asksWhether = ({ words }: Sentence): boolean =>
  ASKING.has(words[1]?.token.word ?? '') && !POINTING.has(words[2]?.token.word ?? '');
const whenAsked = (production: Rule): Rule =>
  when((sentence) => asksWhether(sentence) && sentence.says('than', 'likely'), production);
const OTHER = [...SIDE, 'rest'] as const;

export const contrasts: readonly Rule[] = [
  // urgent tickets vs the rest
  rule('versus-rest', [SIDE, 'versus', 'rest'], inClause, 'grouping', ([some], sentence) =>
    againstRest(some, sentence),
  ),
  // deals over 50k vs under
  rule(
    'versus-other-side',
    [SIDE, 'versus', ['comparator', 'test']],
    tight,
    'grouping',
    ([some, , other], sentence, _, [, , last]) => {
      const [bound, more] = some.things.where;
      if (bound?.kind !== 'compare' || more) return [];
      const isOpposite =
        typeof other === 'string'
          ? other[0] !== bound.comparison[0] && sentence.isMark(last.end)
          : other.kind === 'number' &&
            other.comparison[0] !== bound.comparison[0] &&
            same(bound.to, constant(other.value));
      return isOpposite ? againstRest(some, sentence) : [];
    },
  ),
  // with a discount and without
  rule('and-without', [SIDE, 'to', 'rest'], tight, 'grouping', ([some], sentence, _, [, , rest]) =>
    sentence.isMark(rest.end) ? againstRest(some, sentence) : [],
  ),
  // with and without a discount
  rule(
    'with-and-without',
    [['to', 'versus'], 'rest', SIDE],
    tight,
    'grouping',
    ([, , some], sentence, _, [word, rest]) =>
      sentence.word(word.start - 1) === 'with' && sentence.word(rest.start) === 'without'
        ? againstRest(some, sentence)
        : [],
  ),
  ...[
    // spend more
    rule('excess-after', ['measure', 'more'], tight, 'excess', ([measure]) => just(measure)),
    // a higher margin
    rule('excess-before', ['more', 'measure'], tight, 'excess', ([, measure]) => just(measure)),
    // cancel less often
    rule('excess-state', ['condition', 'more'], tight, 'excess', ([state], sentence) => just(rateOf(state, sentence))),
    // more likely to cancel
    rule('excess-likely', ['more', 'share', SIDE], tight, 'excess', ([, , part], sentence) => {
      const rows = frameOf(part.things.entity);
      return isGathered(part) ? [] : shareOf(rows, wholeOf(rows, sentence), part, sentence);
    }),
    // are members more likely to cancel
    rule('contrast-alone', [SIDE, 'excess'], inClause, 'phrase', ([first, measure], sentence) =>
      sentence.says('than') ? [] : contrasted(measure, first, undefined, sentence),
    ),
    // older
    rule('excess-graded', ['comparative'], tight, 'excess', ([{ attribute }], sentence, _, [{ start }]) =>
      just(!isKeyword(sentence.word(start)) && attributeFrame(sentence.schema, attribute), 'excess:graded'),
    ),
    // get solved faster
    rule('excess-pace', ['moment', 'relative-pace'], tight, 'excess', ([to], sentence) => spanUntil(to, sentence)),
    // do members spend more than the rest
    rule('contrast', [SIDE, 'excess', 'than', OTHER], inClause, 'phrase', ([first, measure, , second], sentence) =>
      contrasted(measure, first, second, sentence),
    ),
    // is the margin higher in the North than in the South
    rule('contrast-after', ['measure', 'more', SIDE, 'than', OTHER], inClause, 'phrase', (parts, sentence) =>
      contrasted(parts[0], parts[2], parts[4], sentence),
    ),
  ].map(whenAsked),
];

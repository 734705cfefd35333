import { feature } from '../../chart/feature.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { isConstrained } from '../../meaning/conditions.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import { roleOf, shapeOf } from '../../meaning/frames/frames.ts';
import { isMeasure } from '../../meaning/terms.ts';
import { chain, inClause, type Joint, just, listed, marked, type Options, type Rule, rule } from '../rule.ts';
import { listOf } from './columns.ts';
import { tails } from './tail.ts';

const newSentence: Joint = ({ stop, request, comma }) => stop || (request && comma);
const accompanied: Joint = ({ name, kind, stop, and, comma }) =>
  !stop && !and && !comma && (name === 'with' || kind === 'none');

const weight = (frame: Frame): string => (isConstrained(frame.things) ? 'narrowed' : 'bare');

const amountsIn = ({ show }: Frame, { schema }: Sentence): number =>
  show.filter((term) => isMeasure(term) || roleOf(term, schema) === 'measure').length;

/** Nobody asks for one amount twice. If two come out as one, a word has been taken for the other's column. */
const eachListed = (a: Frame, b: Frame, sentence: Sentence): Options<Frame> =>
  listOf(a, b, sentence).filter(
    ({ meaning }) => amountsIn(meaning, sentence) >= amountsIn(a, sentence) + amountsIn(b, sentence),
  );

export const lists: readonly Rule[] = [
  // name, city and number of orders
  rule('list', ['phrase', 'phrase'], listed, 'phrase', ([a, b], sentence, { name }) =>
    marked(
      eachListed(a, b, sentence),
      feature`list:${name}`,
      feature`list:${shapeOf(a)}+${shapeOf(b)}`,
      feature`list:${weight(a)}+${weight(b)}`,
      feature`list:${a.things.entity === b.things.entity ? 'same' : 'other'}-table:${a.named ? 'named' : 'unnamed'}+${b.named ? 'named' : 'unnamed'}`,
    ),
  ),
  ...tails,
  // budget vs actual
  rule('list-versus', ['phrase', 'versus', 'phrase'], inClause, 'phrase', ([a, , b], sentence) =>
    [a, b].every((each) => each.show.length > 0 && amountsIn(each, sentence) === each.show.length)
      ? eachListed(a, b, sentence)
      : [],
  ),
  // clients with their emails; name age city
  rule('list-unmarked', ['phrase', 'phrase'], accompanied, 'phrase', ([a, b], sentence, { name, words }) => {
    const isOwn = name === 'with' && words.some((word) => word === 'their' || word === 'its');
    return marked(
      b.show.length > 0 || isOwn ? eachListed(a, b, sentence) : [],
      feature`list-unmarked:${words.length > 1 ? words.at(-1) : name}`,
      feature`list-unmarked:${shapeOf(a)}+${shapeOf(b)}`,
      feature`list-unmarked:${weight(b)}`,
    );
  }),
  // Which client is oldest? Give the name and the city.
  rule('second-sentence', ['phrase', 'phrase'], newSentence, 'phrase', ([a, b], sentence) =>
    chain(listOf(a, b, sentence), (frame) => {
      const show =
        a.show.length === 0 && b.show.length > 0 ? frame.show.filter((term) => term.kind !== 'thing') : frame.show;
      return just(
        { ...frame, show },
        feature`second-sentence:${shapeOf(a)}+${shapeOf(b)}`,
        feature`second-sentence:${weight(b)}`,
        frame.show.length < a.show.length + b.show.length && 'second-sentence:repeats',
      );
    }),
  ),
];

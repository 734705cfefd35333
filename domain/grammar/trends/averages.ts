import type { Sentence } from '../../lexicon/sentence.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import { frameOf } from '../../meaning/frames/frames.ts';
import { summaryOf, typeOf } from '../../meaning/terms.ts';
import { finish } from '../questions/finish.ts';
import { presumed } from '../questions/presumptions.ts';
import { just, type Options } from '../rule.ts';

/** "Average monthly growth" and "average headcount" are one figure, of the last figures of all the periods. */
export function averageOf(frame: Frame, sentence: Sentence): Options<Frame> {
  const { entity, by, rank } = frame.things;
  const from = finish(presumed(frame, sentence), sentence.schema);
  const term = from?.show.findLast((each) => typeOf(each, sentence.schema) === 'number');
  const keys = rank ? rank.term.kind === 'thing' && rank.per?.filter(({ kind }) => kind === 'period') : by;
  if (!from || !term || !keys || keys.length !== 1) return [];
  const show = [summaryOf(entity, 'average', { kind: 'result', term })];
  return just(frameOf(entity, { things: { entity, from, where: [] }, show }));
}

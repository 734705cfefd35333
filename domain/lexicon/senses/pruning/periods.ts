import { outspans } from '../../../chart/edge.ts';
import type { Frame } from '../../../meaning/frames/constituents.ts';
import { soleTerm } from '../../../meaning/frames/frames.ts';
import type { Sentence } from '../../sentence.ts';
import type { Sense } from '../sense.ts';

/** The "year" of "5 largest deposits this year" is no year to rank. */
export function withoutUnitsOfPeriods(leaves: Sense[], { periods }: Sentence): Sense[] {
  const stated = periods.filter(({ period }) => !period.doubtful);
  const isUnit = ({ category, meaning }: Sense): boolean =>
    category === 'phrase' && soleTerm(meaning as Frame)?.kind === 'period';
  return leaves.filter(
    (leaf) => !(stated.some((period) => outspans(period, leaf) && period.end === leaf.end) && isUnit(leaf)),
  );
}

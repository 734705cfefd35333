import { coincide, descendants, type Edge } from '../chart/edge.ts';
import { isSense } from '../grammar/context/preferences.ts';
import { same } from '../meaning/canonical.ts';
import type { Frame } from '../meaning/frames/constituents.ts';
import type { Outcome } from '../sql/running.ts';
import type { RankedReading } from './readings.ts';

/** Past this, something in the wording or the conversation has chosen between two values. */
const MARGIN = 2.6;

export const sensesIn = ({ edge }: RankedReading): Edge[] => descendants(edge).filter(isSense);

const attributeOf = ({ meaning }: Edge): string | undefined => (meaning as Partial<Frame>).bare;

/**
 * The rival is the first reading but for which stored value the same words name: three wheelsets, or a town and a
 * product line. The ranker knows only which is likelier of the wording, so however it leans, the user must say.
 */
export function isNamesake(rival: RankedReading, best: RankedReading): boolean {
  const isAlike =
    best.question.things.entity === rival.question.things.entity && same(best.question.show, rival.question.show);
  if (best.score - rival.score > MARGIN || !isAlike) return false;
  const [own, senses] = [sensesIn(best), sensesIn(rival)];
  const [changed, second] = senses.filter(
    (each) => !own.some((other) => coincide(each, other) && same(each.meaning, other.meaning)),
  );
  const mine = changed && !second && senses.length === own.length && own.find((each) => coincide(each, changed));
  if (!mine || !attributeOf(mine) || !attributeOf(changed)) return false;
  if (attributeOf(mine) === attributeOf(changed)) return changed.features.includes('value:partial:several');
  return [mine, changed].every(
    ({ features }) => features.includes('value:exact') && !features.includes('value:attribute-mentioned'),
  );
}

/** The namesakes of the first result that are worth asking about. A value of another attribute must find something. */
export function namesakes<Ran extends RankedReading & Outcome>([best, ...rivals]: readonly Ran[]): Ran[] {
  const isWorthAsking = ({ fingerprint, features }: Ran): boolean =>
    !fingerprint.isEmpty || features.includes('value:partial:several');
  return rivals.filter((rival) => best && isNamesake(rival, best) && isWorthAsking(rival));
}

import { coincide, type Leaf, overlap, type Span } from '../../../chart/edge.ts';
import { unique } from '../../../meaning/canonical.ts';
import type { Frame } from '../../../meaning/frames/constituents.ts';
import { isColumnName, isTableName } from '../../mentions.ts';
import type { Sentence } from '../../sentence.ts';

/** So many rivals leave room in a cell's beam for the named table's sense, and in a list of two for its pair. */
const MOST_RIVALS = 1;

interface Use extends Span {
  readonly attribute: string;
}

/**
 * The table that the question names wins. Where it has a value or a column that a crowd of others have too, those of
 * them that nothing else in the message speaks of lose their senses, which would otherwise fill the beam.
 */
export function withoutCrowds(leaves: Leaf[], sentence: Sentence): Leaf[] {
  const { schema, mentions, exactValues, values } = sentence;
  const entityOf = ({ attribute }: Use): string => schema.attribute(attribute).entity;
  const tablesOver = (span: Span, uses: readonly Use[]): string[] =>
    unique(uses.filter((use) => coincide(use, span)).map(entityOf));
  const useOf = ({ start, end, name }: (typeof mentions)[number]): Use[] =>
    name.attribute ? [{ start, end, attribute: name.attribute.id }] : [];
  const exact = [...exactValues, ...mentions.filter(isColumnName).flatMap(useOf)];
  const claims = exact.filter((use) => sentence.salience(entityOf(use)) === 'named');
  if (claims.length === 0) return leaves;

  const taken = [...claims, ...mentions.filter(isTableName)];
  const uses = [...values, ...mentions.filter(({ grades }) => !grades.includes('loose')).flatMap(useOf)];
  // "Number" may be the id of any table, and so speaks of none.
  const isTelling = (use: Use): boolean =>
    !taken.some((span) => overlap(span, use)) && tablesOver(use, uses).length <= MOST_RIVALS + 1;
  const spoken = new Set([
    ...uses.filter(isTelling).map(entityOf),
    // "Whose owner is active" speaks of the table that Owner refers to.
    ...uses.map(({ attribute }) => schema.referenceOf(attribute)?.to),
  ]);
  const isBystander = (entity: string): boolean =>
    !spoken.has(entity) && !sentence.recent.has(entity) && !/^(named|hinted)$/.test(sentence.salience(entity));
  const crowded = claims.filter((claim) => tablesOver(claim, exact).filter(isBystander).length > MOST_RIVALS);
  return leaves.filter((leaf) => {
    const entity = crowded.some((claim) => coincide(leaf, claim)) && (leaf.meaning as Partial<Frame>)?.things?.entity;
    return !entity || !isBystander(entity);
  });
}

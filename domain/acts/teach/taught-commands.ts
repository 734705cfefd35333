import { valuesOf } from '../../grammar/changes/values.ts';
import type { Clause, Value } from '../../meaning/commands/clause.ts';
import { DECLARATIONS } from '../../meaning/commands/declarations.ts';
import { rankOrders } from '../../ranking/acts/orders.ts';
import { rankingWeights } from '../../ranking/weights.ts';
import { textOf } from '../../text/tokens.ts';
import { read } from '../ask/reading.ts';
import { newConversation } from '../conversation.ts';
import { onStoredRows, type Scene } from '../scene.ts';
import { signed, type Taught } from './words.ts';

const plainly = (value: Value | undefined): string | undefined =>
  value?.kind === 'speaker' ? 'me' : value?.kind === 'cell' ? String(value.cell ?? 'empty') : undefined;

/** "Escalate means set priority to Urgent". Each value is kept as it was said, so that "today" and "me" stay fresh. */
export async function readCommandLesson(phrase: string, english: string, asked: Scene): Promise<Taught | undefined> {
  const given = onStoredRows(asked);
  const { lexicon } = given;
  const parsed = await read({ ...asked, conversation: newConversation }, english, 'lesson');
  const [best] = rankOrders(parsed.chart.cells.edges('order'), parsed.sentence.stored, rankingWeights);
  const entity = best?.clauses[0]?.entity;
  const isGeneral = ({ command, things, entity: own }: Clause): boolean =>
    DECLARATIONS[command].result === 'update' && !things && own === entity;
  if (!best || !entity || best.lost.length + best.repairs.length > 0 || !best.clauses.every(isGeneral))
    return undefined;
  const said = new Map(
    best.edges
      .filter(({ rule }) => rule === 'command:filler')
      .map(({ meaning, children }) => {
        const { start, end } = children.at(-1) ?? {};
        const attribute = (meaning as Clause[]).at(-1)?.settings.at(-1)?.attribute;
        return [attribute, textOf(parsed.sentence.tokens.slice(start, end))];
      }),
  );
  const all = best.clauses.flatMap(({ settings }) => settings);
  const settings = all.map(({ attribute = '', value }) => ({
    attribute,
    wording: said.get(attribute) ?? plainly(value),
  }));
  const isSound = ({ attribute, wording }: (typeof settings)[number]): boolean => {
    const values = wording
      ? valuesOf({ kind: 'wording', text: wording }, lexicon.schema.attribute(attribute), given)
      : [];
    return values.length === 1 && values[0]?.meaning.kind !== 'broken';
  };
  if (settings.length === 0 || !settings.every(isSound) || all.some(({ value }) => value?.kind === 'shift'))
    return undefined;
  const concepts = [entity, ...settings.map(({ attribute }) => attribute)];
  return { phrase, english, sense: { kind: 'command', settings }, entity, concepts, ...signed(asked) };
}

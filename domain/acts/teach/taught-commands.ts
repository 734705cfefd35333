import type { Clause, Value } from '../../meaning/commands/clause.ts';
import { DECLARATIONS } from '../../meaning/commands/declarations.ts';
import { textOf, tokenise } from '../../text/tokens.ts';
import { commandVerbIn } from '../change/parsing/opening.ts';
import { readCommands } from '../change/parsing/reading.ts';
import { valuesOf } from '../change/parsing/values.ts';
import { onStoredRows } from '../change/stored-rows.ts';
import type { Request } from '../workspace/request.ts';
import type { Taught } from './words.ts';

const plainly = (value: Value | undefined): string | undefined =>
  value?.kind === 'speaker' ? 'me' : value?.kind === 'cell' ? String(value.cell ?? 'empty') : undefined;

/** "Escalate means set priority to Urgent". Each value is kept as it was said, so that "today" and "me" stay fresh. */
export async function readCommandLesson(phrase: string, english: string, asked: Request): Promise<Taught | undefined> {
  const given = onStoredRows(asked);
  const { message, conversation, lexicon, today } = given;
  const request = {
    ...given,
    message: { ...message, text: english },
    tokens: tokenise(english),
    conversation: { ...conversation, focus: [] },
  };
  if (!commandVerbIn(request)) return undefined;
  const { parsed, readings } = await readCommands(request, undefined, 'general');
  const [best] = readings;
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
        return [
          (meaning as Clause[]).at(-1)?.settings.at(-1)?.attribute,
          textOf(parsed.sentence.tokens.slice(start, end)),
        ];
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
  return {
    phrase,
    english,
    sense: { kind: 'command', settings },
    entity,
    concepts,
    teacher: message.name ?? message.user,
    day: today,
  };
}

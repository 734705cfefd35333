import type { World } from '../access/world.ts';
import { type Conversation, newConversation } from '../acts/conversation.ts';
import type { Workspace } from '../acts/journal.ts';
import { isSeenIn } from '../acts/save/query.ts';
import { LONGEST_MESSAGE, type Message, type Scene, sceneOf } from '../acts/scene.ts';
import { upToDate } from '../acts/show/desk.ts';
import type { Catalog } from '../catalog/catalog.ts';
import type { Span } from '../chart/edge.ts';
import { Sentence } from '../lexicon/sentence.ts';
import { lexiconOf } from '../parser/lexicons.ts';
import { type Token, tokenise } from '../text/tokens.ts';
import { type Decision, decide } from './deciding.ts';
import { refitted, withLiftedFocus } from './keeping.ts';

/** Which tables a message is about, where a channel has files of its own. */

/** The workspace's own tables or a channel's files, as the writer sees them. */
export interface Side extends World {
  readonly workspace?: Workspace;
  readonly isFiles?: boolean;
  /** It is only a part of the next side, to which questions are put first. */
  readonly isPart?: boolean;
}

interface Claim {
  /** How many of the words are the data's own. A part of a value counts for half. */
  readonly words: number;
  /** Where the words stand that name a table. */
  readonly tables: readonly number[];
}

function claimOf(tokens: readonly Token[], catalog: Catalog, today: string): Claim {
  const { words, mentions, values, defined } = new Sentence(tokens, lexiconOf(catalog), today);
  const names = mentions.filter(({ literal }) => literal);
  const sure = [...names, ...defined, ...values.filter(({ how }) => how === 'exact' || how === 'inflected')];
  const weights = words.map(({ role, token }, at): number => {
    const covers = ({ start, end }: Span): boolean => start <= at && at < end;
    if (role || token.kind === 'number' || token.kind === 'punctuation') return 0;
    return sure.some(covers) ? 1 : values.some(covers) ? 0.5 : 0;
  });
  return {
    words: weights.reduce((sum, weight) => sum + weight, 0),
    tables: names.flatMap(({ name, start, whole }) => (whole && !name.attribute ? [start] : [])),
  };
}

/**
 * Whether a message speaks more of a channel's files or of the workspace's own tables. A table that both have is the
 * file's. Nothing when the words favour neither, as with most follow-ups.
 */
function favoured(text: string, files: Catalog, own: Catalog, today: string): 'files' | 'own' | undefined {
  const tokens = tokenise(text);
  const [theirs, ours] = [claimOf(tokens, files, today), claimOf(tokens, own, today)];
  if (theirs.tables.some((at) => ours.tables.includes(at))) return 'files';
  // Part of one value is too little to go by: free text has most words in it somewhere.
  const lead = Math.trunc(theirs.words - ours.words) || theirs.tables.length - ours.tables.length;
  return lead === 0 ? undefined : lead > 0 ? 'files' : 'own';
}

/** What was said of one side means nothing on the other, even where their tables have the same names. */
export function sceneOn(side: Side, stored: Conversation, message: Message): Scene {
  const { schema } = lexiconOf(side.catalog);
  const hasMoved = Boolean(side.isFiles) !== Boolean(stored.isOnFiles);
  const own = hasMoved
    ? { ...newConversation, turns: stored.turns, isOnFiles: side.isFiles }
    : upToDate(stored, side.catalog);
  const conversation = withLiftedFocus(refitted(own, schema), schema);
  // The rest of a thread has been posted for all in it to read. Rival readings have not, and may name a hidden row.
  const rivals =
    side.sight || side.heldBack ? conversation.rivals?.filter((rival) => isSeenIn(rival, side)) : conversation.rivals;
  return sceneOf({ ...conversation, rivals }, message, side, side.workspace);
}

/**
 * A reply stays with its question, and otherwise the words choose. If they favour neither side, the conversation stays
 * where it is unless only the other makes sense of them. A new one starts on the first.
 */
export async function decideOnSide(
  stored: Conversation,
  message: Message,
  sides: readonly Side[],
): Promise<Decision & { readonly side: number }> {
  const on = async (side: Side): Promise<Decision & { side: number }> => ({
    ...(await decide(sceneOn(side, stored, message))),
    side: sides.indexOf(side),
  });
  const hasLeft = stored.turns > 0 && Boolean(sides[0]?.isFiles) !== Boolean(stored.isOnFiles);
  const [here, there] = (hasLeft ? sides.toReversed() : sides) as [Side, Side?];
  const first = await on(here);
  const { act, isIdle, scene } = first;
  if (!there || act.kind === 'reply' || act.kind === 'press' || message.text.length > LONGEST_MESSAGE) return first;
  if (here.isPart) return isIdle || act.kind !== 'ask' ? on(there) : first;
  const [files, own] = here.isFiles ? [here, there] : [there, here];
  const named = favoured(message.text, files.catalog, own.catalog, scene.today);
  if (named) return (named === 'files' ? files : own) === here ? first : on(there);
  const second = isIdle ? await on(there) : undefined;
  return second && !second.isIdle ? second : first;
}

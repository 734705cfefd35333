import type { World } from '../access/world.ts';
import type { Lexicon } from '../lexicon/lexicon.ts';
import { Sentence } from '../lexicon/sentence.ts';
import type { Choice, Press } from '../meaning/acts.ts';
import { meaningKey } from '../meaning/canonical.ts';
import type { Schema } from '../meaning/schema.ts';
import { lexiconOf, storedLexiconOf } from '../parser/lexicons.ts';
import { today } from '../text/time/calendar.ts';
import { tokenise } from '../text/tokens.ts';
import type { Conversation } from './conversation.ts';
import type { Workspace } from './journal.ts';
import type { Answer } from './reply.ts';

export interface Colleague {
  readonly kind: 'person' | 'channel';
  readonly id: string;
  /** With its `@` or `#`. */
  readonly name: string;
}

export interface Message {
  readonly text: string;
  readonly user: string;
  /** What is known of the writer, by which "me" is found in the data. */
  readonly name?: string;
  readonly email?: string;
  /** Whether they own or administer the workspace. Absent outside Slack. */
  readonly isAdmin?: boolean;
  readonly choice?: Choice;
  readonly press?: Press;
  /** It does not name the bot, and may be meant for someone else. */
  readonly overheard?: boolean;
  /** The name that they gave when asked in another conversation. */
  alias?(): Promise<string | undefined>;
  /** Those whom a name, `@name` or `#name` could mean. Absent outside Slack. */
  colleagues?(name: string): Promise<readonly Colleague[]>;
  /** How many of an answer's rows its reader is shown, if not all. */
  pageLength?(answer: Answer): number;
}

export const LONGEST_MESSAGE = 1000;

/** A message, with all that is needed to read it and act on it. */
export interface Scene {
  readonly conversation: Conversation;
  readonly message: Message;
  readonly world: World;
  readonly workspace: Workspace;
  readonly lexicon: Lexicon;
  readonly schema: Schema;
  readonly today: string;
  /** The id that a question back must carry. */
  readonly question: string;
}

export function sceneOf(
  conversation: Conversation,
  message: Message,
  world: World,
  workspace: Workspace = { words: [], journal: [] },
): Scene {
  const lexicon = lexiconOf(world.catalog);
  // The journal records it, so it must differ between conversations even under a fixed clock.
  const mark = meaningKey(`${world.now.getTime()} ${workspace.journal.length} ${message.text}`).toString(36);
  const question = `${conversation.turns + 1}@${mark}`;
  const day = today(world.now, world.timeZone);
  return { conversation, message, world, workspace, lexicon, schema: lexicon.schema, today: day, question };
}

/** Some words on their own, against the scene's data. */
export const sentenceOf = (text: string, { lexicon, today }: Pick<Scene, 'lexicon' | 'today'>): Sentence =>
  new Sentence(tokenise(text), lexicon, today);

/** A change is made to the tables as they are stored. */
export function onStoredRows(scene: Scene): Scene {
  const lexicon = storedLexiconOf(scene.world.catalog);
  return { ...scene, lexicon, schema: lexicon.schema };
}

/** A conversation as it is stored. */

import { z } from 'zod';
import type { Destination } from '../acts/action.ts';
import type { Belonging } from '../acts/belongings.ts';
import type { Conversation } from '../acts/conversation.ts';
import type { Expectation, Pending } from '../acts/expectation.ts';
import type { Desk } from '../acts/show/desk.ts';
import type { Use } from '../meaning/acts.ts';
import type { Suspension } from '../meaning/discourse.ts';
import type { Frame } from '../meaning/frames/constituents.ts';

const nodes = z.array(z.looseObject({}));
const frame = z.looseObject({
  things: z.looseObject({ entity: z.string(), where: nodes }),
  show: nodes,
  order: nodes,
});

const options = z.array(z.looseObject({ label: z.string(), frame, question: frame }));
const marks = z.array(z.number()).optional();
const ownKinds = 'date-order lesson incomplete applied rivals proposal removal stopped asked conflicts'.split(' ');

/** The outline of what is stored. The meanings inside it are checked against the data when a turn begins. */
const outline = z.looseObject({
  turns: z.int().nonnegative(),
  focus: z.array(z.looseObject({ frame })),
  rivals: options.optional(),
  mentioned: frame.optional(),
  expectations: z.array(
    z.discriminatedUnion('kind', [
      z.looseObject({ kind: z.literal('choice'), options }),
      z.looseObject({ kind: z.literal('completion'), suspension: z.looseObject({ edges: nodes, words: z.string() }) }),
      z.looseObject({ kind: z.enum(['identity', 'fiscal-start']), user: z.string(), text: z.string() }),
      z.looseObject({ kind: z.enum(ownKinds), user: z.string() }),
    ]),
  ),
  turnedDown: marks,
  settled: marks,
  speakers: z.array(z.looseObject({ user: z.string(), frames: z.array(frame) })).optional(),
});

type Asked = { readonly user: string; readonly question: string };

/** Format 1 kept what was awaited in five places. */
interface Format1 extends Omit<Conversation, 'expectations'> {
  readonly expectation?: Expectation & { readonly suspension?: { frames: Frame[]; unread: string } };
  readonly business?: {
    readonly waiting: { user: string; id: string; at: string; interrupted?: boolean; pending: Pending }[];
    readonly relied: string[];
  };
  readonly files?: { isOn: boolean; forgetting?: Asked & { key: string; owed?: { owner: string; name: string } } };
  readonly desk?: Desk & {
    readonly held?: { user: string; intent: Use<Destination> };
    readonly ending?: (Asked & { proposed: Belonging }) | { user: string; stopped: number[] };
  };
}

/** Its frames stood for words that were not kept, and "that" takes their place. */
const suspensionOf = ({ frames, unread }: { frames: Frame[]; unread: string }): Suspension => ({
  words: frames.length > 0 ? `that ${unread}` : unread,
  from: frames.length > 0 ? 2 : 1,
  edges: frames.map((meaning) => ({
    category: 'phrase',
    start: 1,
    end: 2,
    meaning,
    features: ['resumed', 'entity', 'name:whole:literal'],
  })),
});

function fromFormat1({ expectation, business, files, desk, ...kept }: Format1): Conversation {
  const { held, ending, ...rest } = desk ?? { shown: [] };
  const removal = ({ user, question }: Asked, belonging: Belonging): Expectation => ({
    kind: 'removal',
    id: question,
    user,
    belonging,
  });
  const file = files?.forgetting;
  const expectations = [
    file &&
      removal(file, {
        owner: file.owed?.owner,
        title: `file ${file.owed?.name}`,
        item: { kind: 'file', key: file.key },
      }),
    ending &&
      ('proposed' in ending
        ? removal(ending, ending.proposed)
        : { kind: 'stopped', id: '', user: ending.user, numbers: ending.stopped }),
    expectation && {
      ...expectation,
      suspension: expectation.suspension && suspensionOf(expectation.suspension),
      held: held && { user: held.user, uses: [held.intent] },
    },
    ...(business?.waiting ?? []).map(({ pending, interrupted, ...whose }) => ({
      ...pending,
      ...whose,
      digressions: Number(interrupted ?? false),
    })),
  ].filter(Boolean) as Expectation[];
  return { ...kept, expectations, relied: business?.relied, isOnFiles: files?.isOn, desk: desk && rest };
}

/** Throws if it is not a stored conversation, of this format or an earlier one. */
export function conversationFrom(stored: Conversation | Format1): Conversation {
  const conversation = 'expectations' in stored ? stored : fromFormat1(stored);
  if (!outline.safeParse(conversation).success) throw new Error('Not a stored conversation');
  return conversation;
}

export const encodeConversation = (conversation: Conversation): string => JSON.stringify(conversation);

export const decodeConversation = (text: string): Conversation => conversationFrom(JSON.parse(text));

import { keywords } from '../../lexicon/senses/keywords.ts';
import { Sentence } from '../../lexicon/sentence.ts';
import { lexiconOf } from '../../parser/lexicons.ts';
import { parse } from '../../parser/parse.ts';
import { today } from '../../text/time/index.ts';
import { type Token, tokenise } from '../../text/tokens.ts';
import { staleness, withKnown } from '../change/merge/names/staleness.ts';
import { noting } from '../exchange.ts';
import { whyUnasked } from '../permits/asking-for-held.ts';
import { consentIn } from '../workspace/consent.ts';
import { coreOf } from '../workspace/forms.ts';
import { type Forms, type Handler, type Occasion, type TeamTurn, told } from '../workspace/intents.ts';
import { listing } from '../workspace/request.ts';
import { bringUp } from '../workspace/team-question.ts';
import { afresh, isOpenIn, type Query, restated, restatedToKeep } from './query.ts';

/** A question that the whole workspace can ask by its name. */
export interface Saved {
  readonly name: string;
  /** The name's folded words. */
  readonly key: string;
  readonly query: Query;
  readonly user: string;
  readonly author: string;
  /** Marks the limited view in which it was saved. */
  readonly limits?: number;
}

const MOST_SAVED = 200;
const LONGEST_NAME = 40;
const UNFIT = 'Stale: it names something that the data no longer has, or that I cannot show here';
const RUN = 'run';
/** The bot's own words, which a name must not take from everyone else. */
const RESERVED = new Set(
  `help undo more next export sql share save send post run stop start restore go list show forget delete remove add set
  hi hello thanks bye both neither schedules alerts saved chart conflicts`.split(/\s+/),
);

export const keyOf = (tokens: readonly Token[]): string => tokens.map(({ word }) => word).join(' ');

export const visibleSaved = ({ workspace: { saved = [] }, world }: Pick<Occasion, 'workspace' | 'world'>): Saved[] =>
  saved.filter((each) => isOpenIn(each, world));

/** The grammar's words, the data's and the team's. What any other means is only a guess from English at large. */
function isInOwnWords(sentence: Sentence): boolean {
  const own = [
    ...sentence.mentions.filter(({ literal }) => literal),
    ...sentence.values.filter(({ how }) => how !== 'related' && how !== 'renamed'),
    ...sentence.defined,
  ];
  const grammar = keywords();
  return sentence.words.every(
    ({ token, role }, at) =>
      token.kind !== 'word' ||
      role !== undefined ||
      grammar.includes(token.word) ||
      sentence.counts(at) ||
      own.some(({ start, end }) => start <= at && at < end),
  );
}

/** A name that is a question in the data's own words stays one, and the saved question then needs "run". */
export function isQuestion(name: string, { world }: Pick<Occasion, 'world'>): boolean {
  const setting = { lexicon: lexiconOf(world.catalog), today: today(world.now, world.timeZone) };
  if (!isInOwnWords(new Sentence(tokenise(name), setting.lexicon, setting.today))) return false;
  const [best] = parse(name, setting).readings;
  return (
    best !== undefined &&
    best.edge.cost === 0 &&
    best.ignored.length === 0 &&
    !best.features.some((feature) => feature.startsWith('text:'))
  );
}

export const callOf = ({ name }: Pick<Saved, 'name'>, occasion: Pick<Occasion, 'world'>): string =>
  isQuestion(name, occasion) ? `${RUN} ${name}` : name;

export const meaningOf = ({ query }: Pick<Saved, 'query'>, { world }: Pick<Occasion, 'world'>): string =>
  restated(afresh(query, world) ?? query, world);

export function nameFault(name: string, { message, workspace: { saved = [] } }: Occasion): string | undefined {
  const tokens = tokenise(name);
  const holder = saved.find(({ key }) => key === keyOf(tokens));
  if (name.length > LONGEST_NAME) return `A name can have up to ${LONGEST_NAME} characters.`;
  if (tokens[0]?.kind !== 'word') return 'A name has to start with a word.';
  if ((tokens.length === 1 && RESERVED.has(keyOf(tokens))) || consentIn({ text: name, user: '' }, tokens))
    return `I need "${name}" as a word of my own. Choose another name.`;
  if (holder && holder.user !== message.user)
    return `Someone else has saved a question as "${name}". Choose another name.`;
  return !holder && saved.length >= MOST_SAVED
    ? `I keep up to ${MOST_SAVED} saved questions. Delete one first.`
    : undefined;
}

export function save(name: string, query: Query, occasion: Occasion): TeamTurn {
  const { conversation, message, world } = occasion;
  const refusal = nameFault(name, occasion);
  if (refusal) return told('decline', refusal, conversation);
  const { user, name: author = user } = message;
  const saved = {
    name,
    key: keyOf(tokenise(name)),
    query: withKnown(query, world.catalog),
    user,
    author,
    limits: world.sight?.mark,
  };
  const old = visibleSaved(occasion).find(({ key }) => key === saved.key);
  const text = [
    `Saved as "${name}": ${restatedToKeep(query, world)}.`,
    old ? `It was: ${meaningOf(old, occasion)}.` : '',
    `Say "${callOf(saved, occasion)}" to ask it again.`,
  ];
  return {
    ...told('done', text.filter(Boolean).join(' '), conversation),
    effect: { kind: 'save', key: saved.key, saved },
  };
}

/** Takes a message that starts with a saved question's name. What follows the name is a follow-up to it. */
export async function runSaved(tokens: readonly Token[], occasion: Occasion): Promise<TeamTurn | undefined> {
  const { conversation, message, workspace, world } = occasion;
  if (!workspace.saved?.length) return undefined;
  const core = coreOf(tokens);
  const opening =
    /^(run|show me|show|the) (the )?/.exec(`${keyOf(tokens.slice(core.start, core.start + 3))} `)?.[0] ?? '';
  const starts = [...new Set([core.start + opening.split(' ').length - 1, core.start, 0])];
  const [call] = starts
    .flatMap(
      (start) => workspace.saved?.map((saved) => ({ saved, start, end: start + saved.key.split(' ').length })) ?? [],
    )
    .filter(({ saved, start, end }) => keyOf(tokens.slice(start, end)) === saved.key)
    .sort((a, b) => b.end - a.end);
  const isRun = opening.startsWith(RUN);
  if (!call || (!isRun && isQuestion(call.saved.name, occasion))) return undefined;
  const query = visibleSaved(occasion).includes(call.saved) ? afresh(call.saved.query, world) : undefined;
  if (!query) {
    const text =
      whyUnasked(call.saved.query.question, world) ??
      `The question saved as "${call.saved.name}" does not fit the data that I can show you here.`;
    return isRun || call.end >= core.end ? told('decline', text, conversation) : undefined;
  }
  const stale = staleness(query, world.catalog);
  if (stale)
    return told('decline', `"${call.saved.name}" is stale. ${stale} Ask it anew, and save that.`, conversation);
  const { outcome, ...first } = await bringUp(query, conversation, world);
  if (call.end >= core.end) return noting(first, `Saved as "${call.saved.name}" by ${call.saved.author}.`);
  const fragment = message.text.slice(tokens[call.end - 1]?.end).replace(/^[\s,:;]+/, '');
  const next = await occasion.take(fragment, { ...occasion, conversation: first.conversation });
  const note = `Starting from "${call.saved.name}": ${first.reply.understood}.`;
  return next.reply.kind === 'answer' ? noting(next, note) : next;
}

const list: Handler = (_, occasion) => {
  const { conversation, workspace, message, world } = occasion;
  const visible = visibleSaved(occasion);
  // Its owner is the one who can mend it, and knows its name already.
  const rows = (workspace.saved ?? []).flatMap((saved) => {
    if (!visible.includes(saved)) return saved.user === message.user ? [[saved.name, UNFIT, saved.author]] : [];
    const stale = staleness(saved.query, world.catalog);
    return [
      [callOf(saved, occasion), `${meaningOf(saved, occasion)}${stale ? `. Stale: ${stale}` : ''}`, saved.author],
    ];
  });
  if (rows.length === 0)
    return told('info', 'No question has been saved. After an answer, say "save this as NAME".', conversation);
  const text = `${rows.length} saved ${rows.length === 1 ? 'question' : 'questions'}`;
  return { reply: listing(text, 'Saved questions', ['Say', 'Asks for', 'Saved by'], rows, rows.length), conversation };
};

export const SAVED_FORMS: Forms = [
  [
    list,
    `saved, saved questions|queries|reports, list|show|my|our saved questions|queries|reports, list|show saved,
     list|show the|my|our|all|me saved questions|queries|reports, show me the|my|our|all saved questions|queries|reports,
     what is|'s saved, what have i|we saved, what|which questions are saved, what saved questions are there,
     what are the|my|our saved questions, what saved questions do i|we|you have`,
  ],
];

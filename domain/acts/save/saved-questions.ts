import { verdictOf } from '../../lexicon/senses/dialogue/verdicts.ts';
import { isKeyword } from '../../lexicon/senses/keywords.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import type { Subject } from '../../meaning/acts.ts';
import { lexiconOf } from '../../parser/lexicons.ts';
import { parse } from '../../parser/parse.ts';
import { traitsOf } from '../../ranking/traits.ts';
import { today } from '../../text/time/index.ts';
import { type Token, tokenise } from '../../text/tokens.ts';
import { type Action, doing, type Executor, listing, noting, saying } from '../action.ts';
import { bringUp } from '../ask/context/focusing.ts';
import { askInWords } from '../ask/question.ts';
import { staleness, withKnown } from '../change/merge/names/staleness.ts';
import { whyUnasked } from '../permits/asking-for-held.ts';
import { type Scene, sentenceOf } from '../scene.ts';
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

export const visibleSaved = ({ workspace: { saved = [] }, world }: Pick<Scene, 'workspace' | 'world'>): Saved[] =>
  saved.filter((each) => isOpenIn(each, world));

/** The grammar's words, the data's and the team's. What any other means is only a guess from English at large. */
function isInOwnWords(sentence: Sentence): boolean {
  const own = [
    ...sentence.mentions.filter(({ literal }) => literal),
    ...sentence.values.filter(({ how }) => how !== 'related' && how !== 'renamed'),
    ...sentence.defined,
  ];
  // "Net" is the grammar's only in "net of".
  const grammar = sentence.words.flatMap((_, start) =>
    sentence.words
      .map((_, last) => ({ start, end: last + 1 }))
      .filter((span) => span.end > start && isKeyword(sentence.wordsIn(span).join(' '))),
  );
  return sentence.words.every(
    ({ token, role }, at) =>
      token.kind !== 'word' ||
      role !== undefined ||
      sentence.counts(at) ||
      [...own, ...grammar].some(({ start, end }) => start <= at && at < end),
  );
}

/** A name that is a question in the data's own words stays one, and the saved question then needs "run". */
export function isQuestion(name: string, { world }: Pick<Scene, 'world'>): boolean {
  const setting = { lexicon: lexiconOf(world.catalog), today: today(world.now, world.timeZone) };
  if (!isInOwnWords(sentenceOf(name, setting))) return false;
  const [best] = parse(name, setting).readings;
  return best !== undefined && best.edge.cost === 0 && best.ignored.length === 0 && !traitsOf(best).searches;
}

export const callOf = ({ name }: Pick<Saved, 'name'>, scene: Pick<Scene, 'world'>): string =>
  isQuestion(name, scene) ? `${RUN} ${name}` : name;

export const meaningOf = ({ query }: Pick<Saved, 'query'>, { world }: Pick<Scene, 'world'>): string =>
  restated(afresh(query, world) ?? query, world);

export function nameFault(name: string, { message, workspace: { saved = [] } }: Scene): string | undefined {
  const tokens = tokenise(name);
  const holder = saved.find(({ key }) => key === keyOf(tokens));
  if (name.length > LONGEST_NAME) return `A name can have up to ${LONGEST_NAME} characters.`;
  if (tokens[0]?.kind !== 'word') return 'A name has to start with a word.';
  if ((tokens.length === 1 && RESERVED.has(keyOf(tokens))) || verdictOf(name))
    return `I need "${name}" as a word of my own. Choose another name.`;
  if (holder && holder.user !== message.user)
    return `Someone else has saved a question as "${name}". Choose another name.`;
  return !holder && saved.length >= MOST_SAVED
    ? `I keep up to ${MOST_SAVED} saved questions. Delete one first.`
    : undefined;
}

export function save(name: string, query: Query, scene: Scene): Action {
  const { message, world } = scene;
  const refusal = nameFault(name, scene);
  if (refusal) return saying('decline', refusal);
  const { user, name: author = user } = message;
  const key = keyOf(tokenise(name));
  const saved = { name, key, query: withKnown(query, world.catalog), user, author, limits: world.sight?.mark };
  const old = visibleSaved(scene).find((each) => each.key === key);
  const text = [
    `Saved as "${name}": ${restatedToKeep(query, world)}.`,
    old ? `It was: ${meaningOf(old, scene)}.` : '',
    `Say "${callOf(saved, scene)}" to ask it again.`,
  ];
  return doing({ kind: 'save', key, saved }, text.filter(Boolean).join(' '));
}

const savedAs = (key: string | undefined, { workspace }: Scene): Saved =>
  workspace.saved?.find((each) => each.key === key) as Saved;

const runnable = (saved: Saved, { world }: Scene): Query | undefined =>
  isOpenIn(saved, world) ? afresh(saved.query, world) : undefined;

/** Without "run", the words of a name may be a question, or the start of one. */
export function isCalled({ saved: key, isRun, wording }: Subject, scene: Scene): boolean {
  const saved = savedAs(key, scene);
  return isRun || (!isQuestion(saved.name, scene) && (wording === undefined || runnable(saved, scene) !== undefined));
}

export async function askSaved({ saved: key, wording }: Subject, scene: Scene): Promise<Action> {
  const { conversation, world } = scene;
  const saved = savedAs(key, scene);
  const { name, author } = saved;
  const query = runnable(saved, scene);
  const unfit = `The question saved as "${name}" does not fit the data that I can show you here.`;
  if (!query) return saying('decline', whyUnasked(saved.query.question, world) ?? unfit);
  const stale = staleness(query, world.catalog);
  if (stale) return saying('decline', `"${name}" is stale. ${stale} Ask it anew, and save that.`);
  const { outcome, ...first } = await bringUp(query, conversation, world, scene.question);
  if (wording === undefined) return noting(first, `Saved as "${name}" by ${author}.`);
  const before = { conversation: first.conversation };
  const next = { ...before, ...(await askInWords(wording, { ...scene, ...before })) };
  return next.reply.kind === 'answer' ? noting(next, `Starting from "${name}": ${first.reply.understood}.`) : next;
}

export const listSaved: Executor<'list-saved'> = {
  run(_, scene) {
    const { workspace, message, world } = scene;
    // Its owner is the one who can mend it, and knows its name already.
    const rows = (workspace.saved ?? []).flatMap((saved) => {
      if (!isOpenIn(saved, world)) return saved.user === message.user ? [[saved.name, UNFIT, saved.author]] : [];
      const stale = staleness(saved.query, world.catalog);
      return [[callOf(saved, scene), `${meaningOf(saved, scene)}${stale ? `. Stale: ${stale}` : ''}`, saved.author]];
    });
    if (rows.length === 0)
      return saying('info', 'No question has been saved. After an answer, say "save this as NAME".');
    const text = `${rows.length} saved ${rows.length === 1 ? 'question' : 'questions'}`;
    return listing(text, 'Saved questions', ['Say', 'Asks for', 'Saved by'], rows);
  },
};

export const explainSaved: Executor<'explain-saved'> = {
  objection: ({ name }, scene) => (isOpenIn(savedAs(name, scene), scene.world) ? undefined : 'unmeant'),
  run({ name: key }, scene) {
    const saved = savedAs(key, scene);
    return saying('info', `${saved.author} saved "${saved.name}". It asks for: ${meaningOf(saved, scene)}.`);
  },
};

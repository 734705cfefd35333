// A survey's headings are whole questions, which nobody says again when they ask about the answers.

import { wordSet } from '../text/word-lists.ts';
import { isFunctionWord } from './dictionary.ts';
import { functionKind } from './function-words.ts';
import { splitIdentifier } from './identifiers.ts';
import { ANSWER_NAMES, INSTRUCTIONS, QUESTION_FILLERS, QUESTION_OPENERS, WRAPPINGS } from './lists/headings.ts';
import { lazy, mapping } from './tables.ts';

const openers = lazy(() => wordSet(QUESTION_OPENERS));
const fillers = lazy(() => wordSet(QUESTION_FILLERS));
const answerNames = mapping(ANSWER_NAMES);

/** "Is active?" and "Paid?" are names like any other. */
const FEWEST_WORDS = 4;
const LONGEST_GIST = 3;
/** One item of a grid, or one option: "Question? [Item]" or "Question? - Item". */
const ITEM = /^(.+?) *(?:\[([^\]]+)\]|(?<=[?.:)] *) [-–] +(.+)|(?<=\?): +(.+))$/;

/** A heading without what a tool wrapped around it: Story Points, from `Custom field (Story Points)`. */
export function unwrapped(heading: string): string {
  const inner = WRAPPINGS.map((wrapping) => wrapping.exec(heading)?.[1]?.trim()).find(Boolean);
  return inner ? unwrapped(inner) : heading;
}

export function isQuestion(heading: string): boolean {
  const words = unwrapped(heading)
    .toLowerCase()
    .split(/[\s,'’]+/);
  const isAsked = heading.includes('?') || words.includes('you') || words.includes('your');
  const opens =
    openers().has(words[0] ?? '') && (isAsked || ['how', 'what', 'which', 'please'].includes(words[0] ?? ''));
  return (words.length >= FEWEST_WORDS - Number(isAsked) && opens) || (words.length > FEWEST_WORDS && isAsked);
}

/** A heading as its question and the item that the column is for, if it has one. */
export function itemOf(heading: string): { question: string; item?: string } {
  const [, question, ...items] = ITEM.exec(heading.trim()) ?? [];
  return question ? { question, item: items.find(Boolean)?.trim() } : { question: heading };
}

const isTelling = (word: string): boolean =>
  !fillers().has(word) && !isFunctionWord(word) && [undefined, 'request'].includes(functionKind(word));

/** A name in a sentence is one word, whatever words it is made of. */
const sentenceWords = (text: string): string[] =>
  text
    .replace(INSTRUCTIONS, ' ')
    .split(/[\s/]+/)
    .flatMap((token) =>
      /^\W*\p{Lu}\p{Ll}+\W*$/u.test(token) ? token.toLowerCase().replace(/[^\p{L}]/gu, '') : splitIdentifier(token),
    );

/** The first run of telling words. After "which" or "what" that is the thing asked for; elsewhere a short run goes on. */
function gistOf(all: readonly string[]): string[] {
  const asksForThing = /^(what|which)$/.test(all[0] ?? '');
  const words = all.slice(all.findIndex(isTelling)).filter((word) => !fillers().has(word));
  const gist: string[] = [];
  for (const [i, word] of words.entries()) {
    const told = gist.filter(isTelling).length;
    if (told === LONGEST_GIST || (!isTelling(word) && (asksForThing || told > 1))) break;
    if (isTelling(word) || (['to', 'in', 'for'].includes(word) && words.slice(i).some(isTelling))) gist.push(word);
  }
  if (gist[0] === 'long') return all.includes('been') ? ['tenure'] : [...gist.slice(1), 'duration'];
  const [named] = answerNames(gist[0] ?? '');
  // "How easy are the recipes" asks for their ease, and "where do you live" for a location.
  return named && (gist.length === 1 || all[0] === 'how') ? [...gist.slice(1).filter(isTelling), named] : gist;
}

export interface Asked {
  /** What to call the answers: "main dish", from "What is typically the main dish at your dinner?" */
  readonly gist: readonly string[];
  /** Every word that tells this question from another. */
  readonly telling: readonly string[];
  /** What people call answers to such a question, though it does not say so: "income", where it asks what they earn. */
  readonly implied: readonly string[];
  /** Where it heads the box beside "Other", the gist of the question that the box belongs to. */
  readonly writeIn?: readonly string[];
}

export function readQuestion(heading: string): Asked {
  const { question, item } = itemOf(unwrapped(heading));
  const words = sentenceWords(question);
  const about = sentenceWords(item ?? '').filter((word) => word === 'other' || isTelling(word));
  const implied = words.flatMap(answerNames);
  const gist = gistOf(words);
  return {
    gist: item ? [...about, ...gist] : gist.length > 0 ? gist : words,
    telling: [...new Set([...words.filter(isTelling), ...about])],
    implied,
    ...(about[0] === 'other' && { writeIn: gist }),
  };
}

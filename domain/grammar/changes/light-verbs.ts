/** "Give Noor a 5% raise": the verb says little, and a noun further on names the command. */

import { factsOf } from '../../english/word-facts.ts';
import type { Lexicon } from '../../lexicon/lexicon.ts';
import { type CommandName, DECLARATIONS } from '../../meaning/commands/declarations.ts';
import type { Token } from '../../text/tokens.ts';

const LIGHT = new Set(['give', 'grant', 'award']);
const NOUNS = new Map(
  Object.entries(DECLARATIONS).flatMap(([name, { nouns }]) =>
    (nouns?.split(', ') ?? []).map((noun) => [noun, name as CommandName] as const),
  ),
);

/** "T-1 is urgent now": the last word makes news of it. */
export function statementAt(tokens: readonly Token[], start: number): Token | undefined {
  const last = tokens.findLast(({ kind }) => kind !== 'punctuation');
  const isCopula = start > 1 && /^(is|are)$/.test(tokens[start]?.word ?? '');
  return isCopula && last?.word === 'now' && tokens.indexOf(last) > start + 1 ? last : undefined;
}

/** The command that a light verb at a token stands for, and the noun that names it. */
export function lightVerbAt(
  tokens: readonly Token[],
  start: number,
  { names }: Lexicon,
): { command: CommandName; noun: Token } | undefined {
  const wordAt = (index: number): string => tokens[index]?.word ?? '';
  if (!LIGHT.has(wordAt(start)) || /^(me|us)$/.test(wordAt(start + 1))) return undefined;
  const at = tokens.findLastIndex(({ word, quote }, index) => index > start && quote === undefined && NOUNS.has(word));
  const [noun, command] = [tokens[at], NOUNS.get(wordAt(at))];
  if (!noun || !command || names.matches(noun.word).some(({ grade }) => grade === 'exact')) return undefined;
  const article = tokens.findLastIndex(({ word }, index) => index > start && index < at && /^an?$/.test(word));
  const roles = (from: number, to: number): string[] =>
    tokens.slice(from, to).flatMap(({ word }) => factsOf(word).role ?? []);
  // In "give products with a 5% increase" and "give those who got a raise" the noun is part of a description.
  const isDescribing =
    roles(start + 1, article).includes('relative') ||
    roles(article - 1, at).some((role) => role === 'preposition' || role === 'have');
  const hasRecipient = article > start + 1 || tokens.slice(at).some(({ word }) => word === 'to');
  return article > start && hasRecipient && !isDescribing ? { command, noun } : undefined;
}

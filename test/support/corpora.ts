import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { readCases } from '../../cli/check/cases.ts';

const GRAMMAR = join(import.meta.dirname, '../../domain/grammar');

/** The file of examples that lies beside each family's rules. */
export const grammarCorpora = (): string[] =>
  readdirSync(GRAMMAR)
    .map((family) => join(GRAMMAR, family, 'corpus.yaml'))
    .filter(existsSync);

export const grammarCases = () => grammarCorpora().flatMap((file) => readCases(file));

export const grammarQuestions = (): string[] => grammarCases().map(({ turns: [first] }) => first.say);

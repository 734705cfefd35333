import { readFileSync } from 'node:fs';
import { dirname, extname, resolve } from 'node:path';
import { isNode, LineCounter, parseDocument } from 'yaml';
import * as z from 'zod';
import type { Reply } from '../../domain/acts/reply.ts';
import type { Cell } from '../../domain/text/cells.ts';
import { messageOf, UsageError } from '../errors.ts';

/** A turn with none of `sql`, `rows`, `verdict` and `expect` is only context for the next. */
export interface CaseTurn {
  readonly say: string;
  readonly sql?: string;
  /** Other queries whose rows are right too. */
  readonly also?: readonly string[];
  readonly rows?: readonly (readonly Cell[])[];
  /** The answer starts with Yes, or with No. */
  readonly verdict?: boolean;
  readonly expect?: Reply['kind'];
  /** The same question without its slip. The case counts only if this is answered right. */
  readonly clean?: string;
}

export interface Case {
  readonly id: string;
  readonly data: string;
  /** The SQLite file that `sql` runs on. Without one it runs on the data as imported. */
  readonly reference?: string;
  readonly vocabulary?: string;
  readonly now?: string;
  readonly tags: readonly string[];
  /** The case changes data or teaches a word, so it shares nothing with the others. */
  readonly alone?: boolean;
  readonly turns: readonly CaseTurn[];
}

const cell = z.union([z.string(), z.number(), z.null(), z.boolean().transform(String)]);
const kind = z.enum(['answer', 'clarify', 'confirm', 'done', 'decline', 'info', 'error']);
const setting = { data: z.string().optional(), vocabulary: z.string().optional(), now: z.string().optional() };
const tags = z.array(z.string()).default([]);
const atMostOne = (...keys: string[]) =>
  z.refine<object>((turn) => keys.filter((key) => key in turn).length <= 1, `give only one of ${keys.join(', ')}`);

const caseLine = z.object({
  ...setting,
  id: z.string(),
  reference: z.string().optional(),
  tags,
  alone: z.boolean().optional(),
  turns: z.array(
    z
      .object({
        say: z.string(),
        sql: z.string().optional(),
        also: z.array(z.string()).optional(),
        rows: z.array(z.array(cell)).optional(),
        verdict: z.boolean().optional(),
        expect: kind.optional(),
        clean: z.string().optional(),
      })
      .check(atMostOne('sql', 'rows', 'verdict', 'expect')),
  ),
});

const oneExpectation = atMostOne('value', 'rows', 'sql', 'kind');
const question = z.strictObject({
  ask: z.union([z.string(), z.number().transform(String)], 'expected the text of a question'),
  value: cell.optional(),
  rows: z.array(z.union([z.array(cell), cell.transform((only) => [only])])).optional(),
  sql: z.string().optional(),
  kind: kind.optional(),
});
const questionList = z.array(
  question
    .extend({ tags, alone: z.boolean().optional(), 'follow-ups': z.array(question.check(oneExpectation)).default([]) })
    .check(oneExpectation),
);
const questionFile = z.strictObject({ version: z.literal(1).optional(), ...setting, questions: questionList });

type WrittenCase = z.output<typeof caseLine>;

/** Reads JSON lines, or a team's YAML list of questions. `given` wins over what the file names. */
export function readCases(file: string, given: Partial<Pick<Case, 'data' | 'vocabulary' | 'now'>> = {}): Case[] {
  const text = readText(file);
  const written = /^\.ya?ml$/i.test(extname(file)) ? fromYaml(text, file) : fromJsonLines(text, file);
  const beside = (path?: string) => (path === undefined || path.includes('://') ? path : resolve(dirname(file), path));
  return written.map((each) => {
    const data = given.data ?? beside(each.data);
    if (data === undefined) throw new UsageError(`${file} names no data. Add "data" to it, or pass --data.`);
    const vocabulary = given.vocabulary ?? beside(each.vocabulary);
    return { ...each, data, vocabulary, reference: beside(each.reference), now: given.now ?? each.now };
  });
}

function readText(file: string): string {
  try {
    return readFileSync(file, 'utf8').replace(/^\uFEFF/, '');
  } catch (error) {
    throw new UsageError(`Cannot read ${file}: ${messageOf(error)}`);
  }
}

function fromJsonLines(text: string, file: string): WrittenCase[] {
  return text.split('\n').flatMap((line, index) => {
    if (line.trim() === '') return [];
    try {
      return [caseLine.parse(JSON.parse(line))];
    } catch (error) {
      throw new UsageError(`${file}, line ${index + 1}: ${messageOf(error)}`);
    }
  });
}

function fromYaml(text: string, file: string): WrittenCase[] {
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter, prettyErrors: false });
  const fault = (offset: number, cause: string) =>
    new UsageError(`${file}, line ${lineCounter.linePos(offset).line}: ${cause}`);
  const [broken] = document.errors;
  if (broken) throw fault(broken.pos[0], broken.message);

  const content: unknown = document.toJS();
  const bare = Array.isArray(content);
  const parsed = questionFile.safeParse(bare ? { questions: content } : content);
  if (!parsed.success) {
    const path = parsed.error.issues[0]?.path.slice(bare ? 1 : 0) ?? [];
    const node = document.getIn(path, true) ?? document.getIn(path.slice(0, -1), true);
    throw fault((isNode(node) && node.range?.[0]) || 0, messageOf(parsed.error));
  }
  const { questions, data, vocabulary, now } = parsed.data;
  return questions.map((first, index) => ({
    id: `question ${index + 1}`,
    data,
    vocabulary,
    now,
    tags: first.tags,
    alone: first.alone,
    turns: [first, ...first['follow-ups']].map(({ ask, value, rows, sql, kind }) => ({
      say: ask,
      rows: value === undefined ? rows : [[value]],
      sql,
      expect: kind,
    })),
  }));
}

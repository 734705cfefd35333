import { sep } from 'node:path';
import { type Case, readCases } from '../cli/check/cases.ts';
import { openReference } from '../cli/check/reference.ts';
import type { Catalog } from '../domain/catalog/catalog.ts';
import type { Database } from '../domain/sql/database.ts';
import { today } from '../domain/text/time/index.ts';
import { openData } from '../functions/sources/open.ts';
import type { CaseSet } from './sets.ts';

/** One body of data, open, with the cases that ask about it. */
export interface Source {
  /** The same wherever the files lie, and for a database with or without some of its columns. */
  readonly name: string;
  readonly catalog: Catalog;
  readonly database: Database;
  /** What the cases' own SQL runs on. */
  readonly reference: Database;
  readonly cases: readonly Case[];
}

/** It only ends a runaway query. One that sound queries came near would make the weights depend on the machine's load. */
const TIMEOUT_MS = 30_000;

export const dayOf = ({ now = '2026-12-16T12:00:00Z' }: Case): string => today(new Date(now), 'UTC');

const lastTwo = (path: string): string => path.split(sep).slice(-2).join('/');

export async function* sourcesOf({ files, every, vocabulary }: CaseSet): AsyncGenerator<Source> {
  const all = files.flatMap((file) =>
    readCases(file, { vocabulary })
      .filter(({ alone }, index) => index % every === 0 && !alone)
      .map((each) => ({ ...each, id: `${lastTwo(file)} ${each.id}` })),
  );
  for (const data of new Set(all.map((each) => each.data))) {
    const cases = all.filter((each) => each.data === data);
    const { catalog, database, close } = await openData(data, {
      vocabulary: cases[0]?.vocabulary,
      timeoutMs: TIMEOUT_MS,
    });
    const file = cases[0]?.reference ?? (data.endsWith('.sqlite') ? data : undefined);
    const reference = file ? openReference(file) : undefined;
    try {
      yield { name: lastTwo(data).replace('.cut.', '.'), catalog, database, reference: reference ?? database, cases };
    } finally {
      reference?.close();
      await close();
    }
  }
}

import type { Answer } from '../../domain/acts/reply.ts';
import { pivoted } from '../../domain/acts/show/pivot.ts';
import type { FileFormat } from '../../domain/meaning/acts.ts';

const NAME_WORDS = 6;

/** All of an answer's rows as a file, named after the question. Its writer is loaded only now. */
export async function fileOf(asked: Answer, format: FileFormat): Promise<{ name: string; bytes: Uint8Array }> {
  const answer = pivoted(asked);
  const words = answer.understood.toLowerCase().match(/[\p{L}\p{N}]{1,20}/gu) ?? ['answer'];
  const name = `${words.slice(0, NAME_WORDS).join('-')}.${format}`;
  if (format === 'xlsx') return { name, bytes: (await import('./xlsx.ts')).xlsxOf(answer) };
  // Without the mark, Excel reads the file in the system's code page.
  return { name, bytes: Buffer.from(`\ufeff${(await import('./csv.ts')).csvLines([answer.columns, ...answer.rows])}`) };
}

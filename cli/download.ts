import { writeFileSync } from 'node:fs';
import type { Reply } from '../domain/acts/reply.ts';
import { MOST_ROWS } from '../domain/sql/running.ts';
import { fileOf } from '../functions/export/file.ts';
import { causeOf } from '../functions/sources/error.ts';

/** An exported answer has all its rows in `file`. */
export type Attached = Reply & { readonly file?: { readonly name: string; readonly base64: string } };

export async function withFile(reply: Reply): Promise<Attached> {
  if (reply.kind !== 'answer' || !reply.export) return reply;
  const { name, bytes } = await fileOf(reply, reply.export);
  return {
    ...reply,
    rows: reply.rows.slice(0, MOST_ROWS),
    file: { name, base64: Buffer.from(bytes).toString('base64') },
  };
}

/** Writes a reply's file to the working folder, under a name that is free, and says so in place of the rows. */
export function download({ file, ...reply }: Attached): Reply {
  if (!file || reply.kind !== 'answer') return reply;
  for (let copy = 1; ; copy++) {
    const name = copy === 1 ? file.name : file.name.replace(/\.\w+$/, `-${copy}$&`);
    try {
      writeFileSync(name, file.base64, { encoding: 'base64', flag: 'wx' });
      return { ...reply, rows: [], text: `${reply.text}, written to ${name}` };
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST')
        return { kind: 'error', text: `Cannot write ${name}: ${causeOf(error)}.` };
    }
  }
}

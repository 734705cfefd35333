import { SaxesParser } from 'saxes';
import yauzl from 'yauzl';
import { LIMITS, MEGABYTE, refusal } from '../../../../domain/tidy/grid.ts';
import { count } from '../../../../domain/tidy/wording.ts';
import { causeOf, DataError } from '../../error.ts';

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Names come without their namespace prefix. `text` is what came since the last tag opened. */
export interface XmlVisitor {
  open?(name: string, attributes: Attributes): void;
  close?(name: string, text: string): void;
}

/** The zip of XML parts that a workbook is. */
export interface Archive {
  /** The unpacked size of a part, or undefined if there is none. */
  size(part: string): number | undefined;
  text(part: string): AsyncIterable<string>;
  /** Pauses after each chunk, so that the caller can pass on what the visitor has gathered. */
  stream(part: string, visitor: XmlVisitor): AsyncIterable<void>;
  visit(part: string, visitor: XmlVisitor): Promise<void>;
  close(): void;
}

const MOST_PARTS = 10_000;
const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

/** Sizes are checked before anything is unpacked, and yauzl stops a part that outgrows the size it declares. */
async function listParts(zip: yauzl.ZipFile, source: string): Promise<Map<string, yauzl.Entry>> {
  if (zip.entryCount > MOST_PARTS) throw refusal(source, null, `it has more than ${count(MOST_PARTS)} parts`);
  const parts = new Map<string, yauzl.Entry>();
  let unpacked = 0;
  for await (const entry of zip.eachEntry()) {
    parts.set(entry.fileName.toLowerCase(), entry);
    unpacked += entry.uncompressedSize;
  }
  if (unpacked <= LIMITS.unpackedBytes) return parts;
  throw refusal(source, null, `it unpacks to more than the limit of ${count(LIMITS.unpackedBytes / MEGABYTE)} MB`);
}

export async function openArchive(path: string, source: string): Promise<Archive> {
  const damaged = (error: unknown) =>
    error instanceof DataError ? error : refusal(source, null, `the workbook is damaged (${causeOf(error)})`);
  const zip = await yauzl.openPromise(path, { autoClose: false }).catch((error) => Promise.reject(damaged(error)));
  const parts = await listParts(zip, source).catch((error) => {
    zip.close();
    throw damaged(error);
  });

  async function* text(part: string): AsyncIterable<string> {
    const entry = parts.get(part.toLowerCase());
    if (!entry) throw damaged(`${part} is missing`);
    const decoder = new TextDecoder('utf-8', { fatal: true });
    try {
      for await (const bytes of await zip.openReadStreamPromise(entry)) yield decoder.decode(bytes, { stream: true });
    } catch (error) {
      throw damaged(error);
    }
  }

  async function* stream(part: string, visitor: XmlVisitor): AsyncIterable<void> {
    const parser = new SaxesParser();
    let [content, sinceTag] = ['', 0];
    const append = (more: string) => {
      content += more;
    };
    parser.on('text', append);
    parser.on('cdata', append);
    parser.on('opentag', ({ name, attributes }) => {
      content = '';
      sinceTag = 0;
      visitor.open?.(localName(name), attributes);
    });
    parser.on('closetag', ({ name }) => visitor.close?.(localName(name), content));
    try {
      for await (const chunk of text(part)) {
        sinceTag += chunk.length;
        if (sinceTag > LIMITS.rowCharacters) throw damaged(`${part} has a value that is too long`);
        parser.write(chunk);
        yield;
      }
      parser.close();
    } catch (error) {
      throw damaged(error);
    }
  }

  return {
    size: (part) => parts.get(part.toLowerCase())?.uncompressedSize,
    text,
    stream,
    async visit(part, visitor) {
      for await (const _ of stream(part, visitor));
    },
    close: () => zip.close(),
  };
}

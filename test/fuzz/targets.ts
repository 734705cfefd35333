import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { open } from '../../cli/library.ts';
import { tokenise } from '../../domain/text/tokens.ts';
import { decodeText } from '../../functions/slack/text.ts';
import { DataError } from '../../functions/sources/error.ts';
import { openData } from '../../functions/sources/open.ts';
import { openSqlite } from '../../functions/sources/sqlite.ts';
import { inFolder, workbookParts, zip } from '../functions/sources/files/support.ts';
import { grammarQuestions } from '../support/corpora.ts';

const words = (list) => fc.constantFrom(...list.split(/\s+/));
const anyText = fc.string({ unit: 'binary', maxLength: 6 });

/** Pieces strung together, some of them over and over, as that is what makes a pattern or a search blow up. */
const strung = (piece, length) =>
  fc
    .array(fc.tuple(fc.array(piece, { minLength: 1, maxLength: 4 }), fc.constantFrom(1, 1, 1, 1, 3, 40, length)))
    .map((runs) =>
      runs
        .map(([pieces, times]) => pieces.join('').repeat(times).slice(0, length))
        .join('')
        .slice(0, length),
    );

const marks = fc.oneof(fc.constantFrom(...' \n\t"\'`“”‘’.,:;-–/$%()@_*~aZ019\u0301\u200d\u00a0\ud800😀'), anyText);
const slackMarks = fc.oneof(marks, words('< > | <@U1> <@UBOT> <#C1| <!here> <http://a.b| &amp; &lt; & :a: ```'));

const QUESTIONS = grammarQuestions().map((question) => question.split(' '));
const question = fc.constantFrom(...QUESTIONS);
const fragment = fc.tuple(question, fc.nat(4), fc.nat(6)).map(([all, from, more]) => all.slice(from, from + more + 1));
const odd =
  words(`0 -1 1e999 99999999999999999999 0.000001 1/0 2026-02-30 31/12/9999 0000 constructor __proto__ toString
  ' " \\ % _ ; -- ( ) not no and or than by per top those it their me 1 2 yes undo means set delete add to tikets`);
const spliced = fc.array(fc.oneof(question, fragment, fragment, fc.tuple(odd), fc.tuple(odd), fc.tuple(anyText)), {
  minLength: 1,
  maxLength: 3,
});
const message = fc.oneof(
  { weight: 60, arbitrary: spliced.map((parts) => parts.flat().join(' ')) },
  {
    weight: 1,
    arbitrary: strung(
      fc.oneof(
        fragment.map((part) => `${part.join(' ')} `),
        marks,
      ),
      1000,
    ),
  },
);

const ROWS = [
  ['Name', 'Price', 'Sown'],
  ['Fern', 1.5, { value: 46082, format: 14 }],
  ['Ivy', 2, '1/2/26'],
];
const PARTS = workbookParts([{ rows: ROWS, merges: ['B2:B3'] }]);
const SAMPLES = {
  'plants.csv': Buffer.from('Name;Price;Sown\r\n"Fé;rn";1.234,5;01.02.2026 10:00\r\nIvy;(3);N/A\r\nTotal;1.231,5;\r\n'),
  'plants.xlsx': Buffer.from(zip(PARTS)),
  'plants.db': await inFolder({}, (folder) => {
    const connection = openSqlite(join(folder, 'plants.db'));
    connection.exec(`PRAGMA page_size = 512; CREATE TABLE plants (name TEXT, price REAL);
      INSERT INTO plants VALUES ('Fern', 1.5), ('Ivy', 2)`);
    connection.close();
    return readFileSync(join(folder, 'plants.db'));
  }),
};
const splice = fc.record({
  at: fc.nat(5000),
  cut: fc.constantFrom(0, 1, 1, 1, 20, 5000),
  put: fc.oneof(fc.constantFrom(...'09AZ-.",;\n\r\0\xff<>'), words('<row> <c> </c> 1048576 XFD &#x0;')),
  times: fc.constantFrom(1, 1, 1, 8, 20_000),
});
const damaged = (content, splices) =>
  splices.reduce((bytes, { at, cut, put, times }) => {
    const place = at % (bytes.length + 1);
    return Buffer.concat([
      bytes.subarray(0, place),
      Buffer.from(put.repeat(times), 'latin1'),
      bytes.subarray(place + cut),
    ]);
  }, Buffer.from(content));

const bot = await open(join(import.meta.dirname, '../../examples/company'), { now: new Date('2026-12-16') });
let conversations = 0;

/** Each input must be dealt with, or refused on purpose, within so much CPU time. */
export const TARGETS = {
  tokeniser: {
    inputs: strung(marks, 1000),
    runs: 300,
    cpuSeconds: 1,
    attempt(text) {
      for (const { text: typed, start, end } of tokenise(text)) assert.equal(typed, text.slice(start, end));
    },
  },
  'Slack text': {
    inputs: strung(slackMarks, 50_000),
    runs: 100,
    cpuSeconds: 1,
    attempt: (text) => assert(decodeText(text, 'UBOT').length <= text.length),
  },
  files: {
    inputs: fc.tuple(
      fc.oneof(fc.constantFrom(...Object.keys(SAMPLES)), fc.constantFrom(...Object.keys(PARTS))),
      fc.array(splice, { minLength: 1, maxLength: 3 }),
    ),
    runs: 60,
    cpuSeconds: 5,
    attempt([name, splices]) {
      const files = SAMPLES[name]
        ? { [name]: damaged(SAMPLES[name], splices) }
        : { 'plants.xlsx': zip({ ...PARTS, [name]: damaged(PARTS[name], splices).toString() }) };
      return inFolder(files, (folder, [file]) =>
        openData(file, { cacheDir: join(folder, 'cache') }).then(
          (dataset) => dataset.close(),
          (error) =>
            assert(
              error instanceof DataError && !/is not (a f|iter)|of undefined|call stack/.test(error.message),
              error,
            ),
        ),
      );
    },
  },
  turns: {
    inputs: fc.array(message, { minLength: 1, maxLength: 4 }),
    runs: 50,
    cpuSeconds: 15,
    async attempt(texts) {
      const conversation = String(conversations++);
      for (const text of texts) {
        const reply = await bot.say(text, { conversation });
        assert.notEqual(reply.kind, 'error', reply.text);
        assert.doesNotMatch(`${reply.text} ${reply.understood ?? ''}`, /\bundefined\b|\bNaN\b|\[object |native code/);
      }
    },
  },
};

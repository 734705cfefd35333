import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decide } from '../../../domain/dialogue/deciding.ts';
import { isWord } from '../../../domain/english/morphology.ts';
import { actExamples, actStage, hasFields } from '../../../training/act-examples.ts';

const stage = await actStage();
const actOf = async (text, after) => (await decide(await stage(text, after))).act;
const examples = actExamples();
const meant = examples.filter(({ act }) => act);

test.for(meant)('"$said" is the act $act.kind', async ({ said, after, act }) => {
  expect(await actOf(said, after)).toMatchObject(act);
});

test.for(examples.filter(({ never }) => never))(
  '"$said" is not the act $never.kind',
  async ({ said, after, never }) => {
    expect(hasFields(await actOf(said, after), never)).toBe(false);
  },
);

const FILLERS = ['um', 'uh', 'please', 'hmm'];
const ASIDES = ['sorry to be a pain', 'my boss is asking', 'quick one for you', 'if you get a chance'];

/** A question inside an instruction keeps its filler for its own parse. A change is what it would do, whatever its verb. */
const essence = (act) =>
  act.kind === 'change'
    ? act.rivals[0].map(({ things, settings }) => [things, settings.map(({ attribute, value }) => [attribute, value])])
    : JSON.parse(
        JSON.stringify(act).replace(new RegExp(`\\b(${FILLERS.join('|')}) | (${FILLERS.join('|')})\\b`, 'g'), ''),
      );

const staysTheSame = (garble) =>
  fc.assert(
    fc.asyncProperty(fc.constantFrom(...meant), fc.nat(), fc.nat(), async ({ said, after }, one, other) => {
      const clean = await actOf(said, after);
      const messy = garble(said, one, other, clean);
      fc.pre(messy !== undefined);
      expect([messy, essence(await actOf(messy, after))]).toEqual([messy, essence(clean)]);
    }),
    { seed: 1981, numRuns: Number(process.env.PARSLEY_ACT_RUNS ?? 150) },
  );

/** The places of the words that are the act's own, and no name, phrase or question that it carries as typed. */
const ownWords = (words, act) => {
  const carried = [
    act.name,
    act.phrase,
    act.english,
    act.wording,
    act.what,
    act.saved,
    ...(act.uses ?? []).flatMap(({ name, to }) => [name, to]),
  ];
  return words.flatMap((word, at) => (carried.some((text) => text?.split(' ').includes(word)) ? [] : at));
};

test('filler changes the meaning of no act', () =>
  staysTheSame((said, place, filler, act) => {
    const words = said.split(' ');
    const places = [0, words.length, ...ownWords(words, act)];
    return words.toSpliced(places[place % places.length], 0, FILLERS[filler % FILLERS.length]).join(' ');
  }));

test('an aside changes the meaning of no act', () =>
  staysTheSame((said, place, which) => {
    const aside = ASIDES[which % ASIDES.length];
    return [`${aside}, ${said}`, `${said}, ${aside}`, `${said} (${aside})`][place % 3];
  }));

test('one slip changes the meaning of no act', () =>
  staysTheSame((said, place, letter, act) => {
    const words = said.split(' ');
    // A value that is to be written is taken as typed, and the one near it is offered.
    const long = ownWords(words, act).filter(
      (at) => /^[a-z]{5,}$/.test(words[at]) && !['urgent', 'closed'].includes(words[at]),
    );
    const at = long[place % long.length];
    const [word = '', cut = 1 + (letter % (word.length - 2))] = [words[at]];
    const slip = word.slice(0, cut) + word[cut + 1] + word[cut] + word.slice(cut + 2);
    return word && !isWord(slip) ? words.with(at, slip).join(' ') : undefined;
  }));

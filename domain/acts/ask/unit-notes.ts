/** What a reply says of currencies and units, and of text that was asked about as a number. */

import type { Attribute } from '../../catalog/catalog.ts';
import { currencyCode } from '../../catalog/values/currency-codes.ts';
import { soundsLikeMoney } from '../../catalog/values/units.ts';
import { plural } from '../../english/index.ts';
import { currencyIn } from '../../grammar/changes/values.ts';
import { same } from '../../meaning/canonical.ts';
import { conceptsIn } from '../../meaning/concepts.ts';
import { addsCurrencies, mixedIn, perCurrency, rateOf } from '../../meaning/currencies.ts';
import type { Question } from '../../meaning/graph.ts';
import { quoted } from '../../meaning/paraphrase/names.ts';
import { scaleOf } from '../../meaning/scales.ts';
import type { Schema } from '../../meaning/schema.ts';
import { attributeTerm, sourceOf } from '../../meaning/terms.ts';
import type { Parse } from '../../parser/parse.ts';
import type { Outcome } from '../../sql/running.ts';
import { textOf } from '../../text/tokens.ts';

const MIXED = 'Those amounts are in several currencies, and I have no rates to convert them.';
const FIGURES = new Set('quantity weight score population age height distance duration hours length'.split(' '));
const RECKONING =
  /^(total|sum|average|avg|mean|median|highest|lowest|largest|smallest|biggest|max|min|m(ax|in)imum|top)$/;

function currencyNote(meant: Question, question: Question, schema: Schema): string[] {
  const [mixed] = mixedIn(meant, schema);
  if (!mixed) return [];
  if (addsCurrencies(question, schema)) return [`${MIXED} These figures mix them.`];
  const start = `${mixed.column} is in several currencies, so`;
  if (mixedIn(question, schema).length === 0) {
    const twin = schema.findAttribute(mixed.converted ?? '');
    if (twin?.entity === mixed.entity) return [`${start} I went by ${twin.column}.`];
    const rate = rateOf(mixed, schema);
    return [`${start} I converted it to ${rate?.converts?.into} at each row's ${rate?.column}.`];
  }
  if (!same(meant, question)) return [`${start} each is taken apart.`];
  const isTested =
    mixedIn(question.things, schema).length > 0 && !conceptsIn(question.things).has(mixed.currencyFrom ?? '');
  return isTested ? [`${start} each amount is taken in its own.`] : [];
}

export function unitNotes(meant: Question, { answered, columns }: Outcome, schema: Schema): string[] {
  const units = columns.flatMap((term) => {
    const { encoding, column } = sourceOf(term, schema) ?? {};
    return encoding?.kind === 'quantity' && encoding.unit ? `${column} is in ${plural(encoding.unit)}.` : [];
  });
  return [...currencyNote(meant, answered, schema), ...new Set(units)];
}

const soundsLikeFigure = (words: readonly string[]): boolean =>
  soundsLikeMoney(words.slice(-1)) || FIGURES.has(words.at(-1) ?? '');

/** The column of text that a message wants added up or ranked, though its name promised numbers. */
function textAsNumber({ sentence, readings }: Parse): Attribute | undefined {
  const { schema, mentions } = sentence;
  const named = mentions.filter(({ whole, literal }) => whole && literal);
  const rank = readings[0]?.question.things.rank;
  const ranked = rank && sourceOf(rank.term, schema);
  const reckoned = named.flatMap(({ start, end, name }) => {
    const hasRival = named.some(
      (other) => other.start <= start && end <= other.end && other.name.attribute?.type !== 'text',
    );
    return RECKONING.test(sentence.word(start - 1)) && !hasRival ? (name.attribute ?? []) : [];
  });
  return [...reckoned, ...(ranked ? [ranked] : [])].find(
    ({ id, type, words }) => type === 'text' && soundsLikeFigure(words) && !scaleOf(attributeTerm(id), schema),
  );
}

/** "Over €500", where the amounts that are tested are all in dollars. */
function otherCurrency({ sentence: { numbers, tokens, schema }, readings: [best] }: Parse): string | undefined {
  const amounts = [...conceptsIn(best?.question.things)]
    .flatMap((id) => schema.findAttribute(id) ?? [])
    .filter(({ unit }) => unit === 'money');
  for (const { start, end, unit } of numbers) {
    const { currencies: said } = unit === 'money' ? currencyIn(textOf(tokens.slice(start, end)), {}) : {};
    const isOther = ({ currency, currencyFrom }: Attribute): boolean =>
      !!currency && !currencyFrom && !said?.includes(currencyCode(currency));
    if (said && amounts[0]?.currency && amounts.every(isOther))
      return `${amounts[0].column} is in ${currencyCode(amounts[0].currency)}, not ${said[0]}, and I convert nothing. Give the figure in that, or alone.`;
  }
  return undefined;
}

/** Why the figures that a message asks for cannot be worked out. */
export function unreckonable(parse: Parse): string | undefined {
  const [{ schema }, [best]] = [parse.sentence, parse.readings];
  if (best && addsCurrencies(perCurrency(best.question, schema), schema)) return `${MIXED} Ask about one currency.`;
  const text = textAsNumber(parse);
  if (!text) return otherCurrency(parse);
  const word = text.values.find((value) => !/^\W?\d[\d.,]*$/.test(String(value)));
  const holds = word === undefined ? 'has no numbers in it' : `holds text such as ${quoted(String(word))}`;
  return [`${text.column} ${holds}, so I can't add it up or rank by it.`, text.caveat ?? []].flat().join(' ');
}

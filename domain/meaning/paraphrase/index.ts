import { same } from '../canonical.ts';
import { isConstrained } from '../conditions.ts';
import type { Order, Question, Term } from '../graph.ts';
import type { Schema } from '../schema.ts';
import { someLeaf } from '../terms.ts';
import { capitalised, listed } from './names.ts';
import { shortFormOf } from './questions.ts';
import { describeTerm } from './terms.ts';
import { describeThings } from './things.ts';

function describeOrder({ term, direction }: Order, schema: Schema): string {
  return `${describeTerm(term, schema)} ${direction === 'high' ? 'descending' : 'ascending'}`;
}

const isOwnCount = (term: Term): boolean =>
  term.kind === 'aggregate' && !term.term && !term.per && term.path?.length === 0 && term.things.where.length === 0;

function spelledOut({ things, show, distinct }: Question, schema: Schema): string {
  const asked = show.filter((term) => !things.by?.some((key) => same(key, term)));
  const isPart = (term: Term): boolean =>
    term.kind === 'share' && show.some((other) => same(other, term.term)) && term.where.length === 0;
  const terms = (asked.length > 0 ? asked : show).map((term, index, all) =>
    isOwnCount(term) && index === all.length - 1 ? 'number' : describeTerm(term, schema, isPart(term)),
  );
  const [first] = show;
  const isEach = first?.kind === 'thing' && first.path.length === 0 && show.length > 1 && !things.by;
  const rows = describeThings(things, schema, undefined, 'main');
  const isWholeShare = show.length === 1 && first?.kind === 'share';
  // Each figure already names its own rows.
  const isSelfContained =
    !isConstrained(things) &&
    show.length > 0 &&
    show.every((term) => !someLeaf(term, (leaf) => leaf.kind !== 'aggregate' || !isConstrained(leaf.things)));
  return isSelfContained
    ? listed(terms, 'and')
    : isEach
      ? `${listed(terms.slice(1), 'and')} for each of the ${rows}`
      : terms.length > 0
        ? `${distinct ? 'different ' : ''}${listed(terms, 'and')}${isWholeShare ? ', among' : ' of'} ${rows}`
        : rows;
}

export function describeQuestion(question: Question, schema: Schema): string {
  const { order, whether } = question;
  const body = (question.things.from ? undefined : shortFormOf(question, schema)) ?? spelledOut(question, schema);
  const sorting =
    order.length > 0
      ? `, sorted by ${listed(
          order.map((each) => describeOrder(each, schema)),
          'and',
        )}`
      : '';
  return `${whether ? 'are there ' : ''}${body}${sorting}`;
}

/** What a question means, in English that is built from the meaning alone. */
export const paraphrase = (question: Question, schema: Schema): string =>
  capitalised(describeQuestion(question, schema));

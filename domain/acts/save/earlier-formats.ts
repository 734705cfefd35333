/** Questions of the first format compared columns with their cells as stored: cents, `1:30`, `50 Cr`, Unix times. */
import type { Attribute } from '../../catalog/catalog.ts';
import { areAsked, asAsked, isConverted } from '../../catalog/values/earlier.ts';
import { same } from '../../meaning/canonical.ts';
import type { Comparison, Condition, Term } from '../../meaning/graph.ts';
import type { Schema } from '../../meaning/schema.ts';
import { substituted } from '../../meaning/substitution.ts';
import { sourceOf } from '../../meaning/terms.ts';
import { decodeDate } from '../../tidy/cells/encodings.ts';

const HUNDRED: Term = { kind: 'constant', value: 100 };

const secondAfter = (iso: string): string => new Date(Date.parse(`${iso}Z`) + 1000).toISOString().slice(0, 19);

function onNumbers(condition: Condition, source: Attribute): Condition | undefined {
  const asked = (figure: number): number => Number(asAsked(figure, source));
  switch (condition.kind) {
    case 'is': {
      const values = areAsked(condition.values, source);
      return values.every((value) => typeof value === 'number') ? { ...condition, values } : undefined;
    }
    case 'between':
      return { ...condition, low: asked(condition.low), high: asked(condition.high) };
    case 'compare':
      return condition.to.kind === 'constant'
        ? { ...condition, to: { ...condition.to, value: asked(condition.to.value) } }
        : condition;
    default:
      return undefined;
  }
}

function onDates(condition: Condition, { encoding, hasTime }: Attribute, timeZone: string): Condition | undefined {
  function during(term: Term, ...bounds: [Comparison, string | number][]): Condition | undefined {
    const period: { from?: string; to?: string } = {};
    for (const [comparison, cell] of bounds) {
      const iso = encoding && decodeDate(cell, encoding, true, hasTime ? timeZone : 'UTC');
      if (!iso) return undefined;
      const moment = iso.includes('T') ? iso : `${iso}T00:00:00`;
      if (comparison[0] !== '<') period.from = comparison === '>' ? secondAfter(moment) : moment;
      if (comparison[0] !== '>') period.to = comparison === '<' ? moment : secondAfter(moment);
    }
    return { kind: 'during', term, ...period };
  }
  switch (condition.kind) {
    case 'is': {
      const conditions = condition.values.flatMap((value) => during(condition.term, ['=', value]) ?? []);
      return conditions.length === condition.values.length ? { kind: 'any', conditions } : undefined;
    }
    case 'between':
      return during(condition.term, ['>=', condition.low], ['<=', condition.high]);
    case 'compare':
      return condition.to.kind === 'constant'
        ? during(condition.term, [condition.comparison, condition.to.value])
        : condition;
    default:
      return undefined;
  }
}

/** The same meaning in the values that people ask about. Nothing if it cannot be said in them, as "contains Cr" cannot. */
export function upgraded<Meaning>(meaning: Meaning, schema: Schema, timeZone: string): Meaning | undefined {
  let isLost = false;
  const result = substituted(meaning, (part) => {
    const each = part as Condition | Term;
    // Whoever wanted dollars divided by 100.
    if (each.kind === 'arithmetic' && each.operation === '/' && same(each.right, HUNDRED))
      return sourceOf(each.left, schema)?.encoding?.kind === 'cents' ? each.left : undefined;
    if (each.kind !== 'is' && each.kind !== 'between' && each.kind !== 'compare' && each.kind !== 'text')
      return undefined;
    const source = sourceOf(each.term, schema);
    if (!source || !isConverted(source)) return undefined;
    const condition = source.type === 'date' ? onDates(each, source, timeZone) : onNumbers(each, source);
    isLost ||= !condition;
    return condition === each ? undefined : condition;
  });
  return isLost ? undefined : result;
}

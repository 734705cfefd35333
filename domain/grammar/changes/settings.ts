/** Pairs attributes with their new values, in whichever order they are said. */

import type { Attribute } from '../../catalog/catalog.ts';
import { factsOf } from '../../english/word-facts.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import type { Clause, Setting, Wording } from '../../meaning/commands/clause.ts';
import { DECLARATIONS } from '../../meaning/commands/declarations.ts';
import { isConstrained } from '../../meaning/conditions.ts';
import { roleOf } from '../../meaning/frames/frames.ts';
import { storedRows } from '../../meaning/inner-paths.ts';
import type { Schema } from '../../meaning/schema.ts';
import { attributeTerm } from '../../meaning/terms.ts';
import { fold } from '../../text/fold.ts';
import { chain, just, marked, type Options } from '../rule.ts';
import { guessing, isNewPlace, isSlipFor } from './guessing.ts';
import { defaultFor, type Fit, fitted, shiftOf, type Values, valuesOf } from './values.ts';

type Said = NonNullable<Setting['said']>;
type Bar = (fit: Fit, attribute: Attribute) => boolean;

function fitting({ filler, as }: Said, attribute: Attribute, clause: Clause, sentence: Sentence): Values {
  // What is taken from a row is not what its cell becomes.
  if (clause.command === 'debit' && attribute.type === 'text') return [];
  if (filler.kind === 'wording')
    return as === 'amount' && (attribute.type !== 'text' || /\d/.test(filler.text))
      ? shiftOf(filler, attribute, DECLARATIONS[clause.command].sign ?? 1)
      : valuesOf(filler, attribute, sentence);
  const [things, { bare }] = [storedRows(filler.things, sentence.schema.unfolded), filler];
  if (as !== 'value' || sentence.schema.referenceOf(attribute.id)?.to !== things.entity || !isConstrained(things))
    return [];
  const role = bare ? roleOf(attributeTerm(bare), sentence.schema) : 'description';
  return fitted({ kind: 'row', things }, 'row', `filler:row:${role}`);
}

/** The clause with one more setting. Only a default may be said again. */
function having(clause: Clause, setting: Setting): Clause | undefined {
  const isRival = ({ attribute }: Setting): boolean => attribute === setting.attribute;
  if (clause.settings.some((each) => isRival(each) && each.value && !each.isDefault)) return undefined;
  return { ...clause, settings: [...clause.settings.filter((each) => !isRival(each)), setting] };
}

/** The clause with what was said as an attribute's value, in each way that suits it well enough. */
function bound(clause: Clause, said: Said, attribute: Attribute, sentence: Sentence, allows?: Bar): Options<Clause> {
  const values = fitting(said, attribute, clause, sentence).filter(({ fit }) => allows?.(fit, attribute) ?? true);
  return chain(values, (value) => just(having(clause, { attribute: attribute.id, value })));
}

/** "Rename Whisk", in a table of order lines, is said of the product. */
function labelFor({ entity = '', things }: Clause, schema: Schema): readonly string[] {
  const [only, second] = things?.where ?? [];
  const inner =
    only?.kind === 'related' && only.step && !second && schema.crossing(only.step).link.inner
      ? only.things.entity
      : undefined;
  return (inner ? schema.unfolded.entity(inner) : schema.entity(entity)).label;
}

/** A first and a last name are said as one. */
function named(clause: Clause, said: Said, sentence: Sentence): Options<Clause> {
  const label = labelFor(clause, sentence.schema);
  if (said.filler.kind !== 'wording') return [];
  const words = said.filler.text.split(' ');
  const parts =
    label.length > 1 ? [words.slice(0, -1).join(' '), ...words.slice(-1)].filter(Boolean) : [said.filler.text];
  const ids = parts.length > 1 ? [label[0], label.at(-1)] : label.slice(0, 1);
  const result = ids.reduce<Clause | undefined>(
    (sofar, attribute, index) =>
      sofar && having(sofar, { attribute, value: { kind: 'cell', cell: parts[index] ?? null, isNew: true } }),
    clause,
  );
  return just(ids.length > 0 && result, 'filler:name');
}

const isDoubtful = ({ value, isDefault }: Setting): boolean =>
  !isDefault && (value?.kind === 'broken' || (value?.kind === 'cell' && value.isNew === true));

/** With no attribute named, the value says which is meant. A new value can say so only where a marker sets it off. */
function guessed(clause: Clause, said: Said, isMarked: boolean, sentence: Sentence): Options<Clause> {
  if (said.as === 'name' || clause.command === 'rename') return named(clause, said, sentence);
  const { fits, result } = DECLARATIONS[clause.command];
  const isDefault = ({ id }: Attribute): boolean =>
    clause.settings.some((each) => each.attribute === id && each.isDefault);
  const isInDoubt = clause.settings.some(isDoubtful);
  if (result === 'update' && !isMarked && isInDoubt) return [];
  const allows: Bar = (fit, attribute) => {
    if (fit === 'misfit' || fit === 'key') return fit === 'key' && result === 'update' && isMarked;
    if (fit !== 'new') return fit !== 'stranger' || (isMarked && !isInDoubt);
    if (isSlipFor(said.filler, attribute, sentence)) return true;
    return isMarked && (result === 'update' ? attribute.role !== 'text' : isNewPlace(said.filler, attribute, sentence));
  };
  const { attributes } = sentence.schema.entity(clause.entity as string);
  const candidates = attributes.filter((each) => fits(each, sentence.schema) || isDefault(each));
  return candidates.flatMap((each) =>
    marked(bound(clause, said, each, sentence, allows), ...guessing(clause, each, sentence, said.filler)),
  );
}

export const openSetting = ({ settings }: Clause): Setting | undefined =>
  settings.find(({ attribute, value }) => attribute && !value);

export function withValue(clause: Clause, said: Said, isMarked: boolean, sentence: Sentence): Options<Clause> {
  const open = openSetting(clause)?.attribute;
  const isLabel = open !== undefined && sentence.schema.entity(clause.entity as string).label[0] === open;
  if (open) return said.as === 'name' && !isLabel ? [] : bound(clause, said, sentence.schema.attribute(open), sentence);
  if (clause.entity) return guessed(clause, said, isMarked, sentence);
  return just(clause.settings.length < 2 && { ...clause, settings: [...clause.settings, { said }] });
}

/** "Paid on 14 December", "closed yesterday": the day goes in the column that is named after the state. */
export function withDayOfState(clause: Clause, filler: Wording, sentence: Sentence): Options<Clause> {
  const { attribute: id, value } = clause.settings.at(-1) ?? {};
  if (!id || value?.kind !== 'cell' || value.isNew) return [];
  const { entity, type, words, states } = sentence.schema.attribute(id);
  const state = type === 'flag' ? (states?.yes.includes(value.cell) ? words : []) : [fold(String(value.cell))];
  const lemmas = state.map((word) => factsOf(word).lemma);
  const isOfState = ({ type, words }: Attribute): boolean =>
    type === 'date' && words.some((word) => lemmas.includes(factsOf(word).lemma));
  const dates = sentence.schema.entity(entity).attributes.filter(isOfState);
  const dated = dates.flatMap((date) =>
    bound(clause, { filler, as: 'value' }, date, sentence, (fit) => fit === 'typed'),
  );
  return marked(dated, 'case:day-of-state');
}

/** Binds what was said before the table was known. */
export function withEntity(clause: Clause, entity: string, sentence: Sentence): Options<Clause> {
  if (clause.entity) return just(clause.entity === entity && clause);
  return clause.settings.reduce(
    (options, { said }) => chain(options, (each) => (said ? guessed(each, said, false, sentence) : just(each))),
    just<Clause>({ ...clause, entity, settings: [] }),
  );
}

export function withField(clause: Clause, id: string, sentence: Sentence): Options<Clause> {
  const attribute = sentence.schema.attribute(id);
  const { entity } = attribute;
  const said = clause.settings.at(-1)?.said;
  // Five hours. Words that would not fit were not said of it.
  if (said && said.as !== 'name')
    return chain(withEntity({ ...clause, settings: clause.settings.slice(0, -1) }, entity, sentence), (each) =>
      bound(each, said, attribute, sentence, (fit) => fit !== 'misfit' && fit !== 'stranger'),
    );
  const declared = DECLARATIONS[clause.command];
  // "Add breakfast to BK-1"
  const toggle = attribute.type === 'flag' && !said ? declared.flag : undefined;
  const value = defaultFor(toggle ?? declared.default, attribute);
  return chain(withEntity(clause, entity, sentence), (each) => {
    const isFree = !openSetting(each) || openSetting(each)?.isDefault;
    return just(isFree && having(each, { attribute: id, value }), toggle && 'field:toggled');
  });
}

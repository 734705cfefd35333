import type { Attribute } from '../../catalog/catalog.ts';
import { wordSet } from '../../text/word-lists.ts';
import type { Schema } from '../schema.ts';

/**
 * `object` is the rows acted on, `field` their attribute, `value` what it becomes, `source` what it was and `amount` how
 * far it moves. A new row has a `table` and a `name`, and `holder` is what a row is taken out of.
 */
export type Case = 'object' | 'field' | 'value' | 'source' | 'amount' | 'table' | 'name' | 'holder';

/** A command as an entity (MULTIPAR). The grammar knows no command but through these. */
export interface Declaration {
  /** Verbs that can only be this command. Phrases are parted by commas. */
  readonly heads?: string;
  /** Verbs that may also begin a question or a follow-up. */
  readonly doubtfulHeads?: string;
  /** Nouns that name it after a light verb: "give it a boost". */
  readonly nouns?: string;
  /** The words that may mark each case, the usual one first. `-` is no marker. */
  readonly cases: Partial<Record<Case, string>>;
  /** The attributes that it may mean when none is named. */
  readonly fits: (attribute: Attribute, schema: Schema) => boolean;
  /** The value when none is said. */
  readonly default?: 'empty' | 'speaker' | 'yes' | 'no' | 'double' | 'half';
  /** The value of a flag that is named with none. */
  readonly flag?: 'yes' | 'no';
  readonly sign?: 1 | -1;
  /** It reads like a question too, so it needs rows that are named, and no question mark. */
  readonly needsNamedRows?: boolean;
  readonly result: 'insert' | 'update' | 'delete';
}

const isIdentity = ({ id, entity }: Attribute, schema: Schema): boolean =>
  !schema.referenceOf(id) && [...schema.entity(entity).key, ...schema.entity(entity).label].includes(id);
const isProperty: Declaration['fits'] = (attribute, schema) => !isIdentity(attribute, schema);
const isPlace: Declaration['fits'] = (attribute, schema) =>
  schema.referenceOf(attribute.id) !== undefined ||
  (isProperty(attribute, schema) && ['category', 'name', 'date'].includes(attribute.role));
const isHolder: Declaration['fits'] = (attribute, schema) =>
  isPlace(attribute, schema) && (attribute.kind === 'person' || attribute.role === 'name');
const isAmount: Declaration['fits'] = ({ role }) => role === 'measure' || role === 'date' || role === 'category';

const OWNER = '- of for on in to where if';
const shifting = {
  cases: { object: OWNER, field: "- 's", amount: 'by - of', value: 'to', source: 'from' },
  fits: isAmount,
  result: 'update',
} as const;
const transferring = {
  fits: isAmount,
  result: 'update',
  cases: { amount: '- of', field: "- 's of to from", object: `${OWNER} from` },
} as const;

const presetting = { cases: { object: OWNER, field: "- 's" }, fits: () => false, result: 'update' } as const;

const declarations = {
  set: {
    heads: 'set, update, edit, modify, amend',
    doubtfulHeads: 'change, switch, correct, fix',
    cases: { object: OWNER, field: "- 's with", value: 'to as = : is be -', source: 'from' },
    fits: isProperty,
    result: 'update',
  },
  mark: {
    heads: 'mark',
    doubtfulHeads: 'make, flag, label, tag, should be, needs to be, need to be',
    cases: { object: OWNER, field: "- 's as", value: '- as to be on' },
    fits: isProperty,
    result: 'update',
  },
  state: {
    doubtfulHeads: 'is now, are now, has now been, has been, have been, just got, got, now, - >, →, =>',
    cases: { object: '-', field: "- 's", value: '- to in on at with as' },
    fits: isProperty,
    flag: 'yes',
    needsNamedRows: true,
    result: 'update',
  },
  retract: {
    ...presetting,
    doubtfulHeads: 'is no longer, are no longer',
    default: 'empty',
    flag: 'no',
    needsNamedRows: true,
  },
  relocate: {
    doubtfulHeads: 'is moving, are moving, has moved, have moved, has been moved, moved, moves',
    cases: { object: '-', field: 'to into', value: 'to into', source: 'from' },
    fits: isPlace,
    needsNamedRows: true,
    result: 'update',
  },
  give: {
    doubtfulHeads: 'give, grant',
    cases: { object: '- to', field: '-', value: '- of' },
    fits: isProperty,
    needsNamedRows: true,
    result: 'update',
  },
  replace: {
    doubtfulHeads: 'replace',
    cases: { object: 'on in for of', field: 'as', value: 'with by', source: '-' },
    fits: isPlace,
    needsNamedRows: true,
    result: 'update',
  },
  detach: {
    doubtfulHeads: 'take off, take out',
    cases: { object: '-', holder: '- of' },
    fits: () => false,
    needsNamedRows: true,
    result: 'update',
  },
  rename: {
    heads: 'rename, retitle',
    cases: { object: '-', value: 'to as -' },
    fits: ({ id, entity }, schema) => schema.entity(entity).label[0] === id,
    result: 'update',
  },
  move: {
    heads: 'move, transfer, relocate, reschedule',
    doubtfulHeads: 'put, place, shift, add, upgrade, downgrade, promote, demote',
    cases: { object: OWNER, field: "to into 's - on", value: 'to into in under on onto -', source: 'from' },
    fits: isPlace,
    flag: 'yes',
    result: 'update',
  },
  assign: {
    heads: 'assign, reassign, re - assign, allocate, reallocate, delegate',
    doubtfulHeads: 'give, hand, pass',
    cases: { object: OWNER, field: 'as', value: 'to -', source: 'from' },
    fits: isPlace,
    result: 'update',
  },
  claim: {
    doubtfulHeads: 'claim, take, take over',
    cases: { object: '-' },
    fits: isHolder,
    default: 'speaker',
    result: 'update',
  },
  unassign: {
    heads: 'unassign, deassign',
    cases: { object: '- from', source: 'from -' },
    fits: isHolder,
    default: 'empty',
    result: 'update',
  },
  clear: {
    heads: 'unset',
    doubtfulHeads: 'clear, blank, empty, wipe, remove, delete, erase, take out',
    cases: { object: `${OWNER} from`, field: "- 's from of" },
    fits: () => false,
    default: 'empty',
    result: 'update',
  },
  enable: { ...presetting, heads: 'turn on, switch on', doubtfulHeads: 'enable, tick', default: 'yes' },
  disable: { ...presetting, heads: 'turn off, switch off', doubtfulHeads: 'disable, untick', default: 'no' },
  double: { ...presetting, doubtfulHeads: 'double', default: 'double' },
  halve: { ...presetting, heads: 'halve', default: 'half' },
  raise: {
    ...shifting,
    sign: 1,
    heads: 'raise, increase, increment',
    doubtfulHeads: 'bump, boost, extend, postpone, delay, push, put up, upgrade',
    nouns: 'raise, rise, increase, bump, boost',
  },
  lower: {
    ...shifting,
    sign: -1,
    heads: 'decrease, reduce, decrement',
    doubtfulHeads: 'lower, cut, drop, bring forward, put down, knock down, downgrade',
    nouns: 'cut, reduction, decrease',
  },
  credit: { ...transferring, sign: 1, flag: 'yes', doubtfulHeads: 'add, log' },
  debit: { ...transferring, sign: -1, flag: 'no', heads: 'subtract, deduct', doubtfulHeads: 'take, remove' },
  add: {
    heads: 'insert',
    doubtfulHeads: 'add, create, new, register, log, record, enter, make, open, file, raise',
    cases: {
      table: '- to into as in',
      name: 'called named titled - : about',
      field: '- with whose where as in at on for',
      value: '- for in at to from by on of as with = : is into onto',
    },
    fits: () => true,
    result: 'insert',
  },
  delete: {
    heads: 'delete, erase, purge, destroy',
    doubtfulHeads: 'remove, drop, get rid of',
    cases: { object: '- where if from', holder: 'from' },
    fits: () => false,
    result: 'delete',
  },
} as const satisfies Record<string, Declaration>;

export type CommandName = keyof typeof declarations;
export const DECLARATIONS: Readonly<Record<CommandName, Declaration>> = declarations;

/** Verbs that ask for a change. Where no command is declared for one, it is declined and not answered as a question. */
export const CHANGING =
  wordSet(`activate deactivate reactivate archive unarchive close reopen cancel approve reject resolve escalate subscribe unsubscribe
  ban block unblock suspend lock unlock merge duplicate restore reset overwrite truncate terminate publish unpublish`);

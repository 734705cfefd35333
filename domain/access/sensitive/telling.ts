/** What is said of the columns that are held back: to whoever asks about one, and to whoever runs Parsley. */
import type { Catalog } from '../../catalog/catalog.ts';
import { tableName } from '../../catalog/naming.ts';
import { listed, listedUpTo } from '../../meaning/paraphrase/names.ts';
import { limitsOf } from '../limits.ts';
import { heldBackBy, type Policy, type Sensitivity } from '../policy.ts';
import { fitted } from '../reshaped.ts';
import { sensitiveIn } from './find.ts';

export interface Held {
  readonly id: string;
  readonly table: string;
  readonly column: string;
  readonly kind: Sensitivity;
}

const NOUNS: Readonly<Record<Sensitivity, string>> = {
  credential: 'a credential',
  pay: 'pay',
  identifier: 'a personal identifier',
};

export const heldIn = ({ entities }: Catalog, held: ReadonlyMap<string, Sensitivity>): Held[] =>
  entities.flatMap((entity) =>
    entity.attributes.flatMap(({ id, column }) => {
      const kind = held.get(id);
      return kind ? { id, table: tableName(entity), column, kind } : [];
    }),
  );

const inYaml = (name: string): string => (/^\p{L}[\p{L}\d_ .-]*$/u.test(name) ? name : JSON.stringify(name));

function opening({ table, column, kind }: Held): string {
  const [key, name] = [inYaml(table), inYaml(column)];
  const rule = kind === 'credential' ? `has "${key}: { show: ${name} }"` : `shows ${table}`;
  return `with a rule in the access file that ${rule}, or for everyone with "tables: { ${key}: { columns: { ${name}: { hidden: false } } } }" in the vocabulary`;
}

export const whyHeld = (held: Held): string =>
  `I hold back ${held.column} of ${held.table} in Slack, since it looks like ${NOUNS[held.kind]}. Whoever runs Parsley can open it ${opening(held)}.`;

export const doneWithout = (columns: readonly Held[]): string =>
  `This leaves out ${listedUpTo([...new Set(columns.map(({ column }) => column))], 4)}, which I hold back in Slack.`;

const lines = (columns: readonly Held[]): string[] =>
  columns.map(({ table, column, kind }) => `  ${table}.${column} (${kind})`);

/** Lines that list the sensitive columns: those that some rule holds back, and those that one opens. None if there are none. */
export function heldBackReport(whole: Catalog, policy: Policy): string[] {
  const sensitive = sensitiveIn(whole);
  const fates = policy.rules.flatMap((rule, index) => {
    const [catalog, permit] = fitted(whole, { ...rule, identity: policy.identity ?? [], me: [] });
    const { hidden, named } = limitsOf(catalog, permit);
    const tables = { ...catalog, entities: catalog.entities.filter(({ id }) => !hidden.has(id)) };
    const isHeld = ({ id, kind }: Held): boolean => heldBackBy(policy).includes(kind) && !named.has(id);
    const shown = heldIn(tables, sensitive).filter(({ id }) => !hidden.has(id));
    return shown.map((held) => ({ ...held, rule: index + 1, isHeld: isHeld(held) }));
  });
  const once = (isHeld: boolean) => [
    ...new Map(fates.filter((each) => each.isHeld === isHeld).map((each) => [each.id, each])).values(),
  ];
  const [held, opened] = [once(true), once(false)];
  const rulesOf = ({ id }: Held): string[] =>
    fates.flatMap((each) => (each.id === id && !each.isHeld ? `${each.rule}` : []));
  return [
    ...(held[0]
      ? ['Held back in Slack:', ...lines(held), `Open one, such as ${held[0].column}, ${opening(held[0])}.`]
      : []),
    ...(opened[0] ? ['Sensitive, and shown by the access file:'] : []),
    ...opened.map((each) => `${lines([each])}, by rule ${listed(rulesOf(each), 'and')}`),
  ];
}

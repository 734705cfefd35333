export const RIGHTS = ['change', 'teach', 'upload', 'schedule'] as const;
export type Right = (typeof RIGHTS)[number];

export type Sensitivity = 'credential' | 'pay' | 'identifier';

/** The cell is one of some values, names the asker, or refers to a row that the asker may see. */
export type RowRule = readonly (string | number | boolean)[] | 'me' | 'visible';

/** Columns go by name. With no `columns`, all are shown but those in `hide`. */
export interface TableRule {
  readonly columns?: readonly string[];
  readonly hide?: readonly string[];
  /** Credentials that are not to be held back. Those under `columns` are not either. */
  readonly show?: readonly string[];
  readonly rows?: Readonly<Record<string, RowRule>>;
  /** Columns whose values may be known although only hidden rows have them. */
  readonly choices?: readonly string[];
}

/** Applies to everyone unless it has `people`, and everywhere unless it has `channels`. */
export interface Rule {
  readonly people?: readonly string[];
  readonly channels?: readonly string[];
  readonly tables: 'all' | Readonly<Record<string, TableRule>>;
  readonly may: readonly Right[];
}

/** The access file as plain data. The first rule that fits decides. */
export interface Policy {
  readonly rules: readonly Rule[];
  /** The columns, as `table.column`, by which a row that is referred to is known to be the asker's own. */
  readonly identity?: readonly string[];
  /** What the data calls a member, by their id or email address. */
  readonly names?: Readonly<Record<string, readonly string[]>>;
  /** Nobody wrote these rules, so they open nothing that is sensitive. */
  readonly isDefault?: boolean;
}

export interface Asker {
  readonly user: string;
  readonly email?: string;
  readonly channel: string;
  readonly isDirect: boolean;
}

/** What one person may see and do in one place. */
export interface Permit extends Pick<Rule, 'tables' | 'may'> {
  readonly identity: readonly string[];
  /** The cells that mean this person. Never their name in Slack, which they can change at will. */
  readonly me: readonly string[];
  /** Their id, if nobody else reads the reply. */
  readonly soleReader?: string;
  /** The kinds of column that stay hidden unless they are opened by name. */
  readonly holdsBack?: readonly Sensitivity[];
}

export const DIRECT = 'direct';
export const DEFAULT_POLICY: Policy = {
  rules: [{ tables: 'all', may: ['teach', 'upload', 'schedule'] }],
  isDefault: true,
};
export const EVERYTHING: Permit = { tables: 'all', may: RIGHTS, identity: [], me: [] };

/** A rule that shows a table opens its pay and identifiers. */
export const heldBackBy = ({ isDefault }: Policy): Sensitivity[] =>
  isDefault ? ['credential', 'pay', 'identifier'] : ['credential'];

/** Nothing if no rule fits, and then the asker is shown nothing. */
export function permitFor(policy: Policy, asker: Asker): Permit | undefined {
  const { rules, identity = [], names = {} } = policy;
  const ids = asker.email ? [asker.user, asker.email.toLowerCase()] : [asker.user];
  const places = asker.isDirect ? [asker.channel, DIRECT] : [asker.channel];
  const fits = (listed: readonly string[] | undefined, own: readonly string[]): boolean =>
    listed?.some((each) => own.includes(each)) ?? true;
  const rule = rules.find(({ people, channels }) => fits(people, ids) && fits(channels, places));
  const me = [...ids, ...ids.flatMap((id) => names[id] ?? [])];
  const soleReader = asker.isDirect ? asker.user : undefined;
  return rule && { tables: rule.tables, may: rule.may, identity, me, soleReader, holdsBack: heldBackBy(policy) };
}

const ACTS: Readonly<Record<Right, string>> = {
  change: 'change the data',
  teach: 'change the words that I know',
  upload: 'add or remove files',
  schedule: 'schedule questions',
};

/** Why this may not be done, or nothing if it may. */
export function denial({ may }: Pick<Permit, 'may'>, right: Right): string | undefined {
  return may.includes(right) ? undefined : `You may not ${ACTS[right]} here. Whoever runs Parsley says who may.`;
}

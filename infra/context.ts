import { plainName } from '../domain/catalog/naming.ts';
import { DataError } from '../functions/sources/error.ts';
import { nearest } from '../functions/sources/vocabulary/resolver.ts';

/** Each `-c` option, with other words that could be taken for it. */
const OPTIONS = {
  name: ['stack'],
  data: ['tables', 'source'],
  vocabulary: ['vocab', 'words'],
  access: ['rules', 'policy', 'acl', 'permissions'],
  postgresSecret: ['postgres', 'pgSecret', 'postgresqlSecret'],
  postgresCa: ['pgCa', 'postgresCert'],
  write: ['writable'],
  followThreads: ['threads'],
  alarmTopic: ['alarms', 'topic'],
} as const;

type Name = keyof typeof OPTIONS;

const SWITCHES: readonly string[] = ['write', 'followThreads'] satisfies Name[];
/** What a value is, as in `accessFile`. */
const SUFFIX = /(?<=.)(file|path|dir|folder|ya?ml|arn|url|name|rules|policy|control)$/;

/** The option that a key is a slip for. Other keys may be the CDK's, or those of an organisation's tooling. */
function meantBy(key: string): Name | undefined {
  const spellings = [plainName(key), plainName(key).replace(SUFFIX, '')];
  const isSlip = (name: Name, spelling: string): boolean =>
    OPTIONS[name].some((other) => plainName(other) === spelling) ||
    (nearest(spelling, [name])?.steps ?? 0) <= (name.length > 5 ? 2 : 1);
  return (Object.keys(OPTIONS) as Name[]).find((name) => spellings.some((spelling) => isSlip(name, spelling)));
}

/** The values given as `-c name=value`. A slip is refused, as it would deploy a bot without its rules or vocabulary. */
export function readOptions(context: Readonly<Record<string, unknown>>): Partial<Record<Name, string>> {
  const entries = Object.entries(context).map(([key, value]) => [key, String(value)] as const);
  for (const [key, value] of entries) {
    const meant = Object.hasOwn(OPTIONS, key) ? undefined : meantBy(key);
    if (meant) throw new DataError(`There is no option -c ${key}. Did you mean -c ${meant}?`);
    if (SWITCHES.includes(key) && value !== 'true' && value !== 'false')
      throw new DataError(`-c ${key} is true or false, not "${value}".`);
  }
  return Object.fromEntries(entries.filter(([key]) => Object.hasOwn(OPTIONS, key)));
}

import { readFileSync } from 'node:fs';
import { DIRECT, type Policy, type Right, type Rule, type TableRule } from '../../../domain/access/policy.ts';
import type { Catalog } from '../../../domain/catalog/catalog.ts';
import { unreadable } from '../error.ts';
import { type Path, type Remark, suggestion } from '../vocabulary/resolver.ts';
import { listOf } from '../vocabulary/schema.ts';
import { readYaml } from '../yaml.ts';
import { misfits } from './check.ts';
import { type AccessFile, FORMAT, type RuleEntry, type TableEntry } from './schema.ts';

const MEMBER = /^[UW][A-Z0-9_]+$/;
const EMAIL = /^[^\s@]+@[^\s@]+$/;
const CHANNEL = /^[CGD][A-Z0-9_]+$/;

function tableRule({ columns, show, hide, choices, rows = {} }: TableEntry): TableRule {
  const tests = Object.entries(rows).map(([name, is]) => [name, is === 'me' || is === 'visible' ? is : listOf(is)]);
  return {
    columns: columns ? listOf(columns) : undefined,
    show: show ? listOf(show) : undefined,
    hide: listOf(hide),
    choices: listOf(choices),
    rows: Object.fromEntries(tests),
  };
}

function tablesOf({ tables }: RuleEntry): Rule['tables'] {
  if (tables === 'all') return tables;
  const entries =
    typeof tables === 'string' || Array.isArray(tables)
      ? listOf(tables).map((name) => [name, {}])
      : Object.entries(tables).map(([name, entry]) => [name, entry && entry !== 'all' ? tableRule(entry) : {}]);
  return Object.fromEntries(entries);
}

function policyOf(file: AccessFile, mistakes: Remark[]): Policy {
  function person(name: string, path: Path, groups: readonly string[] = []): string {
    if (!MEMBER.test(name) && !EMAIL.test(name))
      mistakes.push({ path, message: `"${name}" is no member id or email address.${suggestion(name, groups)}` });
    return EMAIL.test(name) ? name.toLowerCase() : name;
  }
  const groups = new Map(
    Object.entries(file.groups ?? {}).map(([name, members]) => [
      name,
      listOf(members).map((member) => person(member, ['groups', name])),
    ]),
  );
  const rules = file.rules.map((entry, index): Rule => {
    const at = (key: string): Path => ['rules', index, key];
    const [people, channels] = [listOf(entry.people), listOf(entry.channels)];
    for (const name of channels.filter((each) => each !== DIRECT && !CHANNEL.test(each))) {
      const message = `"${name}" is neither "${DIRECT}" nor a channel's id, which is at the foot of its About tab.`;
      mistakes.push({ path: at('channels'), message });
    }
    return {
      people:
        people.length > 0 && !people.includes('everyone')
          ? people.flatMap((name) => groups.get(name) ?? person(name, at('people'), [...groups.keys()]))
          : undefined,
      channels: channels.length > 0 ? channels : undefined,
      tables: tablesOf(entry),
      may: listOf(entry.may) as Right[],
    };
  });
  const names = Object.entries(file.names ?? {}).map(([who, known]) => [person(who, ['names', who]), listOf(known)]);
  return { rules, identity: listOf(file.identity), names: Object.fromEntries(names) };
}

/** With a catalog, the file's tables and columns are checked too. `name` is what the messages call the file. */
export function readPolicy(yaml: string, name: string, catalog?: Catalog): Policy {
  const { data, refusal } = readYaml(yaml, name, FORMAT);
  const mistakes: Remark[] = [];
  const policy = policyOf(data, mistakes);
  mistakes.push(...misfits(policy, catalog));
  if (mistakes.length > 0) throw refusal(mistakes);
  return policy;
}

export function readPolicyFile(file: string, catalog?: Catalog): Policy {
  try {
    return readPolicy(readFileSync(file, 'utf8'), file, catalog);
  } catch (error) {
    throw unreadable(file, error);
  }
}

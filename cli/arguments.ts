import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { PUBLISHED } from '../functions/uploads/published.ts';
import { type Clock, readClock } from './clock.ts';
import { type Command, type CommandName, commandTable, type OptionName, optionTable } from './commands.ts';
import { UsageError } from './errors.ts';
import { EXAMPLE } from './example.ts';

/** What a conversation is held over. */
export interface Settings extends Clock {
  readonly data: string;
  readonly vocabulary?: string;
  readonly state?: string;
  readonly writable?: boolean;
}

type ValueOf<Option> = Option extends { value: 'N' }
  ? number
  : Option extends { value: 'FIGURE=N' }
    ? readonly string[]
    : Option extends { value: string }
      ? string
      : true;

export type Options = { readonly [Name in OptionName]?: ValueOf<(typeof optionTable)[Name]> };

export interface Invocation {
  readonly command?: CommandName;
  readonly operand: string;
  readonly settings: Settings;
  readonly options: Options;
}

export function parseInvocation(args: readonly string[]): Invocation {
  const types = Object.entries(optionTable).map(([name, option]) => [
    name,
    { type: 'value' in option ? 'string' : 'boolean' },
  ]);
  const { tokens, positionals } = parseArgs({
    args: args[0] === 'help' ? ['--help', ...args.slice(1)] : [...args],
    options: { ...Object.fromEntries(types), help: { type: 'boolean', short: 'h' } },
    strict: false,
    tokens: true,
  });
  const [first, ...operands] = positionals;
  const command = commandNamed(first);

  const values: Record<string, unknown> = {};
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const name = optionNamed(token.name, token.rawName, command);
    // In `--data --json` the value was forgotten: the next option is not it.
    const given = !token.inlineValue && token.value?.startsWith('--') ? '' : token.value;
    values[name] = readValue(name, given, values[name]);
  }
  const options: Options = values;
  if (command && !options.help && !options.version) checkOperands(command, operands);
  return { command, operand: operands.join(' '), settings: settingsFrom(options), options };
}

/** A state folder that was restored from a deployment has the data that was published there. */
function publishedIn(state: string | undefined): string | undefined {
  const snapshot = state && join(state, PUBLISHED.snapshot);
  return snapshot && existsSync(snapshot) ? snapshot : undefined;
}

export function settingsFrom(options: Options): Settings {
  const { vocabulary, state, write } = options;
  const data = options.data ?? publishedIn(state) ?? EXAMPLE;
  return { data, vocabulary, state, writable: write, ...readClock(options.now, options['time-zone']) };
}

function commandNamed(name: string | undefined): CommandName | undefined {
  if (name === undefined || Object.hasOwn(commandTable, name)) return name as CommandName | undefined;
  throw new UsageError(`There is no command "${name}". The commands are ${Object.keys(commandTable).join(', ')}.`);
}

function optionNamed(name: string, asTyped: string, command: CommandName | undefined): OptionName {
  const known: readonly string[] = command
    ? [...commandTable[command].options, 'help', 'version']
    : Object.keys(optionTable);
  if (known.includes(name)) return name as OptionName;
  throw new UsageError(`There is no option ${asTyped} here. See "parsley ${command ? `${command} ` : ''}--help".`);
}

function readValue(name: OptionName, given: string | undefined, earlier: unknown): Options[OptionName] {
  const option = optionTable[name];
  if (!('value' in option)) {
    if (given !== undefined) throw new UsageError(`--${name} takes no value.`);
    return true;
  }
  if (!given) throw new UsageError(`--${name} needs a value: --${name} ${option.value}.`);
  if (option.value === 'FIGURE=N') return [...(Array.isArray(earlier) ? earlier : []), given];
  if (earlier !== undefined) throw new UsageError(`--${name} is given twice.`);
  if (option.value !== 'N') return given;
  const [least, most] = name === 'port' ? [0, 65535] : [1, 1_000_000];
  if (/^\d+$/.test(given) && Number(given) >= least && Number(given) <= most) return Number(given);
  throw new UsageError(`--${name} needs a whole number from ${least} to ${most}, not "${given}".`);
}

function checkOperands(name: CommandName, operands: readonly string[]): void {
  const { operand }: Command = commandTable[name];
  if (operand && operands.length === 0) throw new UsageError(`Usage: parsley ${name} ${operand} [options]`);
  // A question may be left unquoted, and so arrive as many words.
  const extra = operand === '"TEXT"' ? undefined : operands[operand ? 1 : 0];
  if (extra !== undefined) throw new UsageError(`Unexpected "${extra}". To name the data, write --data ${extra}.`);
}

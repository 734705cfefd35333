/** Every option. One with a `value` takes one, and that is its name in the help. */
export const optionTable = {
  data: { value: 'SOURCE', about: 'A CSV, TSV, xlsx or SQLite file, a folder of them, or a postgres:// URL' },
  vocabulary: { value: 'FILE', about: 'A YAML vocabulary, or a dbt or Ossie file, laid over what is inferred' },
  state: { value: 'DIR', about: 'Keep conversations, taught words and changes here across runs' },
  write: { about: 'Let commands write to PostgreSQL' },
  access: { value: 'FILE', about: 'A YAML file that says who sees what, and who may change it' },
  table: { value: 'NAME', about: "The stack's TableName output" },
  bucket: { value: 'NAME', about: "The stack's BucketName output" },
  'no-vocabulary': { about: 'Drop the vocabulary, and show what it hid' },
  withdraw: { about: 'Go back to the data that was deployed' },
  now: { value: 'ISO', about: 'Fix the clock, such as 2026-03-30T09:00' },
  'time-zone': { value: 'ZONE', about: "Such as Europe/Paris (default: the system's)" },
  conversation: { value: 'NAME', about: 'Which conversation in --state to carry on (default: terminal)' },
  rows: { value: 'N', about: 'Rows to show (default: 25 on a terminal, otherwise all)' },
  json: { about: 'Speak JSON, one object a line' },
  all: { about: 'Show every sense, edge and reading' },
  yaml: { about: 'Print a starting vocabulary' },
  port: { value: 'N', about: 'The port on 127.0.0.1 (default: 3000)' },
  socket: { about: "Use Slack's Socket Mode, which needs no public address" },
  'follow-threads': { about: 'Answer follow-ups that do not name the bot, in threads that it is in' },
  url: { value: 'URL', about: "The stack's RequestUrl" },
  features: {
    value: 'LIST',
    about: 'Of export, uploads, home, email and threads, or "none" (default: all but threads)',
  },
  min: { value: 'FIGURE=N', about: 'Fail only below this, such as right=90; repeatable' },
  max: { value: 'FIGURE=N', about: 'Fail only above this, such as wrong=2; repeatable' },
  only: { value: 'TEXT', about: 'Only the cases whose id or tags contain this' },
  every: { value: 'N', about: 'Only every Nth case' },
  turns: { value: 'N', about: 'Only the first N turns of each case' },
  'by-tag': { about: 'Figures for each tag too' },
  quiet: { about: 'Figures only, no misses' },
  help: { about: 'Show this help' },
  version: { about: 'Show the version' },
} as const;

export type OptionName = keyof typeof optionTable;

export interface Command {
  readonly about: string;
  readonly operand?: string;
  readonly options: readonly OptionName[];
}

const world = ['data', 'vocabulary', 'now', 'time-zone'] as const;
const stored = ['state', 'table', 'bucket', 'data'] as const;
const talk = [...world, 'state', 'write', 'conversation', 'rows', 'json'] as const;

export const commandTable = {
  chat: { about: 'Hold a conversation in the terminal', options: talk },
  ask: { about: 'Take one turn; exits 0 for an answer, 1 for any other reply', operand: '"TEXT"', options: talk },
  explain: {
    about: 'Show how a message is parsed, from its tokens to its SQL',
    operand: '"TEXT"',
    options: [...world, 'state', 'conversation', 'all', 'json'],
  },
  describe: {
    about: 'Show what was inferred from the data, and questions to try',
    options: [...world, 'state', 'yaml', 'json'],
  },
  serve: {
    about: 'Run the Slack handlers on 127.0.0.1; reads SLACK_BOT_TOKEN, and SLACK_SIGNING_SECRET or SLACK_APP_TOKEN',
    options: [...world, 'state', 'write', 'access', 'port', 'socket', 'follow-threads'],
  },
  manifest: {
    about: "Print the Slack app's manifest, with only the scopes that its features need",
    options: ['url', 'socket', 'features', 'json'],
  },
  export: {
    about: 'Give the data back with its changes, and the taught words as a vocabulary',
    operand: 'FOLDER',
    options: [...stored, 'vocabulary', 'time-zone'],
  },
  backup: {
    about: 'Copy all that a state folder or a deployment has stored to one file',
    operand: 'FILE',
    options: stored,
  },
  restore: { about: 'Put a backup into a new state folder or deployment', operand: 'FILE', options: stored },
  publish: {
    about: "Replace a deployed bot's data and vocabulary; uses your AWS credentials",
    options: ['data', 'vocabulary', 'no-vocabulary', 'access', 'bucket', 'withdraw'],
  },
  check: {
    about: 'Run questions with expected answers; exits 1 on a miss',
    operand: 'FILE',
    options: [...world, 'min', 'max', 'only', 'every', 'turns', 'by-tag', 'quiet', 'json'],
  },
} as const satisfies Record<string, Command>;

export type CommandName = keyof typeof commandTable;

import type { Remark } from '../../../meaning/frames/dialogue-constituents.ts';
import { wordsOf } from '../../../text/word-lists.ts';
import type { Keywords } from '../keyword-list.ts';
import { VERDICT_REMARKS } from './verdicts.ts';

/** How a message says that it goes on from the last. Phrases are parted by commas, and the first kind found counts. */
export const CUES = {
  instead: `instead, rather, i meant, i mean, meant, make it, make that, make them, change it to, change that to, change to,
    switch to, switch it to, should be, lower it to, raise it to, lower that to, raise that to, bump it to, bump that to, up it to, drop it to, my bad, lower the threshold to, raise the threshold to,
    change the threshold to, threshold, cutoff, i said, correction, actually`,
  adding:
    'too, also, as well, add, include, including, plus, in addition, additionally, along with, alongside, next to it, next to that, next to them, throw in, stick',
  narrowing: `only, just, filter, filtered, narrow, narrow down, narrow it down, limit, limit it, limited, restrict, keep,
    exclude, excluding, leave out, among, but, update`,
  about: `what about, how about, what 's about, same, the same, same thing, same question, do the same, likewise, again, try,
    what if`,
} as const;

/** These are cues only where they open the message. */
export const OPENING_CUES = {
  instead: 'no, nope, not that, no wait, wait no, wait, oops, hang on',
  adding: '+',
  about: 'and, now, then, or',
} as const;

/** Words for the last answer as a whole. */
export const LAST_ANSWER = wordsOf(
  'this that the these those the_same the_previous the_above this_filtered that_filtered',
)
  .flatMap((pointer) => ['list', 'table', 'result', 'results', 'answer', 'output'].map((noun) => `${pointer} ${noun}`))
  .join(', ');

export const OTHERS = `the others, the rest, the other ones, the remaining ones, the remainder, all the others,
  everyone else, everything else, not those, not these, not them, not that one, except those, excluding those,
  exclude those, exclude them, without those, other than those, apart from those, the opposite`;

/** "Group those by", "break it down by". */
const splitAround = (verbs: string, ending: string): string =>
  verbs
    .split(' ')
    .flatMap((verb) => ['it', 'that', 'this', 'them', 'those', 'these'].map((object) => `${verb} ${object} ${ending}`))
    .join(', ');

/** These speak of the last two answers at once. */
export const PAIRS = {
  together: 'both, combined, together, both together, both combined, both of them, either, the two, the two together',
  compared: `the difference, difference, compare, compare them, compare the two, compare those, compare both, side by side,
    how do they compare, how does that compare, which is higher, which is lower, which is bigger, which is more,
    which has more, who has more`,
} as const;

/** The closed words of follow-ups. */
export const FOLLOW_UP_WORDS: readonly Keywords[] = [
  [
    'cue',
    undefined,
    'back, filters, condition, restriction, column, columns, one, part, bit, break, split, broken down',
  ],
  [
    'afresh',
    undefined,
    `new question, different question, another question, next question, separate question, new q, different q, another q, separate q, different topic, separate thing, different thing, something else, moving on, btw, by the way,
    separately, unrelated, totally unrelated, completely unrelated, on another note, new topic, start over, start again, never mind, nevermind, nvm,
    forget that, forget it, scratch that`,
  ],
  [
    'drop',
    undefined,
    `drop, leave, nvm, nevermind, swap, replace, remove, forget, forget about, ignore, clear, lose, hide, any, all, every, whatever, whichever, whoever, take, do not need, no need for, do not care about, regardless of,
    irrespective of, get rid of, take out, take off, never mind, do not filter by, do not filter on, without, include,
    including, put back, add back, bring back, put, no matter, for any, for all, across all, scrap, ditch, cut, not just, not only,
    not necessarily, does not have to be, do not have to be, does not need to be, do not need to be, does not matter,
    did not say, never said, did not ask for, never asked for`,
  ],
  [
    'relist',
    undefined,
    'which ones, which one, which, what ones, who, the list, the rows, the actual rows, the details, list, show, name',
  ],
  [
    'whom',
    undefined,
    'by whom, by who, from whom, from who, to whom, to who, with whom, who by, who from, who to, who with',
  ],
  [
    'how-many-people',
    undefined,
    'how many people, how many different people, how many unique people, how many separate people, how many individuals',
  ],
  [
    'break-down',
    undefined,
    `${splitAround('break drill', 'down')}, ${splitAround('split', 'up')}, ${splitAround('break split', 'out')}, breakdown, drill down,
    itemise, itemize, what makes that up, what makes it up, made up of`,
  ],
  [
    'extreme',
    { direction: 'high' },
    'worst offender, worst culprit, biggest offender, biggest culprit, main culprit, main offender',
  ],
  ['window', undefined, 'past, last, previous, next'],
  ['share', undefined, 'percent of the total, percentage of the total, % of the total, share of the total'],
  ['next', undefined, 'next, following, next best, next highest, next lowest, next ones, who is next, what is next'],
  [
    'next',
    1,
    `next one, runner up, runner - up, runner-up, second place, second best, second most, second highest, second lowest,
    second biggest, second largest, second smallest, second fewest`,
  ],
  [
    'each',
    undefined,
    `${splitAround('group split', 'by')}, ${splitAround('break', 'down by')}, ${splitAround('roll', 'up to')},
    ${splitAround('roll', 'up by')}, roll up to, roll up by`,
  ],
  ['unit', 'day', 'days'],
  ['unit', 'week', 'weeks'],
  ['unit', 'month', 'months'],
  ['unit', 'quarter', 'quarters'],
  ['unit', 'year', 'years'],
  ['sort', undefined, splitAround('sort order rank arrange', 'by')],
  ['contents', undefined, `what is in, what 's in, what was in, what were in, what is on, what 's on, what was on`],
  ['summary', ['sum'], 'come to, comes to, came to, total up, add them up, add those up, add it up, all told'],
  ['other', undefined, 'other, remaining, rest of the'],
  ['instead-of', undefined, 'instead of, rather than, in place of, not, and not'],
  [
    'undo',
    'conditions',
    `no filter, no filters, unfiltered, all of them, everything, everyone, include everything, drop the filter, drop the filters,
    remove the filter, remove the filters, remove all filters, clear the filter, clear the filters, clear filters,
    without the filter, without filters, overall`,
  ],
  [
    'undo',
    'periods',
    'all time, all - time, all-time, any time, anytime, ever, all dates, any date, all years, any year, any month, any day, any period, whenever, no date filter, remove the date filter, drop the date filter, forget the date filter, lose the date filter, without the date filter, forget the dates, drop the dates',
  ],
  [
    'undo',
    'groups',
    'overall, in total, altogether, all together, ungrouped, ungroup, no grouping, combined, grand total',
  ],
  ['undo', 'order', 'unsorted, no sorting, in any order'],
  ['undo', 'limit', 'all of them, them all, no limit, the full list, full list, the whole list, everything, show all'],
  [
    'reverse',
    undefined,
    'reverse, reversed, flip, the other way, the other way round, the other way around, backwards',
  ],
];

export const REMARKS: readonly (readonly [Remark, phrases: string])[] = [
  [
    { kind: 'greeting' },
    `hi, hello, hey, hiya, howdy, yo, hi there, hello there, hey there, good morning, good afternoon, good evening, morning,
    greetings, how are you, how are you doing, what 's up, are you there, hi parsley, hello parsley, hey parsley`,
  ],
  [
    { kind: 'thanks' },
    `thanks, thank you, thank u, thx, ty, tysm, cheers, ta, many thanks, thanks a lot, thanks so much, thank you very much,
    thank you so much, thanks very much, much appreciated, appreciate it, thanks for your help, thanks for the help,
    thank you for your help, thanks parsley, that helps, that was helpful`,
  ],
  [
    { kind: 'goodbye' },
    `bye, goodbye, good bye, bye bye, see you, see ya, see you later, good night, quit, exit, that 's all, that is all,
    that 's it, i 'm done, we 're done, nothing else, have a nice day, have a good day`,
  ],
  [
    { kind: 'nod' },
    `cool, great, nice, awesome, excellent, good, got it, i see, makes sense, lol, wow, hmm, interesting, sorry, oops,
    good job, well done, nice one, good bot`,
  ],
  ...VERDICT_REMARKS,
  [
    { kind: 'help' },
    `help, help me, i am confused, i 'm confused, i do not understand, i 'm lost, i need help, what can you do, what do you do, what can i ask, what can i say, what can i do,
    what should i ask, what questions can i ask, what kind of questions can i ask, what kinds of questions can i ask,
    what sort of questions can i ask, what can you answer, what questions can you answer, what can you tell me,
    what can you help with, what can you help me with, how does this work, how do you work, how do i use this,
    how do i use you, who are you, what are you, examples, example questions, an example, suggestions, usage, commands`,
  ],
  [
    { kind: 'tables' },
    `schema, what data, what do you know, what do you have, what information do you have, what 's in the data,
    what is in the data, what 's in the database, what is in the database, describe the data, describe the database`,
  ],
  [
    { kind: 'start-over' },
    `start over, start again, start afresh, start fresh, start from scratch, reset, restart, clear, clear context,
    new question, new topic, new conversation, forget everything, forget all that`,
  ],
  [
    { kind: 'go-back' },
    `go back, back, step back, back up, go back one, go back a step, previous, previous question, previous answer, drop that,
    remove that, drop that filter, remove that filter, take that back, undo that filter, scratch that, forget that`,
  ],
];

/** The closed words of questions about the data's shape. */
export const SHAPE_WORDS: readonly Keywords[] = [
  [
    'table-word',
    undefined,
    'table, tables, sheet, sheets, dataset, datasets, spreadsheet, spreadsheets, where can i find',
  ],
  ['column-word', undefined, 'column, columns, field, fields, attributes, headers, headings, column names, schema'],
  [
    'describe',
    undefined,
    `describe, what can i ask about, what can i ask you about, what do you know about, what data do you have on,
    what data do you have about, what data do we have on, help with, help`,
  ],
  [
    'all-about',
    undefined,
    `everything about, everything on, everything for, all about, tell me about, tell me more about, tell us about, know about,
    have on, got on, have about, info on, info about, information on, information about, background on, brief me on, fill me in on,
    catch me up on, profile of, profile for, overview of, summary of, summarise, summarize, rundown on, lowdown on, the story with, 360 on`,
  ],
  ['what-does', undefined, 'what does, what do, what exactly does, how is, how are'],
  [
    'mean',
    undefined,
    `mean, means, stand for, refer to, represent, column mean, field mean, mean here, mean exactly, calculated, computed,
    worked out, defined`,
  ],
  [
    'define',
    undefined,
    `define, is meant by, 's meant by, what do you mean by, what do we mean by, meaning of, definition of, formula for,
    how do you calculate, how do we calculate, how do you work out, how do we work out, how do you define, how do we define`,
  ],
];

/** Every word of conversation, so that none is taken for a slip. */
export const dialogueWords = (): string[] =>
  [...REMARKS.map(([, phrases]) => phrases), ...SHAPE_WORDS.map(([, , phrases]) => phrases)].flatMap((phrases) =>
    phrases.split(/[,\s]+/).filter((word) => word.length > 2),
  );

import { factsOf } from '../../english/word-facts.ts';
import { phraseFinder } from '../../lexicon/senses/keywords.ts';
import { wordSet } from '../../text/word-lists.ts';

/** These may be followed by a name, which is then only whom they are said to. */
const HELLOS = 'hi hello hey heya hiya yo howdy morning afternoon evening bye cheers thanks thx sorry';

/** Words that manage a conversation: greetings, courtesies, hesitations and hedges. */
const SOCIAL = wordSet(`${HELLOS} thank thnx ty tia ta please
  pls plz kindly apology pardon oops whoops um umm uh uhh er erm eh ah oh hmm hm lol haha ok okay right like well btw fyi
  asap idk imo tbh anyway anyways honestly basically actually literally maybe perhaps probably possibly roughly kinda sorta
  quick quickly curious curiosity dumb silly stupid random rush hurry worry mate buddy dude bro folks guys bot parsley q
  ugh argh oof meh wow yikes damn dammit darn bloody freaking frickin omg lmao hehe heh welp alright aight anyhow
  obviously seriously hopefully frankly unfortunately ballpark ooh eek whoa woah ha aw aww yay phew gosh brilliant awesome interesting nosy`);

/** Words for thinking, asking and helping, which are about the talk only beside a speaker or a hearer. */
const MENTAL =
  wordSet(`think guess bet believe suppose reckon remember recall forget wonder mind bother ask say mean hope know
  appreciate help trouble remind memory question thing favor favour sec second moment minute chance sure wrong mistaken
  possible advance way interest worth check clear honest idea clue matter bug nag`);

/** Talk that is made of words which the grammar would take at face value, and so is matched whole (FlexP). */
export const idiomsIn = phraseFinder([
  [
    undefined,
    `off the top of your head, off the top of my head, what 's it called, first of all, first things first, first off,
    one more thing, one last thing, one more question, one last question, last question, at the end of the day,
    no big deal, no problem, no pressure, more or less, once again, once more, one more time, last but not least,
    for the record, to be fair, long story short, in any case, just in case, by any chance, for what it 's worth,
    if you can, if you could, if you would, if you will, when you can, many thanks, on our books, on the books, on file, at the moment, so far, right now, as of now, as of today, at present,
    as we speak, as things stand, as it stands, these days, at this point, at this point in time, at this stage, at the minute, thus far, all told,
    on our plate, on our hands, are we talking, are we talking about, are we looking at,
    all time, of all time, i 'm new here, i am new here, new here, i 'm new, sanity check, when you get a chance, if you get a chance, that is to say, between them, zeros too, zeros included,
    including zeros, include zeros, even if zero, including those with none, including the ones with none, even those with none,
    include the ones with zero, even if it 's none, including blanks, incl blanks, ignoring nulls, ignoring blanks, inclusive`,
  ],
]);

/** What an answer may be wanted for, or by: "for the board deck", "for my accountant". */
const OCCASIONS =
  wordSet(`report review meeting deck slide slides presentation accountant bookkeeper auditor audit board boss
  newsletter standup retro postmortem qbr update call pack memo email investor investors writeup summary filing return
  planning offsite cfo ceo accrual accruals rec reconciliation agm exec execs trustees management leadership`);

const PERSONAL = wordSet('i me my we us our you u your ur');

/** A clause with one of these narrows the request, however chatty it is. */
const RESTRICTING = wordSet(
  'only except exclude excluding include including ones those without ignore skip leave interested care',
);

export const isTalk = (word: string): boolean => SOCIAL.has(word) || SOCIAL.has(factsOf(word).lemma);
export const isHello = (word: string): boolean => HELLOS.split(' ').includes(word);
export const isMental = (word: string): boolean => factsOf(word).forms.some((form) => MENTAL.has(form));
export const isPersonal = (word: string): boolean => PERSONAL.has(word);
export const isRestricting = (word: string): boolean => RESTRICTING.has(word);
export const isOccasion = (word: string): boolean => OCCASIONS.has(word);

/** The words by which talk around a request is known. */

import { phraseFinder } from '../../lexicon/senses/keywords.ts';
import { product, wordSet } from '../../text/word-lists.ts';

const finding = (...lists: readonly string[]) => phraseFinder(lists.map((list) => [undefined, list] as const));

/** What may stand before a request, and only says that one is coming. */
export const leadInsIn = finding(
  product(
    'can could would will',
    'you u someone somebody anyone anybody you_please someone_please anyone_please you_pls you_just you_quickly',
    'tell_me tell_us let_me_know let_us_know remind_me check confirm find_out work_out figure_out look_up help_me_with help_me_find_out help_me_work_out help_me_figure_out help_me_understand',
  ),
  product('do_you does_anyone does_anybody does_someone anyone anybody would_you', 'know happen_to_know remember'),
  product(
    "i_need i_want i_'d_like i_would_like i_'d_love i_just_need i_just_want we_need we_want we_'d_like need want just_need just_want trying i_'m_trying i_am_trying we_'re_trying",
    'to',
    'know check understand find_out work_out figure_out confirm double_check',
  ),
  product("i_was i_'m i_am just was i_was_just", 'wondering curious checking'),
  product('quick one_more silly dumb stupid random small simple easy last a_quick', 'q question one check thing ask'),
  `any idea, any ideas, i wonder, wondering, curious, out of interest, out of curiosity, let me know, lmk, remind me, qq,
  question, excuse me, good morning, good afternoon, good evening, hi there, hey there, hello there, hi all, hi team, hey team,
  hey all, hi everyone, morning all, morning team, sorry to bother you, sorry for my english, sorry for my bad english,
  real quick, asking for a friend, heads up, help, not urgent but, no rush, no hurry, no rush but, no hurry but`,
);

const GETTING = 'get see have pull pull_up get_me give_me show_me find grab dig_out dig_up';

/** Long ways to say "show me". */
export const framesIn = finding(
  product(
    'is_there_a_way_to is_there_any_way_to is_it_possible_to would_it_be_possible_to are_you_able_to would_you_be_able_to any_chance_you_could any_chance_you_can any_chance_i_could any_way_to can_someone could_someone can_anyone',
    GETTING,
  ),
  product(
    'give_me get_me can_i_get could_i_get i_need can_you_give_me could_you_give_me',
    'a_sense a_feel an_idea a_rough_idea a_rundown a_quick_rundown a_snapshot a_quick_look',
    'of for on at',
  ),
  product('do_you does_anyone does_anybody anyone would_you', 'happen_to_know happen_to_have have_handy'),
  'what are we looking at for, what are we looking at in terms of, do you know, does anyone know, anyone know, any idea of, any chance of',
);

/** What may follow a request, and asks for no more than it did. */
export const signOffsIn = finding(
  `thank you, thanks in advance, thanks a lot, thanks so much, many thanks, much appreciated, for me please, for me pls,
  if possible, if you can, if you could, if you know, if you have it, if you do not mind, when you can, when you get a chance,
  when you get a sec, when you have a sec, when you have a minute, when you get a minute, no rush, no hurry, out of interest,
  out of curiosity, just curious, just wondering, just checking, real quick, give or take, off the top of your head`,
  product(
    'roughly approx approximately ballpark a_ballpark rough_figure a_rough_figure rough_number a_rough_number a_rough_idea an_estimate',
    "is_fine is_ok will_do 's_fine",
  ),
  'approximately, approx',
);

/** These need no comma before them. */
export const PLEASING = wordSet('please pls plz thanks thx ty cheers asap roughly tia');

export const untilNowIn = finding('to date, so far, thus far');

/** After "how many" or "how much", these say again what was asked. */
export const echoesIn = finding(
  product(
    'just only i_just_need i_only_need just_need just_give_me i_just_want',
    'the a one',
    'number figure count total amount',
  ),
  product('number figure count total', 'only'),
  product('a the one', 'number figure count total', "is_fine is_enough will_do 's_fine"),
  'no list, not the list, not a list, no need for a list, no need to list them, i do not need the list, i do not need a list',
);

/** The speaker says that they are new, whatever the data calls New. */
export const newcomersIn = finding(
  product("i_'m i_am", 'new still_new'),
  product('new', 'here to_this on_the to_the in_the'),
  product("first my_first it_'s_my_first", 'day week month'),
  product("just i_just i_'ve_just i_have_just i_only i_recently", 'joined started'),
);

export const SPEAKERS = wordSet('i we');
export const OWNERS = wordSet('my our');

/** They open a clause that gives a reason, if a speaker or a person follows. */
export const REASONS = wordSet('because cause coz cos cuz bc so as since');

/** What is said with the speaker left out: "need to chase them", "got a call at two". */
export const ELLIPSES = wordSet('need want have got gotta about going trying hoping has wanna');

/** What people say that they are busy with. Other participles narrow a request: "excluding", "closing this month". */
export const BUSY = wordSet(`doing planning writing preparing prepping putting working trying thinking checking chasing
  cleaning tidying updating building reconciling drafting presenting meeting calling ringing heading packing wrapping filing
  making setting pulling finishing reviewing hoping asking running getting closing looking sending booking ordering seeing
  visiting auditing budgeting forecasting invoicing sorting negotiating renewing onboarding compiling double-checking`);

/** What others do who want the answer. */
export const ASKING_FOR = wordSet('ask want need chase request nag wonder query pester');
/** A comment on what the answer may be: "seemed quiet". */
export const IMPRESSIONS = wordSet('seem feel look sound');
/** What others do that makes the answer matter. */
export const OCCURRING = wordSet('meet visit call ring phone email complain come');

/** With one of these a clause says which rows are wanted, however chatty it is. */
export const CHOOSING = wordSet(`mean meant count include exclude ignore skip only except without interested care
  prefer filter instead rather also too ones those same assume define sorted grouped`);

/** What a label before a colon may end with: "dunning check:". */
export const TASKS = wordSet(`check question q query request ask audit review prep task job reminder note context fyi
  list report update exercise`);

/** The verbs whose object is only who gets the answer: "need to send it to Ada". */
export const TELLING = wordSet('send tell report forward give show update brief email present pass reply');

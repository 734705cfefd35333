/** Replies to the question that the last turn left open. */

import { mannerOf } from '../../../lexicon/senses/dialogue/cues.ts';
import { Sentence } from '../../../lexicon/sentence.ts';
import { lexiconOf } from '../../../parser/lexicons.ts';
import { run } from '../../../sql/running.ts';
import { today } from '../../../text/time/index.ts';
import { tokenise } from '../../../text/tokens.ts';
import type { Choice, Conversation, Option } from '../../conversation.ts';
import type { Exchange, Turn } from '../../exchange.ts';
import { answered, MOST_RIVALS } from '../context/focusing.ts';
import { type Pick, pick, pickByWords, theOther } from './picking.ts';
import { settling } from './settling.ts';
import { united } from './uniting.ts';

const informing = (text: string, conversation: Conversation): Turn => ({ reply: { kind: 'info', text }, conversation });

/** The options not taken stay as rivals, for "no, the other one". */
async function taking(option: Option, exchange: Exchange, among: readonly Option[] = []): Promise<Turn> {
  const { conversation, world, schema } = exchange;
  const settled = { ...exchange, conversation: { ...settling(conversation, option), expectation: undefined } };
  const rivals = among.filter((each) => each !== option).slice(0, MOST_RIVALS);
  return answered(settled, option, await run(option.question, schema, world.database), rivals);
}

function following(picked: Pick<Option>, { id, options }: Choice, exchange: Exchange): Promise<Turn> | Turn {
  const { conversation, schema } = exchange;
  const again = (text: string): Turn => ({
    reply: { kind: 'clarify', text, question: id, options: options.map(({ label }) => ({ label })) },
    conversation,
  });
  switch (picked) {
    case 'none':
      return informing('OK, I have dropped that. You could ask it in other words.', {
        ...conversation,
        expectation: undefined,
      });
    case 'unclear':
      return again('Which one? Give its number, or words from it.');
    case 'all': {
      const both = united(options, schema);
      return both ? taking(both, exchange) : again('Those do not fit in one answer. Which first?');
    }
    default:
      return taking(picked, exchange, options);
  }
}

/** Takes the message as a choice among the readings that wait for one, if it is. */
export async function meetExpectation(exchange: Exchange): Promise<Turn | undefined> {
  const { conversation, message, world } = exchange;
  const { expectation, rivals = [] } = conversation;
  const open = expectation?.kind === 'choice' ? expectation : undefined;
  if (message.choice) {
    const { question, option } = message.choice;
    const pressed = open?.id === question && !open.digressions ? open.options[option - 1] : undefined;
    return pressed
      ? taking(pressed, exchange, open?.options)
      : informing('That question is no longer open, so nothing has changed. Please ask again.', conversation);
  }
  if (!open && rivals.length === 0) return undefined;
  const sentence = new Sentence(tokenise(message.text), lexiconOf(world.catalog), today(world.now, world.timeZone));
  const { cue } = mannerOf(sentence);
  if (open && !open.digressions) {
    const picked = open.isAsked ? pick(open.options, sentence) : offered(open, sentence);
    if (picked) return following(picked, open, exchange);
  }
  // After a digression a number would be a riddle, and so would words that say they go on from it.
  const late = open?.digressions && (cue === 'none' || cue === 'instead') && pickByWords(open.options, sentence);
  if (late) return taking(late, exchange, open.options);
  const corrected = theOther(rivals, sentence) ?? (cue === 'instead' ? pickByWords(rivals, sentence) : undefined);
  return corrected && taking(corrected, exchange, rivals);
}

/** An offer under an answer takes a "yes" or its own words. Numbers and "no" belong to the answer. */
function offered({ options }: Choice, sentence: Sentence): Option | undefined {
  if (options.length > 1) return pickByWords(options, sentence);
  const picked = sentence.numbers.length === 0 ? pick(options, sentence) : undefined;
  return typeof picked === 'object' ? picked : undefined;
}

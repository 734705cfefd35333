import { DEAD_LETTER_SECONDS } from '../../functions/queue/policy.ts';
import type { Queue } from '../../functions/queue/queue.ts';
import { newMessage, type Spool } from './spool.ts';

/** Each is kept with no attempts counted, so moving its file among the waiting messages sends it through again. */
export function deadLettersIn(spool: Spool): Pick<Queue, 'send'> {
  return {
    async send(job) {
      // Talk that was only overheard must not be kept.
      if (!job.overheard) spool.save(newMessage(job, job.receivedAt, DEAD_LETTER_SECONDS));
    },
  };
}

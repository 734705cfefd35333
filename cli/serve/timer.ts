import { describeFault, type Log } from '../../functions/log.ts';

const INTERVAL_MS = 2000;

/** Runs at once and then again and again, by default more often than the EventBridge rule. Gives a way to stop. */
export function startTimer(tick: () => Promise<void>, log: Log, intervalMs = INTERVAL_MS): () => Promise<void> {
  let running = Promise.resolve();
  const next = (): void => {
    running = running.then(tick).catch((error) => log('failed', describeFault(error)));
  };
  const timer = setInterval(next, intervalMs);
  next();
  return () => {
    clearInterval(timer);
    return running;
  };
}

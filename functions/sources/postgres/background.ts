import { setTimeout as sleep } from 'node:timers/promises';
import type { CatalogKeeper, KeptCatalog } from '../dataset.ts';
import type { Address } from './address.ts';
import { readCatalogAside, STALE_AFTER_MS } from './catalog.ts';

/** Long enough for a small database to be read again before the message that found its catalog out of date. */
const PATIENCE_MS = 1000;

/** For a process that lives on between messages: reads the catalog again while turns go on with the one before. */
export function keptInBackground(first: KeptCatalog, address: Address, timeZone: string): CatalogKeeper {
  const closing = new AbortController();
  let kept = first;
  let staleAt = Date.now() + STALE_AFTER_MS;
  let reading: Promise<void> | undefined;

  function renew(): Promise<void> {
    const at = Date.now();
    staleAt = at + STALE_AFTER_MS;
    reading = readCatalogAside(address, { timeZone, signal: closing.signal })
      .then((contents) => {
        kept = { contents, at };
      })
      // A server that is down is reported by the next query, which also has this tried again.
      .catch(() => {})
      .finally(() => {
        reading = undefined;
      });
    return reading;
  }

  const timer = setInterval(() => reading ?? renew(), STALE_AFTER_MS).unref();
  return {
    async latest() {
      if (!reading && Date.now() >= staleAt)
        await Promise.race([renew(), sleep(PATIENCE_MS, undefined, { ref: false })]);
      return kept;
    },
    doubt() {
      staleAt = 0;
    },
    async close() {
      clearInterval(timer);
      closing.abort();
      await reading;
    },
  };
}

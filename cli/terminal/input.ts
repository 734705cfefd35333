import { createInterface } from 'node:readline';

interface Input {
  /** The next line, or nothing for Ctrl-D, Ctrl-C or the end of the input. A terminal can be asked again after those keys. */
  ask(prompt: string): Promise<string | undefined>;
  /** The terminal has been closed, or the process has been told to stop. */
  isGone(): boolean;
  close(): void;
}

const STOPS = ['SIGHUP', 'SIGTERM', 'SIGINT'];

function startReading(interactive: boolean) {
  const output = interactive ? process.stdout : undefined;
  const lines = createInterface({ input: process.stdin, output, historySize: 500, removeHistoryDuplicates: true });
  const reader = { lines, each: lines[Symbol.asyncIterator](), isOpen: true };
  lines.once('close', () => {
    reader.isOpen = false;
  });
  return reader;
}

export function openInput(interactive: boolean): Input {
  let reader: ReturnType<typeof startReading> | undefined;
  let isGone = false;
  const stop = () => {
    isGone = true;
    reader?.lines.close();
  };
  if (interactive) {
    for (const signal of STOPS) process.once(signal, stop);
    process.stdin.once('end', stop).on('error', () => {
      isGone = true;
    });
  }
  return {
    async ask(prompt) {
      if (isGone) return undefined;
      reader ??= startReading(interactive);
      reader.lines.setPrompt(prompt);
      if (reader.isOpen) reader.lines.prompt();
      const { done, value } = await reader.each.next().catch((error) => {
        if (!interactive) throw error;
        return { done: true, value: undefined };
      });
      if (!done) return value;
      reader = undefined;
      if (interactive && !isGone) console.log();
      return undefined;
    },
    isGone: () => isGone,
    close() {
      for (const signal of STOPS) process.off(signal, stop);
      reader?.lines.close();
    },
  };
}

import { basename } from 'node:path';
import { type Options, settingsFrom } from '../arguments.ts';
import { UsageError } from '../errors.ts';
import { withSession } from '../session.ts';
import { screenOf } from '../terminal/screen.ts';
import { jsonLine } from '../terminal/text.ts';
import { readCases } from './cases.ts';
import { breaches, figuresOf, readBounds } from './figures.ts';
import { bySession, type Group, selected } from './groups.ts';
import { play, type Scored } from './play.ts';
import { openReference } from './reference.ts';
import { renderFigures, renderMiss } from './report.ts';

export async function check(file: string, options: Options): Promise<number> {
  const bounds = readBounds(options);
  const scored: Scored[] = [];
  for (const group of bySession(selected(readCases(file, options), options)))
    scored.push(...(await playGroup(group, options)));
  if (scored.length === 0)
    throw new UsageError(`Nothing in ${file} was checked: no question there, or none selected, expects anything.`);

  const figures = figuresOf(scored);
  const tags = options['by-tag'] ? [...new Set(scored.flatMap((turn) => turn.tags))].sort() : [];
  const byTag = tags.map((tag) => [tag, figuresOf(scored.filter((turn) => turn.tags.includes(tag)))] as const);
  const misses = options.quiet ? [] : scored.filter(({ outcome }) => outcome !== 'right');
  const failures = breaches(figures, bounds);
  if (options.json) {
    console.log(jsonLine({ figures, tags: Object.fromEntries(byTag), misses, failures }));
  } else {
    const screen = screenOf(process.stdout);
    const verdict =
      failures.length > 0 ? screen.paint('red', `Failed: ${failures.join('; ')}.`) : screen.paint('green', 'Passed.');
    const table = renderFigures([...byTag, [basename(file), figures]], screen);
    console.log([...misses.flatMap((miss) => renderMiss(miss, screen)), ...table, '', verdict].join('\n'));
  }
  return failures.length > 0 ? 1 : 0;
}

function playGroup(group: Group, options: Options): Promise<Scored[]> {
  const [{ data, vocabulary, now, reference }] = group;
  // A file that fixes the clock must give the same results wherever it is run.
  const zone = options['time-zone'] ?? (now === undefined ? undefined : 'UTC');
  return withSession(settingsFrom({ data, vocabulary, now, 'time-zone': zone }), async (session) => {
    const file = reference ?? (/\.(sqlite3?|db)$/i.test(data) && !data.includes('://') ? data : undefined);
    const own = file === undefined ? undefined : openReference(file);
    try {
      const scored: Scored[] = [];
      for (const each of group)
        scored.push(...(await play(each, session, own ?? session.world().database, !options.quiet)));
      return scored;
    } finally {
      own?.close();
    }
  });
}

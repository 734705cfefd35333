import { workingQuestions } from '../../domain/acts/ask/help/trying.ts';
import { savedLines } from '../../domain/acts/save/overview.ts';
import { capitalised, pluralName } from '../../domain/meaning/paraphrase/names.ts';
import { lexiconOf } from '../../domain/parser/lexicons.ts';
import type { Job } from '../queue/job.ts';
import { type Block, LIMITS } from './blocks/limits.ts';
import { plainText, section } from './blocks/render.ts';
import { scheduleLines } from './scheduling.ts';
import { type Seat, type Services, seatOf } from './seat.ts';
import { clip } from './text.ts';

const LONGEST_LINE = 300;
const WELCOME = 'Ask me in Messages, mention me in a channel, or use /parsley for an answer that only you see.';

/** As many lines as one block holds, and the number of the rest. */
function part(title: string, lines: readonly string[], empty: string): Block[] {
  let room = LIMITS.blockText - 30;
  const shown = lines
    .map((line) => `• ${clip(line, LONGEST_LINE)}`)
    .filter((line) => {
      room -= line.length + 1;
      return room >= 0;
    });
  const rest = shown.length < lines.length ? [`and ${lines.length - shown.length} more`] : [];
  return [{ type: 'header', text: plainText(title, LONGEST_LINE) }, section([...shown, ...rest].join('\n') || empty)];
}

async function overview(seat: Seat, job: Job, services: Services): Promise<Block[]> {
  const { catalog } = seat.world;
  const tables = catalog.entities.map(({ id, rows, attributes }) => {
    const name = capitalised(pluralName(id, lexiconOf(catalog).schema));
    return `${name} (${rows.toLocaleString('en')}): ${attributes.map(({ column }) => column).join(', ')}`;
  });
  return [
    section(WELCOME),
    ...part('Questions to try', await workingQuestions(seat.world, 6), 'Ask "what tables are there".'),
    ...part('Tables', tables, 'There are none yet.'),
    ...part('Saved questions', savedLines(seat), 'After an answer, say "save this as backlog".'),
    ...part(
      'Your schedules and alerts',
      await scheduleLines(job, services),
      'After an answer, say "send me that every Monday at 9".',
    ),
  ];
}

/** The Home tab shows what its reader could ask about in a direct message. */
export async function showHome(job: Job, services: Services): Promise<void> {
  const seat = await seatOf(job, services);
  await services.slack.showHome(
    job.user,
    'refused' in seat ? [section(seat.refused)] : await overview(seat, job, services),
  );
}

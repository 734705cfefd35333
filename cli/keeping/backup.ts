import { existsSync } from 'node:fs';
import { backUp, restore, type Tally } from '../../functions/backup/transfer.ts';
import { causeOf, DataError } from '../../functions/sources/error.ts';
import { StoreError } from '../../functions/store/store.ts';
import { PUBLISHED } from '../../functions/uploads/published.ts';
import type { Options, Settings } from '../arguments.ts';
import { UsageError } from '../errors.ts';
import { counted, harmless } from '../terminal/text.ts';
import { placeOf } from './place.ts';

const described = ({ items, files }: Tally): string => `${counted(items, 'item')} and ${counted(files.length, 'file')}`;

const failing = (doing: string, advice: string) => (error: unknown) => {
  if (error instanceof DataError || error instanceof StoreError) throw error;
  throw new DataError(`Cannot ${doing}: ${causeOf(error).replace(/\.?$/, '.')} ${advice}`);
};

export async function backup(file: string, { data }: Settings, options: Options): Promise<number> {
  const place = placeOf(options, data);
  if (place.isUnused)
    throw new UsageError(
      'Say what to back up: --state DIR, or --table and --bucket, or the --data that "serve" ran on.',
    );
  if (existsSync(file)) throw new UsageError(`${file} exists, and I overwrite nothing. Name a new file.`);
  const tally = await backUp(place.read, file).catch(failing(`back up to ${file}`, 'No backup was made.'));
  console.log(harmless(`Backed up ${described(tally)} from ${place.name} to ${file}.`));
  return 0;
}

export async function restoreBackup(file: string, { data }: Settings, options: Options): Promise<number> {
  const place = placeOf(options, data);
  if (place.folder && options.state === undefined && options.data === undefined)
    throw new UsageError(
      'Say where to restore: --state DIR, or --table and --bucket, or the --data that "serve" will run on.',
    );
  const tally = await restore(file, place.write).catch(
    failing(`restore to ${place.name}`, 'Run this again to finish.'),
  );
  const published = place.folder
    ? 'It has published data, which is used when --state names this folder and there is no --data.'
    : 'It has published data, which stands in for the deployed data until "parsley publish --withdraw".';
  const lines = [
    `Restored ${described(tally)} to ${place.name}.`,
    ...(tally.files.includes(PUBLISHED.snapshot) ? [published] : []),
    'Run the bot with the data, vocabulary and access file that it had. Stop the old one, or both will post its schedules.',
  ];
  console.log(lines.map(harmless).join('\n'));
  return 0;
}

import { existsSync, readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { type Holdings, isLasting, withHoldings } from '../../functions/backup/holdings.ts';
import { Output } from '../../functions/export/output.ts';
import { exportData } from '../../functions/export/workspace.ts';
import { inFolder } from '../../functions/scratch.ts';
import { NAMES } from '../../functions/sources/dataset.ts';
import { causeOf, DataError } from '../../functions/sources/error.ts';
import { openData, openSnapshot } from '../../functions/sources/open.ts';
import { findInputs } from '../../functions/sources/snapshot/inputs.ts';
import type { Attributes } from '../../functions/store/attributes.ts';
import { memoryStore } from '../../functions/store/memory.ts';
import { type Store, StoreError } from '../../functions/store/store.ts';
import { channelOf, Library, prefixOf } from '../../functions/uploads/library.ts';
import { build } from '../../functions/uploads/reading.ts';
import type { Options, Settings } from '../arguments.ts';
import { UsageError } from '../errors.ts';
import { harmless } from '../terminal/text.ts';
import { placeOf } from './place.ts';

async function exportOwn({ data, vocabulary, state, timeZone }: Settings, store: Store, output: Output): Promise<void> {
  const dataset = await openData(data, { vocabulary, state, timeZone });
  const sheets = dataset.file ? findInputs(data).sheets : [];
  await exportData({ dataset, store, sheets, live: { url: data, timeZone } }, output).finally(dataset.close);
  // Changes are written by their lines, which must be the lines that were read.
  const moved = sheets.find((path) => Math.floor(statSync(path).mtimeMs) > Number(dataset.asOf));
  if (moved) throw new Error(`${moved} changed meanwhile`);
}

async function exportShared(channel: string, store: Store, { bucket }: Holdings, output: Output): Promise<void> {
  const library = new Library(store, bucket);
  const shelf = await library.shelfOf(channel);
  if (shelf.files.length === 0) return;
  await inFolder(async (folder) => {
    const { path, sheets } = await build(folder, prefixOf(channel), shelf.files, bucket.get, Number.POSITIVE_INFINITY);
    const dataset = await openSnapshot(path);
    const own = { dataset, store: library.storeOf(channel, shelf), sheets };
    await exportData(own, output.within(prefixOf(channel))).finally(dataset.close);
  });
}

/** The journals are followed in memory, so the bot may be running and nothing of its state is touched. */
async function exportAll(settings: Settings, output: Output, holdings?: Holdings): Promise<void> {
  const items: Attributes[] = [];
  for await (const item of holdings?.items() ?? []) if (isLasting(item)) items.push(item);
  const store = memoryStore(items);
  await inFolder(async (state) => {
    if ((await holdings?.keys())?.includes(NAMES)) await holdings?.bucket.get(NAMES, join(state, NAMES));
    await exportOwn({ ...settings, state }, store, output);
  });
  for (const channel of items.flatMap(({ pk }) => channelOf(pk?.S ?? '') ?? []))
    if (holdings) await exportShared(channel, store, holdings, output);
}

/** Gives the data back with its changes, the taught words as a vocabulary, and the same for each channel's files. */
export async function exportWorkspace(folder: string, settings: Settings, options: Options): Promise<number> {
  const place = placeOf(options, settings.data);
  if (!place.folder && options.data === undefined)
    throw new UsageError(
      'Give --data too: the files that the bot runs on. Its changes are written into a copy of them.',
    );
  const isNew = !existsSync(folder);
  if (!isNew && !(statSync(folder).isDirectory() && readdirSync(folder).length === 0))
    throw new UsageError(`${folder} is not empty, and I overwrite nothing. Name a new folder.`);
  const told: string[] = [];
  const output = new Output(folder, (line) => told.push(line));
  const work = (holdings?: Holdings) => exportAll(settings, output, holdings);
  try {
    await (place.isUnused ? work() : withHoldings(place.read(), work));
  } catch (error) {
    // Half an export could pass for a whole one.
    for (const path of isNew ? [folder] : readdirSync(folder).map((name) => join(folder, name)))
      if (existsSync(path)) rmSync(path, { recursive: true });
    if (error instanceof DataError || error instanceof StoreError) throw error;
    throw new DataError(`Cannot export to ${folder}: ${causeOf(error).replace(/\.?$/, '.')}`);
  }
  if (place.isUnused)
    told.push('No changes are in it, as no --state was given and "serve" has kept none for this data.');
  if (settings.vocabulary) told.push('It also has the tables and columns that the vocabulary hides.');
  console.log(told.map(harmless).join('\n'));
  return 0;
}

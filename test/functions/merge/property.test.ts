// Random changes, undos, settlings and fresh exports, against a model. MERGE_SEEDS=300 tries more.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Model } from './model.ts';
import { csv, said, team } from './support.ts';

const SEEDS = Number(process.env.MERGE_SEEDS ?? 3);
const FIRST = Number(process.env.MERGE_SEED ?? 1);
const STEPS = 16;

const pairs = (firsts: string, seconds: string): string[] =>
  seconds.split(' ').flatMap((second) => firsts.split(' ').map((first) => `${first} ${second}`));

/** A row's true id is made of cells that nothing changes, so that the test can tell where each change has landed. */
const KEYED = {
  file: 'jobs',
  ids: pairs('Porch Fence Shed Gate Roof Patio', 'Alder Birch Cedar Damson Elm Fir Gorse Hazel'),
  columns: {
    key: ['Job ID', 'Job No'],
    id: ['Title', 'Name'],
    status: ['Status', 'State', 'Phase'],
    hours: ['Hours', 'Effort'],
  },
  values: { status: ['Open', 'Closed', 'Waiting'], hours: [11, 12, 13, 14, 15, 16, 17] },
  cellsOf: (id) => ({ id }),
  idOf: ({ id }) => id,
  pick: ({ key }) => key,
  adding: ({ id }) => `add a job called "${id}" with`,
};
const KEYLESS = {
  file: 'stock',
  ids: pairs('North South East West', 'Pen Ink Glue Tape Card Twine Chalk Wax Foil Cork Felt Yarn'),
  columns: {
    region: ['Region', 'Zone'],
    product: ['Product', 'Article'],
    qty: ['Qty', 'Quantity'],
    price: ['Price', 'Cost'],
  },
  values: { qty: [11, 12, 13, 14, 15], price: [21, 22, 23, 24, 25, 26, 27] },
  cellsOf: (id) => ({ region: id.split(' ')[0], product: id.split(' ')[1] }),
  idOf: ({ region, product }) => `${region} ${product}`,
  pick: ({ region, product }) => `${region} ${product}`,
  adding: ({ region, product }, names) => `add stock with ${names.region} "${region}", ${names.product} "${product}",`,
};

async function play(kind, seed: number, seen: Set<string>): Promise<void> {
  const draws = fc.sample(fc.noBias(fc.nat(999_999)), { seed, numRuns: 3000 });
  const any = (items) => items[draws.pop() % items.length];
  const chance = (share: number): boolean => draws.pop() < share * 1e6;
  const [free, changeable, columns] = [[...kind.ids], Object.keys(kind.values), Object.keys(kind.columns)];
  const names = Object.fromEntries(columns.map((column) => [column, kind.columns[column][0]]));
  const keys = new Map<string, string>();
  const fresh = (): [string, object] => {
    const id = free.shift();
    return [
      id,
      { ...kind.cellsOf(id), ...Object.fromEntries(changeable.map((each) => [each, any(kind.values[each])])) },
    ];
  };
  let day = 10;
  function exported(source) {
    for (const id of source.keys()) if (!keys.has(id)) keys.set(id, `J-${keys.size + 101}`);
    const rows = [...source].map(([id, cells]) => columns.map((column) => cells[column] ?? keys.get(id)));
    return csv(`${kind.file}-2026-03-${day}`, [columns.map((column) => names[column]), ...rows].join(';'));
  }

  const model = new Model(new Map(Array.from({ length: 10 }, fresh)));
  const { ann, lines, load } = await team(exported(model.source));
  const story = [`seed ${seed}`];
  const shown = async () =>
    (await lines(`${kind.file}-2026-03-${day}`)).map((line) =>
      Object.fromEntries(line.split(',').map((cell, at) => [columns[at], cell])),
    );
  /** What undoes each change: exactly until the next export, and after that cell by cell. */
  let undos = [];
  async function change(turns: string[], apply: () => void, later?: () => void): Promise<void> {
    const own = structuredClone(model.own);
    const reply = await ann(...turns);
    story.push(`${turns[0]} -> ${reply.text}`);
    expect(reply.kind, story.join('\n')).toBe('done');
    undos.push({ own, later });
    apply();
  }

  const steps = {
    async set(row, id) {
      const [column, from] = ((each) => [each, model.row(id)[each]])(any(changeable));
      const to = any(kind.values[column].filter((value) => value !== from));
      const later = () => {
        const own = model.own.get(id);
        if (own?.gone) model.own.delete(id);
        else if (own?.cells[column]?.clashes) delete own.cells[column];
        else {
          expect(model.row(id)[column], story.join('\n')).toBe(to);
          model.set(id, column, from, true);
        }
      };
      await change(
        [`set ${names[column]} of ${kind.pick(row)} to ${to}`, 'yes'],
        () => model.set(id, column, to),
        later,
      );
    },
    async add() {
      const [id, cells] = fresh();
      const text = `${kind.adding(cells, names)} ${changeable.map((each) => `${names[each]} ${cells[each]}`).join(' and ')}`;
      await change([text, 'yes'], () => model.add(id, cells));
    },
    delete: (row, id) => change([`delete ${kind.pick(row)}`, 'yes'], () => model.remove(id)),
    async undo() {
      const { own, later } = undos.at(-1) ?? {};
      if (!own && !later) return;
      const reply = await ann('undo');
      story.push(`undo -> ${reply.text}`);
      if (own) expect(reply.kind, story.join('\n')).toBe('done');
      if (reply.kind !== 'done') return;
      undos = own ? undos.slice(0, -1) : [];
      if (own) model.own = own;
      else later();
      seen.add(own ? 'undo' : 'undo after an export');
    },
    async settle() {
      const isMine = chance(0.5);
      if (model.conflicts().length > 0)
        await change([isMine ? 'keep mine' : 'keep theirs'], () => model.settle(isMine));
    },
    async export() {
      const source = structuredClone(model.source);
      const touched = [...model.own.keys()].filter((id) => source.has(id));
      for (const id of [any(touched), any(touched), any([...source.keys()])].filter((each) => each && chance(0.5))) {
        const column = any(changeable);
        if (source.has(id) && chance(0.75)) source.get(id)[column] = any(kind.values[column]);
        else if (source.size > 8) source.delete(id);
      }
      if (chance(0.6)) source.set(...fresh());
      for (const id of [...model.own.keys()].filter((each) => !model.conflicts().includes(each) && chance(0.25))) {
        if (model.row(id)) source.set(id, model.row(id));
        else source.delete(id);
      }
      const sorted = new Map(
        [...source]
          .map((each) => [draws.pop(), each])
          .sort(([a], [b]) => a - b)
          .map(([, each]) => each),
      );
      const renamed = any(columns);
      if (chance(0.5)) names[renamed] = any(kind.columns[renamed]);
      if (chance(0.5)) day++;
      const before = model.conflicts();
      model.load(sorted);
      story.push(JSON.stringify(exported(sorted)));
      await load(exported(sorted));
      undos = undos.map(({ later }) => ({ later }));
      const isNews = model.conflicts().some((id) => !before.includes(id));
      const told = said(await ann('hello'));
      if (isNews) expect(told, story.join('\n')).toContain('Conflict: You');
      if (isNews) seen.add('conflict');
      if (told.includes('that you added')) seen.add('new key');
    },
  };

  const ACTS = 'set set set set add delete undo undo settle export export export'.split(' ');
  for (let step = 0; step < STEPS; step++) {
    const row = any(await shown());
    await steps[any(ACTS)](row, kind.idOf(row));
    const rows = await shown();
    const print = (cells) => columns.flatMap((column) => (column === 'key' ? [] : cells[column])).join();
    expect(rows.map(print).sort(), story.join('\n')).toEqual(
      model
        .ids()
        .map((id) => print(model.row(id)))
        .sort(),
    );
    expect((await ann('conflicts')).total ?? 0, story.join('\n')).toBe(model.conflicts().length);
    if (kind !== KEYED) continue;
    expect(new Set(rows.map(({ key }) => key)).size, story.join('\n')).toBe(rows.length);
    for (const { id, key } of rows) if (model.source.has(id)) expect(key, story.join('\n')).toBe(keys.get(id));
  }
}

test.for([
  ['with a key', KEYED],
  ['with none', KEYLESS],
])(
  'in a table %s, no change lands on another row, is lost unannounced or overrides newer data',
  { timeout: 20_000 * SEEDS },
  async ([, kind]) => {
    const seen = new Set<string>();
    for (let seed = FIRST; seed < FIRST + SEEDS; seed++) await play(kind, seed, seen);
    expect([...seen]).toEqual(expect.arrayContaining(['conflict', 'undo']));
  },
);

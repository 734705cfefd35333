import { expect, test } from 'vitest';
import { folderWith, opened } from '../../../support/data.ts';
import { storeWith } from '../../../support/recording.ts';
import { worker } from '../../../support/workspace.ts';
import recording from './0.1.0.generated.json' with { type: 'json' };
import { FILES, WAITING } from './waiting.ts';

test.for(WAITING.map((each, at) => [...each, `c${at}`]))(
  'what 0.1 waited for after %j is still taken',
  async ([, next, reply, thread]) => {
    const { person } = worker(await opened(folderWith(FILES)), await storeWith(recording.items));
    expect(await person('U1', thread)(next)).toMatchObject(reply);
  },
);

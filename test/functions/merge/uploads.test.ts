import { expect, onTestFinished, test } from 'vitest';
import { folderBucket } from '../../../functions/uploads/bucket.ts';
import { folderWith } from '../../support/data.ts';
import { teamFixture } from '../../support/slack/team.ts';

const team = teamFixture();

function channel() {
  const { say, slack, library } = team({
    rules: '[{ tables: all, may: [change, upload] }]',
    bucket: folderBucket(folderWith()),
  });
  onTestFinished(() => library.close());
  const text = async (words: string, fields = {}) => (await say(words, fields)).text;
  const share = (name: string, rows: string) =>
    text('', {
      subtype: 'file_share',
      files: [slack.share(name, `Code,Depot,Weight\n${rows.replaceAll(' ', '\n')}\n`)],
    });
  return { text, share };
}

test('a dated export of the same rows replaces the last, and its reply has the conflicts', async () => {
  const { text, share } = channel();
  await share('parcels-2026-03-02.csv', 'P1,Quillon,4 P2,Quillon,6 P3,Harbrook,11');
  for (const words of ['set the weight of P1 to 100', 'yes', 'set the weight of P2 to 200', 'yes']) await text(words);
  const told = await share('parcels-2026-03-09.csv', 'P3,Harbrook,11 P2,Quillon,7 P1,Quillon,4');
  expect(told).toMatch(/It replaces parcels-2026-03-02.csv.*You set Weight of P2 to 200, but the new data has 7/s);
  expect(await text('total weight of parcels')).toContain('118');
  await text('restore the last version');
  expect(await text('total weight of parcels')).toContain('311');
});

test('a dated export of other rows is kept beside the last', async () => {
  const { text, share } = channel();
  await share('parcels-2026-03-02.csv', 'P1,Quillon,4 P2,Quillon,6');
  expect(await share('parcels-2026-03-09.csv', 'P3,Harbrook,11 P4,Quillon,7')).not.toContain('replaces');
  expect(await text('total weight of parcels')).toContain('28');
});

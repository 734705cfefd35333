import { expect, onTestFinished, test } from 'vitest';
import { folderBucket } from '../../../../functions/uploads/bucket.ts';
import { folderWith, opened } from '../../../support/data.ts';
import { startSlack } from '../../../support/slack/mock.ts';
import { DATA, direct } from '../../../support/slack/requests.ts';
import { handlers } from '../../../support/slack/worker.ts';

test("a second month's file joins the first in one table, until that is forgotten", async () => {
  const slack = await startSlack();
  const bot = handlers(slack, await opened(DATA), { bucket: folderBucket(folderWith()) });
  onTestFinished(() => bot.library.close().then(() => slack.close()));
  const say = async (text, fields = {}) => (await bot.send(direct(text, fields)))[0].text;
  const share = (name, body) => say('', { subtype: 'file_share', files: [slack.share(name, body)] });

  await share('parcels January 2026.csv', 'Depot,Weight\nQuillon,4\nHarbrook,11\n');
  expect(await share('parcels February 2026.csv', 'Depot,Weight\nQuillon,5\nHarbrook,7\n')).toContain(
    'parcels: 4 rows',
  );
  expect(await say('total weight')).toContain('Total weight is 27');
  expect(await say('total weight in February')).toContain('Total weight is 12');
  await say('forget that file');
  await say('yes');
  expect(await say('total weight of all parcels')).toContain('Total weight is 15');
});

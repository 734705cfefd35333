// The synthesised bundles beside bare ones, against the local stand-ins.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DeleteMessageCommand, ReceiveMessageCommand } from '@aws-sdk/client-sqs';
import { build } from 'esbuild';
import { deploy } from '../../support/slack/cloud.ts';
import { blockOf, startSlack } from '../../support/slack/mock.ts';
import { mention } from '../../support/slack/requests.ts';
import { median, type Row, race, scratch } from './measure.ts';

const QUESTIONS = ['open tickets', 'how many tickets by category', 'how many invoices by status'];
const [COLD_RUNS, WARM_RUNS, WARM_UPS] = [7, 201, 120];

async function deployedFrom(root: string, slack) {
  const here = process.cwd();
  process.chdir(root);
  const own = await import(join(root, 'test/support/slack/cloud.ts'));
  return own.deploy('examples/company', slack).finally(() => process.chdir(here));
}

/** Runs a benchmark on Parsley's side and the bare one, or a release's. Each starts its functions, and passes them a question. */
async function withSides(measure, release?: string): Promise<Row[]> {
  const slack = await startSlack();
  const ours = await deploy('examples/company', slack);
  const [theirs, bare] = release ? [await deployedFrom(release, slack)] : [ours, await buildBare()];
  const sides = [[ours], [theirs, bare]].map(([cloud, bundles]) => ({
    asked: 0,
    async start(name) {
      this[name] = await cloud.start(name, {
        folder: bundles && join(bundles, name),
        settings: { MESSAGES_PER_MINUTE: '100000' },
      });
    },
    ask() {
      return this.ingress.invoke(mention(QUESTIONS[this.asked++ % QUESTIONS.length]));
    },
    async answer() {
      const { client, url: QueueUrl } = cloud.queue;
      const [{ Body, ReceiptHandle }] = (await client.send(new ReceiveMessageCommand({ QueueUrl }))).Messages;
      await this.worker.invoke({ Records: [{ body: Body, attributes: { ApproximateReceiveCount: '1' } }] });
      return () => client.send(new DeleteMessageCommand({ QueueUrl, ReceiptHandle }));
    },
    stop() {
      return Promise.all([this.ingress?.kill(), this.worker?.kill()]);
    },
  }));
  try {
    const rows = await measure(sides);
    const missed =
      sides[0].asked +
      (release ? sides[1].asked : 0) -
      slack.posts.filter((post) => blockOf(post, 'data_table')).length;
    return rows.map((row) => ({ ...row, fault: missed ? `${missed} replies were not answers` : undefined }));
  } finally {
    await Promise.all(sides.map((side) => side.stop()));
    for (const cloud of new Set([ours, theirs])) await cloud.close();
    slack.close();
  }
}

async function buildBare(): Promise<string> {
  const outdir = join(scratch, 'bare');
  await build({
    entryPoints: ['ingress', 'worker'].map((name) => ({
      in: join(import.meta.dirname, `bare-${name}.ts`),
      out: `${name}/index`,
    })),
    outdir,
    outExtension: { '.js': '.mjs' },
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'node',
    mainFields: ['module', 'main'],
    banner: { js: "import{createRequire as requireFrom}from'node:module';const require=requireFrom(import.meta.url);" },
  });
  return outdir;
}

const warm = (against: string, most: number) => async (sides) => {
  await Promise.all(sides.flatMap((side) => [side.start('ingress'), side.start('worker')]));
  const turn = (side) => async () => {
    await side.ask();
    await (await side.answer())();
  };
  const [ours, baseline] = await race(sides.map(turn), WARM_RUNS, WARM_UPS);
  return [{ work: 'Warm turn, signed request to posted reply', ours, baseline, against, most }];
};

export const warmTurn = () => withSides(warm('A Bolt bot that echoes, with the same service calls', 1.5));
export const warmTurnBeside = (release: string) => withSides(warm('The release', 1), release);

/** Linux keeps a process's peak memory here. */
function peakMemory(pid: number) {
  if (process.platform !== 'linux') return undefined;
  return { peak: Number(/VmHWM:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1]) / 1024, most: 256 };
}

export const coldStarts = () =>
  withSides(async (sides) => {
    const times = sides.map(() => ({ ingress: [], worker: [] }));
    for (let run = 0; run < COLD_RUNS; run++) {
      for (const [index, side] of sides.entries()) {
        await side.stop();
        const began = performance.now();
        await side.start('ingress');
        await side.ask();
        const queued = performance.now();
        await side.start('worker');
        const acknowledge = await side.answer();
        times[index].ingress.push(queued - began);
        times[index].worker.push(performance.now() - queued);
        await acknowledge();
      }
    }
    const medians = (name) => ({ ours: median(times[0][name]), baseline: median(times[1][name]) });
    return [
      {
        work: 'Cold ingress, process start to 200',
        ...medians('ingress'),
        against: 'A bundled Bolt receiver that enqueues',
        most: 1.2,
      },
      {
        work: 'Cold worker, process start to first answer',
        ...medians('worker'),
        against: 'A bundle with the same AWS and Slack clients',
        most: 2,
        memory: peakMemory(sides[0].worker.pid),
      },
    ];
  });

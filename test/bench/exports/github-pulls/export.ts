import { list, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const people = list('noor-calloway, kofi-g, bram-dev, theaj, oskar-m, leilani42, hughof, sunita-y, piersz');
const subjects = list(`session timeout, CSV upload, retry queue, search index, billing webhook, dark mode, rate limiter,
  audit log, onboarding flow, date picker`);
const kinds = [
  ['feat: extend', 'enhancement'],
  ['fix: repair', 'bug'],
  ['refactor: simplify', 'tech debt'],
  ['docs: describe', 'documentation'],
];
const stamp = (time: number) => new Date(time).toISOString().replace('.000', '');

export function make(random: Random): Export {
  const end = Date.parse('2025-12-03T06:00Z');
  const pulls = times(850, (index) => {
    const created =
      Date.parse(plusDays('2025-01-06', Math.floor((index / 850) ** 0.9 * 331))) + random.between(28800, 68400) * 1e3;
    const bot = random.chance(0.12);
    const author = bot ? 'dependabot[bot]' : random.favouring(people);
    const [prefix, label] = bot ? ['chore: bump', 'dependencies'] : random.favouring(kinds);
    const closed = created + random.between(900, random.chance(0.7) ? 130000 : 900000) * 1e3;
    const open = closed > end || random.chance(index > 790 ? 0.35 : 0.02);
    const merged = !open && random.chance(bot ? 0.7 : 0.91);
    const others = people.filter((login) => login !== author);
    const reviewers = [
      ...new Set(times(random.chance(0.1) ? 0 : random.between(1, 2), () => random.favouring(others))),
    ];
    const additions = random.between(2, bot ? 40 : random.chance(0.85) ? 320 : 2600);
    return {
      number: 1200 + index,
      repo: random.favouring(list('api, web, mobile, infra')),
      title: `${prefix} ${bot ? random.oneOf('eslint, typescript, vite, lodash') : random.pick(subjects)}`,
      author,
      state: open ? 'OPEN' : merged ? 'MERGED' : 'CLOSED',
      draft: Number(open && !bot && random.chance(0.25)),
      base: random.chance(0.93) ? 'main' : 'release',
      labels: [label, ...list('security, breaking change').filter(() => random.chance(0.05))].join(','),
      reviewers: reviewers.join(','),
      decision:
        merged && reviewers.length > 0
          ? 'APPROVED'
          : reviewers.length > 0 && random.chance(0.4)
            ? 'CHANGES_REQUESTED'
            : 'REVIEW_REQUIRED',
      milestone: bot || random.chance(0.3) ? null : `v2.${Math.floor(index / 150)}`,
      created: stamp(created),
      closed: open ? null : stamp(closed),
      merged: merged ? stamp(closed) : null,
      merged_by: merged ? random.favouring(people.slice(0, 5)) : null,
      additions,
      deletions: random.between(0, additions),
      files: 1 + Math.floor(additions / random.between(25, 90)),
      comments: bot ? 0 : random.between(0, 3 + Math.floor(additions / 70)),
    };
  });
  const rows = pulls.map((pull) => ({
    'repository.nameWithOwner': `fernhollow/${pull.repo}`,
    number: pull.number,
    title: pull.title,
    state: pull.state,
    isDraft: String(pull.draft === 1),
    'author.login': pull.author,
    baseRefName: pull.base,
    headRefName: `${pull.title.replace(': ', '/').replaceAll(' ', '-')}-${pull.number}`,
    labels: pull.labels,
    reviewers: pull.reviewers,
    reviewDecision: pull.decision,
    'milestone.title': pull.milestone,
    createdAt: pull.created,
    closedAt: pull.closed,
    mergedAt: pull.merged,
    'mergedBy.login': pull.merged_by,
    additions: pull.additions,
    deletions: pull.deletions,
    changedFiles: pull.files,
    'comments.totalCount': pull.comments,
    url: `https://github.example/fernhollow/${pull.repo}/pull/${pull.number}`,
  }));
  const each = (key: 'labels' | 'reviewers') =>
    pulls.flatMap((pull) => (pull[key] ? pull[key].split(',').map((name) => ({ number: pull.number, name })) : []));
  return {
    files: { 'pull_requests.csv': rows },
    reference: {
      pulls: pulls.map((pull) => ({ ...pull, repo: `fernhollow/${pull.repo}` })),
      labels: each('labels'),
      reviewers: each('reviewers'),
    },
  };
}

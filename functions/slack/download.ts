import { DataError } from '../sources/error.ts';
import { SlackError } from './error.ts';

const FILE_ORIGIN = 'https://files.slack.com';
/** Enterprise Grid redirects to the second, which wants the token too. */
const FILE_ORIGINS = [FILE_ORIGIN, 'https://files-origin.slack.com'];
const MOST_REDIRECTS = 3;
const TIMEOUT_MS = 15_000;
const LOGIN = 'Slack sent a login page in its place. The app needs the files:read scope';

interface Download {
  readonly name: string;
  readonly url: string;
  readonly mostBytes: number;
}

export const unread = (name: string, cause: string): DataError => new DataError(`Cannot read ${name}: ${cause}.`);

export const tooLarge = (name: string, mostBytes: number): DataError =>
  unread(name, `it is larger than the limit of ${mostBytes / 1024 / 1024} MB for a file shared in Slack`);

const urlOf = (address: string, base: string): URL | undefined =>
  URL.canParse(address, base) ? new URL(address, base) : undefined;

/** One of Slack's own file hosts, or what stands in for them, whatever address a payload or a redirect gave. */
export function targetOf(url: URL | undefined, standIn: string | undefined): string | undefined {
  return url && [...FILE_ORIGINS, standIn].includes(url.origin)
    ? (standIn ?? url.origin) + url.pathname + url.search
    : undefined;
}

/** Slack sends a token that it does not accept to the workspace's own page, to sign in. */
const causeOfStray = (url: URL | undefined): string =>
  !url || (url.hostname.endsWith('.slack.com') && !url.hostname.startsWith('files'))
    ? LOGIN
    : `Slack sent me on to ${url.host}, and I fetch files only from Slack's own file hosts`;

async function bodyOf(response: Response, { name, mostBytes }: Download): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let bytes = 0;
  for await (const chunk of response.body ?? []) {
    bytes += chunk.length;
    if (bytes > mostBytes) throw tooLarge(name, mostBytes);
    chunks.push(chunk);
  }
  const body = Buffer.concat(chunks);
  // Slack answers a token that it does not accept with a page, and a status of 200.
  if (/^\s*<(!doctype html|html|head)\b/i.test(body.toString('utf8', 0, 200))) throw unread(name, LOGIN);
  return body;
}

/** The bytes of a shared file. Redirects are followed by hand, so that the token goes to no other host. */
export async function download(file: Download, token: string, apiUrl: string | undefined): Promise<Buffer> {
  const standIn = apiUrl ? new URL(apiUrl).origin : undefined;
  const signal = AbortSignal.timeout(TIMEOUT_MS);
  let target = targetOf(urlOf(file.url, FILE_ORIGIN), standIn);
  if (!target) throw unread(file.name, 'it is not stored in Slack. Download it, and share the file itself');
  for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
    const response = await fetch(target, { headers: { authorization: `Bearer ${token}` }, redirect: 'manual', signal });
    const { status, headers } = response;
    if (status === 200 && !headers.get('content-type')?.includes('text/html')) return bodyOf(response, file);
    await response.body?.cancel();
    if (status === 429 || status >= 500)
      throw new SlackError(`http_${status}`, true, Number(headers.get('retry-after')) || undefined);
    if (status === 404 || status === 410) throw unread(file.name, 'Slack no longer has it');
    const location = headers.get('location');
    const next: URL | undefined = location ? urlOf(location, target) : undefined;
    target = targetOf(next, standIn);
    if (!target) throw unread(file.name, causeOfStray(next));
  }
  throw unread(file.name, 'Slack kept redirecting me');
}

import { readFileSync } from 'node:fs';
import type { ClientConfig } from 'pg';
import { DataError, unreadable } from '../error.ts';

export interface Address {
  readonly config: ClientConfig;
  /** The host and database, fit for a message. */
  readonly name: string;
  /** The schemas to read, separated by commas. */
  readonly schemas: string | null;
  /** Takes the password out of a text that came from the driver or the server. */
  redact(text: string): string;
}

const LOCAL = /^(localhost|127(\.\d+){3}|::1)$/i;

/** A file, or the text that it would hold. */
function pemIn(given: string | undefined): string | undefined {
  if (!given || given === 'system') return undefined;
  try {
    return given.includes('-----BEGIN') ? given : readFileSync(given, 'utf8');
  } catch (error) {
    throw unreadable(given, error);
  }
}

/** TLS is on unless the server is on this machine or the URL turns it off, and is always verified. */
function tlsFor(host: string, query: URLSearchParams): ClientConfig['ssl'] {
  const isSocket = host.startsWith('/');
  const setting = (name: string) => query.get(name) ?? (isSocket ? undefined : process.env[`PG${name.toUpperCase()}`]);
  // The environment may ask for TLS, but was perhaps set for another server, and so cannot turn it off.
  const isAsked =
    query.get('ssl') === 'true' ||
    query.has('sslrootcert') ||
    !/^(disable|allow|prefer|)$/.test(setting('sslmode') ?? '');
  const isOn = query.has('sslmode') ? query.get('sslmode') !== 'disable' : isAsked || !(isSocket || LOCAL.test(host));
  if (!isOn) return false;
  const [ca, cert, key] = ['sslrootcert', 'sslcert', 'sslkey'].map((name) => pemIn(setting(name)));
  return { rejectUnauthorized: true, host, ca, cert, key };
}

function parts(source: string) {
  try {
    const url = new URL(source);
    // An unescaped /, ? or # in a password would push the rest of it into parts that messages show.
    if (/[/?#].*@/.test(source.slice(source.indexOf('//') + 2))) throw new URIError();
    const [host, user, password, database] = [url.hostname, url.username, url.password, url.pathname.slice(1)].map(
      decodeURIComponent,
    );
    return { host, user, password, database, port: url.port, query: url.searchParams };
  } catch {
    throw new DataError('The PostgreSQL URL is malformed. Percent-encode any of @ : / ? # % in the password.');
  }
}

export function parseAddress(source: string): Address {
  const { query, database, ...url } = parts(source);
  const setting = (name: 'host' | 'port' | 'user' | 'password') =>
    query.get(name) || url[name] || process.env[`PG${name.toUpperCase()}`] || undefined;
  const host = setting('host')?.replace(/^\[(.*)\]$/, '$1') ?? 'localhost';
  const port = Number(setting('port') ?? 5432);
  const password = setting('password');
  return {
    config: { host, port, database, password, user: setting('user'), ssl: tlsFor(host, query) },
    name: `${host}:${port}${database ? `/${database}` : ''}`,
    schemas: query.get('schemas'),
    redact: (text) => (password ? text.replaceAll(password, '***') : text),
  };
}

import { SettingError } from './settings.ts';

const isUrl = (text: string): boolean => /^postgres(ql)?:\/\//.test(text);

/** Neither parser's own message is let out, as it would quote the secret. */
function fieldsOf(stored: string): Record<string, string | number | undefined> {
  try {
    if (!isUrl(stored)) return JSON.parse(stored) ?? {};
    const { username, password } = new URL(stored);
    return { username: decodeURIComponent(username), password: decodeURIComponent(password) };
  } catch {
    return {};
  }
}

function withCredentials(stored: string, given: string | undefined): string {
  const { username, password, host, port = 5432, dbname = 'postgres' } = fieldsOf(stored);
  if (!username || !password)
    throw new SettingError('The PostgreSQL secret is neither a postgres:// URL nor JSON with username and password.');
  const place = given ?? (host && `postgres://${host}:${port}/${encodeURIComponent(dbname)}`);
  if (!place)
    throw new SettingError(
      'The PostgreSQL secret has no host. Deploy with -c data=postgres://HOST/DATABASE too, or give the construct a url.',
    );
  const credentials = [username, password].map((each) => encodeURIComponent(each)).join(':');
  const url = String(place).replace(/\/\/([^/@]*@)?/, () => `//${credentials}@`);
  return /[?&]sslmode=/.test(url) ? url : withParameter(url, 'sslmode', 'verify-full');
}

/** Any value that the URL has for the parameter gives way. */
function withParameter(url: string, name: string, value: string): string {
  const [base, query] = url.split(/\?(.*)/s);
  const parameters = new URLSearchParams(query);
  parameters.set(name, value);
  return `${base}?${parameters}`;
}

/**
 * The secret holds a URL, or the JSON that RDS writes. With `place`, a URL with no password, it need hold only the
 * credentials. `authority` is the text of the certificates to trust.
 */
export function postgresUrl(stored: string, place?: string, authority?: string): string {
  const url = isUrl(stored) && !place ? stored : withCredentials(stored, place);
  return authority ? withParameter(url, 'sslrootcert', authority) : url;
}

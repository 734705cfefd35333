/** A deployment keeps PostgreSQL's catalog in its bucket, so that no turn has to read it from the tables. */
import { createHash } from 'node:crypto';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { inFolder } from '../scratch.ts';
import type { CatalogKeeper, KeptCatalog } from '../sources/dataset.ts';
import { parseAddress } from '../sources/postgres/address.ts';
import { CATALOG_DEADLINE_MS, readCatalogAside, STALE_AFTER_MS } from '../sources/postgres/catalog.ts';
import { CATALOGS } from '../uploads/published.ts';
import type { S3Bucket } from '../uploads/s3.ts';

/** Raise this whenever one release could misread another's catalog. The new one then reads its own. */
const FORMAT = 1;
/** From the start of a reading until the bucket has it. */
const STORING_MS = 3 * CATALOG_DEADLINE_MS;

/** Another database, role or choice of schemas has another catalog. Another password has not. */
function keyOf(url: string): string {
  const { name, config, schemas } = parseAddress(url);
  const hash = createHash('sha256').update(JSON.stringify([name, config.user, schemas]));
  return `${CATALOGS}${FORMAT}-${hash.digest('hex').slice(0, 16)}.json.gz`;
}

/** Reads the catalog and stores it, unless the stored one is young enough. */
export async function renewCatalog(url: string, bucket: S3Bucket, olderThanMs = STALE_AFTER_MS): Promise<void> {
  const key = keyOf(url);
  const stored = await bucket.head(key);
  if (stored && Date.now() - stored.at.getTime() < olderThanMs) return;
  const contents = await readCatalogAside(parseAddress(url));
  await inFolder(async (folder) => {
    await writeFile(join(folder, 'catalog'), gzipSync(JSON.stringify(contents)));
    await bucket.put(key, join(folder, 'catalog'));
  });
}

/** Only a message that comes before the first catalog has been stored waits for one to be read. */
export function keptInBucket(url: string, bucket: S3Bucket, doubt: () => void): CatalogKeeper {
  const key = keyOf(url);
  let known: { readonly tag: string; readonly kept: KeptCatalog } | undefined;

  async function download(tag: string): Promise<KeptCatalog> {
    return inFolder(async (folder) => {
      const at = await bucket.get(key, join(folder, 'catalog'));
      const contents = JSON.parse(gunzipSync(await readFile(join(folder, 'catalog'))).toString());
      known = { tag, kept: { contents, at: (at?.getTime() ?? 0) - STORING_MS } };
      return known.kept;
    });
  }

  return {
    doubt,
    async latest() {
      const tag = await bucket.tagOf(key);
      if (known && known.tag === (tag ?? known.tag)) return known.kept;
      if (!tag)
        await renewCatalog(url, bucket).catch((error) => {
          doubt();
          throw error;
        });
      return download(tag ?? (await bucket.tagOf(key)) ?? '');
    },
  };
}

/** Where `parsley publish` puts what then stands in for the deployed data or vocabulary. */
export const PUBLISHED = { snapshot: 'published/snapshot.sqlite', vocabulary: 'published/vocabulary.yaml' } as const;

/** The text of the published snapshot's vocabulary, for the next to keep. It is empty if that has none of its own. */
export const KEPT_VOCABULARY = 'published/snapshot-vocabulary.yaml';

/** Where workers keep the catalog that they have read from PostgreSQL. */
export const CATALOGS = 'catalogs/';

/** How long a running worker may go on without looking. */
export const PUBLISHED_LIFETIME_MS = 30_000;

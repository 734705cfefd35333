/** For the things inside a table. */
export const THINGS = `
5: pick-among contents
1: verb-ranking count:quantity:of-thing
-1: path:inner:fan
-3: by:bare-in-row
-4: join:most-of-one-row`;

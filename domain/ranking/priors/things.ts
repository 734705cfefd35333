/** For the things inside a table. */
export const THINGS = `
-1: path:inner:fan
-4: join:most-of-one-row`;

/** For the things inside a table. */
export const THINGS = `
5: bought average-per
1: verb-ranking count:quantity:of-thing
1: flag:opposite general:free
0.5: name:sole-bearer attribute:its-things
-1: path:inner:fan
-2: root:bystander count:filled:repeating name:also-state
-3: path:bystander join:bare-in-row sum:wholes-by-lines
-4: join:most-of-one-row count:another-thing`;

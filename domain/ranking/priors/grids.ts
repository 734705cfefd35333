export const GRIDS = `
-5: grid:counted
-3: grid:figure-given grid:listed grid:ranked-by-date
`;

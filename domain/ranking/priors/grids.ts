export const GRIDS = `
-5: grid:counted grid:compared-with-itself
-3: grid:figure-given grid:listed grid:ranked-by-date
2: list-versus outcome
4: grid:compared-with-another
6: value:split-year
`;

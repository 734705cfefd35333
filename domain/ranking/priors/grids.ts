export const GRIDS = `
-5: grid:counted grid:compared-with-itself
-3: grid:figure-given grid:listed grid:ranked-by-date
2: list-versus outcome
4: grid:compared-with-another breakdown:into-lines
6: value:stored-period
`;

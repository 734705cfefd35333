/** For questions over several exports, and about a time that rows last through. */
export const LINKS = `
4: list:across-tables
-4: list:across-tables:far`;

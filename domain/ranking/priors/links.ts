/** For questions over several exports, about a time that rows last through, and about who is behind a figure. */
export const LINKS = `
7: presence:away presence:staying presence:on-duty
4: list:across-tables presence:in-force refer:party
5: by-whom count-parties break-down swap-ends
2: lasting:rota
-2: by-whom:later count-parties:later
-3: new-question:loses-scope
-5: new-question:edit
-4: list:across-tables:far`;

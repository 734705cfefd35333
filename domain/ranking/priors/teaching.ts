export const TEACHING = `
4: defined path:usual
2.5: defined:another-word
1: defined:table:named
-0.5: defined:as-noun
-1: defined:table:near
-2: defined:table:absent defined:each-row
-6: defined:otherwise
`;

export const COMMANDS = `
10: case:holder refer:run
5: filler:known case:echo
4: guess:new-place case:names-table field:whole:literal filler:typed filler:part filler:empty wording:quoted
3: head:in-two-parts guess:raise:deadline guess:lower:deadline field:toggled
2.6: guess:assign:holder
2.5: head:own field:part:literal field:whole:reworded guess:default
2: guess:near-value guess:unit guess:bare-quantity case:day-of-state guess:state:holder key:bare field:another-word guess:claim:holder guess:unassign:holder filler:key case:source
1: guess:state:standing guess:assign:person guess:mark:standing guess:set:standing case:usual filler:row filler:name guess:own-date guess:recent case:marker head:sure
-0.5: wording:determiner
-1: filler:near-miss case:unmarked command:fronted command:gapped guess:assign:category guess:assign:date
-1.5: wording:joint guess:move:standing guess:move:person guess:relocate:standing guess:relocate:person
-2: guess:add:id guess:state:measure guess:set:reference guess:mark:reference guess:set:measure guess:mark:measure filler:new filler:stranger case:narrowing wording:filler lacks:detail case:whole-table
-5: case:through-named case:not-people filler:row:description case:other-rows filler:cut-short
-3: guess:spelled-out wording:cuts-value case:described-last wording:table guess:out-of-range head:implied-table field:also-noun filler:misfit filler:row:category filler:row:reference filler:row:text
-12: case:swallowed-marker
-8: lacks:object lacks:table lacks:field lacks:value
3: case:particle case:exception
-6: wording:exception order:lost order:trimmed-name order:dropped-field
-2: order:passed
-1: order:repair
`;

/** For what is asked of a table as such: its order, its columns, claims about it, and a choice between its rows. */
export const TABLES = `
1: skip:cell-word skip:count-again
3: skip:in-table word:claim side:next skip:listed
2: plain:total
1: plain:part-of-values
-1: row-noun plain:who
-3: row-noun:like-column row-noun:in-value row-noun:beside-name
-0.5: plain:verb plain:topic
4: list-end:said:dated list-end:said:undated
2: list-end:unsaid:undated
-2: list-end:unsaid:dated list-end:in-time list-end:top list-place
3: beside beside:said:dated beside:said:undated
-2.5: beside:next:several beside:all:one beside:next:end
-4: beside:measure beside:year beside:date beside:other
6: choice choice-first choice-of longest-text length-of:writing
3: word:of-column:same
5: same-as-other:said same-as-other:plain
-3: length-of:other
-5: claim:count:bare
16: correlation
-16: correlation:drawn
6: claim:summary claim:count
-5: whether:ranked
6: claim-beyond distinct-ends mode lead-over-all
9: claim-of-winner claim-all-values claim-more choice-asked claim-all claim-none claim-different claim-each-different claim-winner claim-winner-after`;

/** A plain question stands at 0. Any doubt about an order puts it below that, and so out of the running. */
export const ACTS = `
40: form:verdict
20: act:instruction
15: act:change
12: act:revision
10: form:schedule
8: act:remark
5: form:send
4: act:misorder
2: act:list-files act:forget-file act:restore-file
1: act:delete-saved act:restore-saved form:word form:longer-name act:unclear
0.01: form:talk
-0.1: form:repair
-0.5: form:near-miss
-1: act:history
-3: form:broken form:unmarked form:bare-name
-5: order:about-waiting
-6: form:statement
-7: act:reply
-12: form:trailing
-17: act:introduce
-50: order:in-a-phrase order:revises-question order:no-news order:edits-list order:makes-no-row order:describes order:weak
-50: order:of-the-answer revision:own-question revision:guess
-100: form:hedged
`;

/** A plain question stands at 0. Any doubt about an order puts it below that, and so out of the running. */
export const ACTS = `
40: form:verdict
22: act:list-files act:forget-file act:restore-file
21: act:delete-saved act:restore-saved
20: act:use act:press act:refuse act:undo act:list-conflicts act:settle act:list-saved act:list-words act:list-unknown-words
20: act:list-schedules act:stop-schedule act:restore-schedule act:forget-word act:restore-word act:explain-word act:teach
19: act:history
15: act:change
13: act:reply
12: act:revision
10: form:schedule
8: act:remark
5: form:send
4: act:misorder
3: act:introduce
1: form:word form:longer-name act:unclear
0.01: form:talk
-0.1: form:repair
-3: form:broken form:near-miss form:unmarked form:saved
-5: order:about-waiting
-6: form:statement
-9: form:trailing
-50: order:in-a-phrase order:revises-question order:no-news order:edits-list order:makes-no-row order:describes order:weak
-50: order:of-the-answer revision:own-question revision:guess
-100: form:hedged
`;

export const CONCEPTS = `
2: state metric goes-by:date-of:event goes-by:date-of:metric
1.5: event name:bound:particular
1: name:bound:general state:table:named event:table:named metric:table:named business:phrase
1: general:measured grade:evoked skip:implied:table
-1: skip:implied:role
-1.5: verb:eventful
0.5: metric:by-name goes-by:date-of:adjective name:guessed:sure
-0.5: event:as-date event:as-count state:as-count name:guessed:extra
-1: state:table:absent event:table:absent metric:table:absent metric:each-row state:as-things state:after-subject
-1: metric:also-name:number event:also-value:own event:also-name:date event:also-value:other state:also-value:other
-2: goes-by:despite:event goes-by:despite:metric money:also-metric metric:balance-in-period verb:business:event:narrows
-2: state:also-name:flag metric:also-value:own metric:also-name:other event:also-name:number state:also-name:number
-3: state:also-value:own business:inside-longer verb:business:state:narrows stray:business:state:narrows
-3: metric:also-name:table event:also-name:table state:also-name:table metric:also-name:text verb:business:metric
5: general:weekday-of
3: threshold:total-said kind-leads best-for tail:mark:several tail:with:several contrast:figure left-out count:addresses
1.5: tail:mark:one tail:and:several threshold:beyond-any-row gloss:foreign number:money:amount
-1: tail:with:one threshold:within-a-row gloss number:total
-2: question:implied-sum:of-price who:cast:customer:of-time gloss:known number:money:other not-filter:leaving-out
-4: each:across-mark number:money:count
`;

export const AMOUNTS = `
1: money:table:named money:flow:same money:recent money:in:verb:summed money:out:verb:summed
0.5: money:likeliest money:principal-table money:table:hinted money:table:touched money:table:recent money:any:verb:summed
-0.5: money:any:noun money:another-table
-1: money:runner-up money:minor money:flow:other
-2: money:outmatched money:another-named
-1: extreme-unmeasured unmeasured:count skip:money
1: unmeasured:amount:headline
-1: question:implied-size:labelled question:implied-size:keyed question:implied-size:of-rows kind:event
1.5: question:implied-size:ledger group:implied-size:ledger:by-value
-1: group:implied-count:ledger:by-value
-1.5: dated:clerical question:implied-sum:several
2: general:evoked question:contents
1: unnamed:amount
-0.5: count:quantity general:party general:party-named
-2: shape:sum-of:rate shape:sum-of:balance word:or=+ word:or=plus
2.5: lasting:day
1: lasting:week latest-value
-2: lasting:end-named general:quantity:how-much join:figure>figure match:verb:as-noun
2.5: question:tallied refer:period:counted
-4: value:all-with-word:the-one
2: skip:all-of-them general:loss
-3: number:year-like question:unmet value:small-number
-1: goes-by:other-date
-2.5: question:implied-sum:property
-2: present:also-value passes-over:plainer-name:number passes-over:plainer-name:text
-0.5: passes-over:plainer-name:date
-4: lasting:table-unspoken question:when:no-date
-1.5: general:despite-name goes-by:plan-unsaid
1: value:owner general:owner dated:evoked:other-date period-of:evoked:other value:all-with-word
4: word:set-phrase summary:per-period:plain count:held
2: general:hour general:owner:has date:as-things
-3: summary:per-period:doubtful
-1.5: shape:sum-of:unit-price unmet:money:noun
-2.5: missing:side-figure name:stands-in
`;

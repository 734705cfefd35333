/** For shares, ratios, bands, lengths of time, firsts and plans. Each needs words of its own, so it is seldom a guess. */
export const ANALYSIS = `
1: analysis:table:named analysis:table:hinted
0.5: analysis:table:touched analysis:table:recent
1.5: skip:linking
-0.5: analysis:table:near
-1: analysis:table:absent
5: rate percent-of each-share share-of-leaders leaders-share share-within makes-up mix-of
4: part-of-whole blanks-aside
2: share-bare
1: present:yes
1: rate:status rate:flag rate:of-base rate:staged percent-of:other-side
-1: rate:reworded rate:of-amount
-2: rate:filled:text rate:value percent-of:values:values percent-of:values:count totals:values:count totals:count:amount ratio-per:period
-3: percent-of:count:amount percent-of:amount:count leaders:period-outside
3: ratio-in-one
2: ratio-per:amount ratio-per:grouped ratio-after rate-between
1: ratio-per ratio totals-apart
-2: ratio-per:values:date ratio-per:values:id ratio-per:values:year ratio-per:values:text ratio-per-unit:of-things ratio-per:terms-over
5: ratio-per-unit weighted weighted-by compared-with-multiple percent-beyond percentile outlier top-percent top-percent-by
-1: divisor:later weighted:later
4: bands ageing even-bands bands-of distribution distribution-after
3: each-band things-in-bands
2: term-bands bands-term bands:of:arrears
1: bands:same-unit bands:of:evoked
-1: bands:of:other bands-unnamed
-3: bands:outside
5: span-between endmost rebanded
4: elapsed pace pace-after done-within-of elapsed-stored
3: span:as-phrase span:averaged:usual done-within
2: span-ends span:from-today moment:columned span:as-span
1: moment:named moment:event span-object span-summed span-summed-after summary:average-again visits:paid
-1: moment:beginning span:later span-subject:idle span:linked span:averaged:unsaid
-3: moment:closing
-2: moment:awaited span:backwards
3: novelty novelty-after of-novelty
6: making-up as-columns pivot pivot-after pair-more pair-measure-more pair-more-measure pair-graded pair-summed is-that-more against-plan novelties share-of-novelty placing
1: visits:event novelty:listed:asked novelty:of:person novelty:of:organisation
-2: visits:lines novelty:also-value novelty:listed:unasked
-4: novelty:of:event novelty:of:thing
5: variance variance-after
4: outcome outcome-by attained:said plan:both
2: variance-alone
1: plan:in-total:grid
-1.5: plan:later plan:reworded plan:of-each plan:each-row:grid
4: elapsed-of:taken endmost-date interquartile
-1: endmost-date:later
2: ratio-per:own ratio-per:nameless pace:of-one:true span:stored
1: ratio-per:some
-2: totals:count:events totals:events:count totals:amount:events percent-of:events:amount percent-of:amount:events totals:count:values elapsed-of pace:of-one:false
-4: ratio-per:named ratio-per:values:category ratio-per:values:name percent-of:values:amount elapsed:also-name novelty:other
-8: novelty:of-dated
-3: variance-alone:left variance-alone:attained
10: ratio-per-many margin-in span:since-first
8: variation contrast contrast-after times-more margin-percent progress conversion conversion-after longest-in-state most-lapsed part-beyond how-much-of
6: leaders-with-share share-of-group placing-of-group nth-group groups-against-usual elapsed-each rate-among share-weighed share-of-sides versus-other-side contrast-alone groups-kept of-average-one ratio-of-ends rewidened span-since-last pace-stored gaps done-in versus-rest with-and-without margin-to-rest share-of-each share-by split-between placing-first off-plan of-novelties first-rows funnel stated-limit things-by-count
4: pair:of-totals funnel:named endmost:dated ratio-per:named:then-by things-measured-in-bands things-in-bands-of periods-in-bands and-without
2: totals-compared periods-beyond
-1: excess:graded
-5: share-meeting:predicate-in-whole
-3: share-meeting:tally-of-tally share:of-period novelty:counted:unasked span:averaged:of-each share:of-unnamed-amount conversion:from-state`;

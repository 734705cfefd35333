export const QUESTIONS = `
3: period-of-date
-2: entity:plural-modifier later-link:possessive word:summary:column not-condition=without
2: amount-held value:quoted name:taught grade:taught
1.5: value:exact name:another-word attribute-value value-attribute path:along-role together:name period both:marked superlative-measure measure-superlative
1: name:whole:literal entity table:named value:capitalised value:another-word value:attribute-mentioned word:idiom word:sort word:direction word:summary word:extreme
1: attribute-values values-attribute value:table:named grade:table:named unnamed:table:named general:table:named path:one-of-several:mentioned
1: both and-as-or:exclusive or:alike both:alike text:quoted text:seen yes-no attribute-test ranking-first second-sentence:repeats period-of:filtered sort:ranks sort:turned
0.5: table:hinted number:inside time:inside test-attribute flag word:comparator word:matcher word:distinct word:each path:through:named path:through:junction path:mentioned
0.5: grade:mentioned unnamed:default-date grade:default-date general:first count:things period-of:default count:values:category:plain count:values:category:distinct attribute:recent value:attribute-recent unnamed:recent
-0.5: match:derived match:synonym match:inflected missing:elsewhere missing:name missing:code missing:id missing:date missing:number value:reference attribute:reference value:inflected value:renamed
-0.5: path:length=1 grade:choice=2 grade:choice=3 table:near general:table:near general:table:touched named-thing verb:name:reworded verb:name:part general:key general:label path:one-of-several:later word:literal
-1: match:verb match:prefix missing:word name:spread attribute:outmatched entity:outmatched role:outmatched name:also-value table:absent value:much value:related value:english grade:choice=4 grade:table:near
-1: path:length=2 path:detour path:past-role number:far period:second-guess verb:noun verb:adjective verb:name:attribute unnamed:table:near grade:only-measure general:rows general:count
-1: general:commonest general:rarest general:all general:people general:person general:time general:place general:money gauge:implied-sum group:implied-count question:implied-sum list:linked top-things counted-things
-1: sort:by-label share:of-all side-by-side against:some both:unmarked range tested:constrained each:narrowed skip:request:inside measured:exact ranked-values summary:constrained period:doubtful not-filter:value not-filter:condition
-1.5: match:similar value:part value:initials path:length=3 unnamed-attribute grade:any-measure gauge:implied-count stray:general list:repeats summary-after fronted-dependent grade:ordinal word:only
-2: match:loose value:outmatched value:also-name:inexact value:keyword path:length=4 path:shape=>< path:shape=long-fan path:round-trip path:no-rows entity:no-rows list-unmarked question:grouping-unused
-2: before:terms>terms after:terms>terms before:things>terms after:things>terms before:terms-of>terms after:terms-of>terms present:always name:keyword-reworded name:generic:reworded every only stray:name:attribute
-2: name:quoted name:capitalised both:unlike or:mixed gauge:each:one numbered-thing:outside text:english text:keyword text:number join:things>things:same question:limit-unused summary:extreme:category summary:extreme:label
-3: stray name:opens-request skip:capitalised-value unshown:category unshown:measure unshown:text unshown:date unshown:id unshown:year unshown:flag unshown:name
-2: join:doubles-back kind:person kind:organisation kind:several more-without-than
-1: after:past-noun head-ranking:past-noun
-0.5: path:along-role:round-trip path:shape=><> path:shape=>>< path:shape=<>< path:shape=><<
1.5: value:beside-its-noun
-1.5: value:beside-another-noun after:noun:value:label:reach:same:in after:noun:value:label:reach:same:at after:noun:value:label:reach:same:from ranking-head:terms rank:of-one
-3: rank:type:text question:shows-given question:where:one-thing question:when:one-thing
-4: value:function
-6: stray:value
1.5: ignored:redundant marker:fits date-period each-date-period general:best-selling general:worst-selling list:summaries:shared sort:reranks:same difference-of-two
1: question:who:kind:person question:when:kind:date question:where:kind:place role:left:noun:before:possessive role:left:noun:after:of role:stayed:verb:after:to role:stayed:verb:after:by duration:until:mentioned duration:until:pending
-1: summary:of-things:sum summary:of-things:max summary:of-things:min size:1:money size:1:other group:many:sum group:many:measure unnamed-duration summary:comma question:implied-sum:terms:one question:implied-sum:terms-of:one
-2: marker:refuses question:verb-things question:verb-term gauge:size-of:things group:implied-size size:person size:place word:nested:extreme word:nested:summary word:nested:comparator word:nested:not role:stayed:noun:before:possessive compared:over:time compared:under:time
2: dated:by-verb role:left:verb:after:none role:left:verb:after:determiner
1: dated:by-table
-1: grade:by-unit yes-no:about:one:linked group:over-own-things
-2: dated:person:after:verb uses:two-unnamed-dates value:by-chance group:of-one-row role:stayed:verb:after:none role:stayed:verb:after:determiner
3: side-by-side:compared
2: period-of:shown lapsed breakdown breakdown-after
1.5: number:unit:same
0.5: grade:size
-1: side-by-side:plain number:unit:money group:events question:who:kind:event question:who:kind:thing
-2: number:unit:other gauge:events
-3: question:who:one-thing stray:grouped-by
-2: after:verb-things:then:content after:verb-things:then:determiner before:verb-things:then:content ranking-head:adjacent:reference
-3: ranking-head:adjacent:measure
-2: unshown:group
4: every:every:in-clause
2: period-date
-1.5: idle:things idle:term idle:grade unnamed:peer
-2: value:partial:text period:nested list-unmarked:summary+summary list-unmarked:summary+terms list-unmarked:terms+summary
2: starting-with
-3: word:sort:after-verb word:each:after-verb word:comparator:after-verb
-3: unnamed:after-attribute across-rows:both:values:unmarked
4: from-to
3: role-as-self:after:be role-as-self:after:who role-as-self:after:that nth-ranking duplicates lapsed-for
2: against:role against:count general:weekends general:workdays general:on-weekday spread
1.5: unnamed:label gauge:implied-sum:size:linked
1: root:first-noun general:mentioned
-1: spread:implied unnamed:birth general:duration general:longest general:quickest
-2: path:role-as-self each:dated each:and-measure after:things>things:by
-3: after:summary>things:by
3: bounded-measure days-apart versus-previous compared-with-other all-are period-edge general:senior
2: number:unit:tally summary-after:preposition:last limit-after
1.5: rank:quantity:sum rank:time:date:one rank:time:date:many text:two-words
-1: number:as-flag group:waiting:amount:attribute group:waiting:amount:thing not-condition=never count-extreme
-2: word:count=how_much rank:quantity:measure:many uses:another-date-to-group verb:general:noun verb:general:verb group:waiting:other:period
-3: rank:time:count rank:time:sum rank:time:measure:one rank:time:measure:many gauge:direct:showing:period group:waiting:amount:period question:who:kind:date word:than=as word:than=that word:than=then word:literal=on
1.5: or:after-either
-1.5: or:bare-things
3: word:literal=off
-3: gauge:size-of:verb-things
-3: age:within
2: rank:type:scale
1.5: list-unmarked:their list-unmarked:its
-2: share:of-groups:narrowed
-3: role:left:verb:after:to role:left:verb:after:by
-4: summary:average-of:plural:per
1: summary:of-groups
-3: role:before-its-object word:nested:share
-2: breakdown:of-measure
-2: path:term-along-role question:shows-tested
-1.5: word:summary:also-name
-2: value:names-a-date
-2 word:inside-value word:inside-period count:of-one
1 group:redated
-2 sort:ranks:many
-2 count:occurrences:unspoken
3 measure-test-summed
2 share-after range-noun
2 missing-either
-3 grade:age-by-another-date
-1 verb:also-value
1.5 summed-test-measure
2 general:next
1 general:phone
-1.5 missing:planned
0.5 entity:as-amount
3 in-force compared-on
2 share-owned ranked-on-average
1.5 unnamed:key
1.5 period:tense
-2 question:when:amount question:who:amount
-4 skip:comparison by:comparison
2 rate-of count:stock
1 summary:total-of-groups
-1 present:past
4 number:age
4 margin by-margin
3 versus-not share-of-fronted
2 flag:as-things
-2 not:wide
-3 unnamed:against-adjective
1 grade:recent
-3 shape:uses-empty count:filled:flag:plain
-1 question:implied-sum:size:one
3 summary-last excluded converted
5 word:not:occasional
4 not:over-or:nor excluded-each all-but-ranked all-but-ranking sign-first signs-around then-sorting word:ordinal
2 word:comparator=in superlative-count contrast
1.5 not:over-or
1 or-things
-1.5 or:after-not
-2 not:over-or:afresh shape:bare-link:idle
3 unnamed:age-of-state period:spell period:pair
-3 sort:past-figure
-4 duration:after-state name:state-as-date not:cuts-verb not:one-of-both
-2 attribute:plural-modifier word:off-scale after:in-itself before:two-names name:state-as-verb whose:nothing-said
-3 head-ranking:cuts-noun name:part-of-another skip:request:table
0.5 unshown:ranked
2 worth-of-lines general:discount versus-unmeasured
1 versus-more
3 versus-unmeasured:sum:keyed versus-unmeasured:sum:ledger
`;

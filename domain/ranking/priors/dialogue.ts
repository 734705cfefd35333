export const DIALOGUE = `
6: afresh
0.9: remark:shape remark:word
4: refer:row:one refer:others undo drop or-else
3: new-question:sentence retest refer:figure instead-of widen refer:row:numbered refer:then refer:there show-also:adding regroup:add:adding
3: resummarise:add:adding rerank-by:instead change-table:same-question:about change-table:same-question:instead reverse
2: refer:pronoun:sure refer:possessive:sure refer:determiner:sure refer:row:alone refer:the add-condition:inside regroup:period resort:by-measure amount:in-view pick
2: reshow:same-summary replace-condition:about replace-condition:instead relimit:counted add-condition:narrowing
1: follow-up add-condition:with new-question:clause replace-condition replace-condition:exclusive pointed:things:same amount:only amount:total cue:idiom refigure:instead refigure:about
1: regroup regroup:swap:instead resummarise resummarise:swap recount:groups:kept recount:each-group:instead relimit relimit:clause resort:measure resort:date reshow:groups
0.5: entity:recent refer:shown refer:row:noun
-0.5: repeats:answer amount:tested rerank
-1: new-question:fragment replace-condition:kindred pointed-value resort:category refer:list recount:grouped-rows recount:each-group resummarise:of-groups refigure
-1: fragment add-condition:instead pointed:things:linked refer:many:one refer:one:many refer:person:many undo:conditions reshow:clause replace-condition:compatible:narrowing
-2: new-question:about new-question:narrowing new-question:adding new-question:fragment:value new-question:fragment:condition amount:other regroup:add resummarise:add show-also
-2: refer:pronoun:unsure refer:possessive:unsure refer:determiner:unsure reshow:narrowed refer:person:thing widen:unlike change-table follow-up:sentence reshow:adding
-2: refer:earlier follow-up:fragments:2 reshow:with
-3: repeats:amount repeats:fragment change-table:pointing
-6: new-question:pointing follow-up:fragments:3
-2.5: new-question:leaning show-also:things:pointing recount-some:about
1.5: recount-some among-those
3: relist rewindow other-values refer:counted
1: repick:about repick:instead regroup:unpinned follow-up:adding:fragment refer:earlier:continued
-1: fragment:later:tight follow-up:restates follow-up:none:noun follow-up:none:sentence follow-up:length:long repick:none relimit:one:instead regroup:swap:adding refer:the:plural
-1: new-question:unnarrowed:terms:singular:after-many new-question:unnarrowed:terms:plural:after-many new-question:unnarrowed:terms:plural:after-one new-question:unnarrowed:things:plural:after-one
-2: new-question:unnarrowed:terms:singular:after-one new-question:unnarrowed:terms-of:singular:after-one
3: refer:period refer:period:long test-in-view versus-last reshare next next-few refigure:text replace-condition:excluded-too
-2: show-also:role:reference repeats:in-vain
-3: resort:splits-groups
-1: repeats:exactly
3: just-sort both-asked compare-last negate repick:same-groups
-1: refer:the:each
-2: new-question:unnarrowed:things:singular:after-many
-1.5: reshow:narrowed:none
4.5: pick-more
3: refer:each recount-some:having
2: change-table:same-figure contents
-2: summary:have reshow:in show-also:in
4: change-table:bare:one change-table:bare:asked swap-group reshare-of
3: recompare recount-some:amount refer:the:alone:linked
1: other-rows rerank-term refer:values
1.5: retest:compare:bare change-table:bare:plain cue:noun context:mentioned
-2.5: regroup:all reshow:summary-of-one:none:noun reshow:summary-of-one:none:fragment
-3: skip:there skip:object
-4: skip:undoing new-question:unnarrowed:things:singular:after-one
-5: sense:turned-down
-1.5: context:rival context:earlier
-3.2: follow-up:rival follow-up:earlier
3: sense:lately
2: self resumed refer:mentioned
1: context:open:0 refer:open
-4: new-question:instead follow-up:fragments:0
1 drop:rows
2 pick-graded
2 regroup-bare:instead regroup-bare:about relist-some
1 recount-some:instead:about
-1 regroup-bare recount-some:instead
-6 follow-up:overwrites
4 other-namesake exchange exchange-after drop-after drop-figure
2 redate:instead by-how-much rerank:same-count:instead show-also:summed
-2 redate
-1 rerank:same-count
-3 reshow:by
-0.5 refer:named
1 refer:measure
5 leader-after
3 leader
5 leader-graded
6.5 dated:by-reason
4 other-whole
5 share-of-total
0.9 other-part
0.5 reshow-other
3.3: new-question:noun
-3.6: skip:possessive
`;

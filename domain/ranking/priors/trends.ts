/** For questions about time. Their own words make them sure, and each period or measure that was left unsaid less so. */
export const TRENDS = `
12: standing:balance standing:again
10: standing:state
8: standing:recorded standing:members
7: trend:regular rate:of-opening trend:lapsed retention:periods retention:cohorts
6: trend:passing:listed trend:passing:counted growth:periods:said growth:series:sure trend:running trend:moving growth:values trend:events
5: trend-word:edge trend-word:events growth:in-force trend:lapsed:idle average-day:said daily-by-weekday standing:averaged
4: growth:periods:implied retrend-measure retrend-percent retrend:again calendar calendar:stored-year
4: periods-counted average-period empty-periods period-measure
3: growth:counted trend:lapsed:assumed growth:why growth:periods:unsaid growth:periods:ends growth:series:doubtful
3: trend-word:retention trend:lapsed:sized average-day:on average-by-weekday:count
3: trend:subject:asked versus:periods:said trend-lifespan
2: average-total trend-word:passing retrend trend:by-its-event trend:extreme trend:unmeasured:headline trend:period-said trend-word:growth
2: standing:so-far trend-date date-trend trend:subject:of-retention returning:of-party returning:of:person
2: returning:of:organisation adverb-average average-adverb
1: trend-word trend-word:running trend-word:moving trend-of-level
-1: trend:joined trend:moving:no-length trend:unmeasured:nothing trend:by-year-column trend:unmeasured:minor
-2: growth:periods:doubtful events:listed trend:two-dates trend:count:of-value
-3: trend:unmeasured:average trend:top-of-groups trend:sum:of-things calendar:also-name periods:by-one-row
-4: trend:count:of-money trend:subject:thin
-5: trend-of-level:state trend:events:undated trend:unmeasured:despite-figure trend:unmeasured:despite-noun unmet:trend standing:undated
-9: trend:unmeasured:despite-talk trend-word:also-name`;

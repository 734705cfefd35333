/** For questions about time. Their own words make them sure, and each period or measure that was left unsaid less so. */
export const TRENDS = `
6: growth:periods:said growth:series:sure trend:running trend:moving growth:values trend:events
9: standing:balance standing:again
7: standing:state standing:recorded trend:lapsed retention:periods retention:cohorts
4: growth:periods:implied retrend-measure retrend-percent retrend:again standing:members
4: calendar calendar:stored-year average-period empty-periods period-measure
3: growth:why growth:periods:unsaid growth:periods:ends growth:series:doubtful trend:subject:asked versus:periods:said trend-lifespan
2: retrend trend:by-its-event trend:extreme trend:unmeasured:headline trend:period-said trend-word:growth standing:so-far
2: trend-date date-trend trend:subject:of-retention returning:of-party returning:of:person returning:of:organisation
2: adverb-average average-adverb
1: trend-word trend-word:running trend-word:moving trend-of-level
-1: trend:joined trend:moving:no-length trend:unmeasured:nothing trend:by-year-column trend:unmeasured:minor
-2: growth:periods:doubtful events:listed trend:two-dates trend:sum:of-things trend:count:of-value
-4: trend:count:of-money trend:subject:thin
-5: unmet:trend
-3: calendar:also-name periods:by-one-row
-9: trend-word:also-name`;

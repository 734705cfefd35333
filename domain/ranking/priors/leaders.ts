/** For what is ranked, what it is ranked by, and the date that a verb picks. */
export const LEADERS = `
4: what-leads
3: general:best-paid general:worst-paid
2: general:busiest general:quietest paying-verb extreme:units
1.5: dated:by-earlier-verb money-verb-ranking
-1: what-leads:later
-1.5: key:sparse
-2: who:most-in-one-row rank:by-side-date rank:counts-bystanders dated:with-its-state
-3.5: rank:rows-and-groups
-3: who:served-for-server rank:weighs-counted rank:misdated dated:against-verb extreme:bigness:things key:constant question:what-noun:figure
-5: breakdown:dropped new-question:how-much-alone follow-up:counts-for-sum key:amount`;

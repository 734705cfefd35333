/** For the rows behind a chart. The kind that is named says much, and a bare "vs" between two amounts little. */
export const CHARTS = `
2: chart:name channel:drawn by-year
1: chart:talk chart:longer channel:plain
4: plotted chart:histogram chart:bars:through-time
6: parted-by restyled plot-styled
-4: plot:adjacent
-2: plot:repeated plot:narrowed plot:test plot:id plot:text plot:reference plot:figure-after-key chart:bars:many-keys
6: chart:points:versus:properties chart:points:scatter chart:points:by
4: chart:points:relation chart:points:chart chart:points:of-each
-4: chart:points:bar chart:points:line chart:points:pie chart:points:area chart:bars:scatter
-6: chart:points:chart:listed chart:points:chart:in-time chart:points:versus:in-time
-8: chart:points:versus:amounts
2: chart:figure-as-key:beside-summary
-3: chart:bars:versus chart:bars:by chart:bars:crossed chart:figure-as-key:beside-key
-5: drawn:scatter:groups:two-figures drawn:scatter:rows drawn:relation:groups:two-figures drawn:by:groups:two-figures
-3: drawn:bar:one drawn:line:one drawn:pie:one drawn:scatter:one drawn:relation:one`;

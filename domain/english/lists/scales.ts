/** Each adjective's scales, best first: + if it means a high value of the noun, - if a low one. */
export const GRADABLE = `
old: +age -birth -birthday -bear -found -year -date -time
young: -age +birth +birthday +bear +found +year +date
senior: +seniority +age +tenure +experience +level -hire -start
junior: -seniority -age -tenure -level +hire +start
new: +date +year +time -age
recent recently newly: +date +year +time
modern fresh: +year +date -age
late: +date +time +year +delay
early soon: -date -time -year
ancient: +age -year -date
tall: +height +elevation +altitude
high: +height +elevation +altitude +level +score +rating +value +amount
low: -height -elevation -altitude -level -score -rating -value -amount
long: +length +duration +minute +time +distance +hour +day +second +runtime +mile +page +tenure
lengthy: +length +duration +minute +time
short: -length -height -duration -minute -time -distance -hour -day -second -runtime -mile -page
brief: -duration -length -minute -time
big large huge giant: +size +area +population +capacity +amount +total +value +quantity +employee +volume
small little tiny: -size -area -population -capacity -amount -total -value -quantity -employee -volume
great: +amount +value +size +total +area +population +rating
vast extensive: +area +size
spacious roomy: +area +size +capacity +room
compact: -size -area
wide broad: +width +breadth +span
narrow: -width -breadth
thick: +thickness +width
thin slim: -thickness -width -weight
deep: +depth
shallow: -depth
steep: +slope +gradient +grade
heavy fat: +weight +mass +pound +kilogram +tonnage +usage +consumption
light lightweight: -weight -mass -pound -kilogram -tonnage
far distant remote: +distance +mile +kilometer +range
near close nearby: -distance -mile -kilometer
fast quick rapid speedy quickly: +speed +velocity +mph -time -duration -second -minute -hour -day -latency
slow slowly sluggish: -speed -velocity -mph +time +duration +second +minute +hour +day +latency
expensive costly pricey pricy dear: +price +cost +amount +fee +charge +rate +fare +rent +total +value
cheap inexpensive affordable cheaply: -price -cost -amount -fee -charge -rate -fare -rent -total -value
economical efficient: +efficiency +economy -consumption -cost
valuable precious: +value +worth +amount +price +revenue +total
rich wealthy affluent: +worth +wealth +income +earnings +money +asset +balance +salary +gdp +revenue
poor: -worth -wealth -income -earnings -money -asset -balance -salary -gdp -rating -score
profitable lucrative: +profit +margin +earnings +revenue +income
unprofitable: -profit -margin -earnings
generous: +donation +amount +tip +discount
populous populated: +population +inhabitant +resident
dense densely crowded: +density +population +attendance
sparse sparsely: -density -population
good well: +rating +score +star +grade +point +quality +performance -rank -ranking +win +sale -position
bad badly poorly: -rating -score -star -grade -point -quality -performance +rank +ranking -win -sale +position
popular: +popularity +vote +view +sale +attendance +like +download +follower +rating
unpopular: -popularity -vote -view -sale -attendance -like -download -follower
famous: +popularity +fame +follower
successful: +win +success +revenue +sale +profit +score
strong powerful: +strength +power
weak: -strength -power
hot warm: +temperature +heat
cold cool chilly: -temperature -heat
wet rainy: +precipitation +rainfall +rain +humidity
dry: -precipitation -rainfall -rain -humidity
humid: +humidity
windy: +wind
snowy: +snow +snowfall
bright: +brightness +luminosity
dark dim: -brightness -luminosity
loud noisy: +volume +loudness +noise
quiet: -volume -noise -traffic
busy: +traffic +visit +visitor +attendance +volume
urgent important: +priority +urgency +importance +severity
severe serious critical: +severity +priority +impact
risky dangerous: +risk +crime +accident
safe: +safety -risk -crime -accident
hard difficult tough: +difficulty +complexity
easy simple: -difficulty -complexity
complex: +complexity
experienced: +experience +tenure +seniority +year
inexperienced: -experience -tenure -seniority
happy satisfied: +satisfaction +happiness +rating +score
unhappy dissatisfied: -satisfaction -happiness -rating -score
frequent frequently often: +frequency +count
rare rarely: -frequency -count +rarity
productive: +productivity +output +production +yield
accurate precise: +accuracy +precision -error
reliable: +reliability +uptime -failure
full: +occupancy +utilization
likely probable: +probability +likelihood
healthy: +health -calorie
sweet: +sugar +sweetness
punctual: -delay`;

export const IRREGULAR_DEGREES = `
better: good comparative; best: good superlative; worse: bad comparative; worst: bad superlative
elder: old comparative; eldest: old superlative; farther further: far comparative; farthest furthest: far superlative
sooner: soon comparative; soonest: soon superlative`;

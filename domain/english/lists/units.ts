/** Spellings of a unit, then its canonical name. "pounds" is taken as weight; "gbp" and "£" are money. */
export const UNITS = `
$ € £ ¥ ₹ usd eur gbp jpy cny inr cad aud chf nzd sek nok dkk brl mxn zar sgd hkd dollar buck euro yen yuan rupee: money
peso franc quid sterling: money; % percent pct percentage per_cent: percent; kg kgs kilo kilogram kilogramme: kilogram
g gram gramme: gram; mg milligram: milligram; lb lbs pound: pound; oz ounce: ounce; ton tonne: ton
km kms kilometer kilometre: kilometer; m meter metre: meter; cm centimeter centimetre: centimeter
mm millimeter millimetre: millimeter; mi mile: mile; ft foot: foot; inch: inch; yd yard: yard; acre: acre
ha hectare: hectare; sqft square_feet square_foot sq_ft: square_foot
sqm m2 square_meter square_meters square_metres: square_meter; km2 sq_km square_kilometers: square_kilometer
sq_mi square_mile square_miles: square_mile; l liter litre: liter; ml milliliter millilitre: milliliter
gal gallon: gallon; mph miles_per_hour: mph; kph kmh km/h: kph; knot: knot; mpg miles_per_gallon: mpg; rpm: rpm
ms millisecond: millisecond; sec secs second: second; min mins minute: minute; h hr hrs hour: hour; day night: day
wk wks week: week; mo mos month: month; yr yrs year: year; byte: byte; kb kilobyte: kilobyte; mb megabyte: megabyte
gb gigabyte: gigabyte; tb terabyte: terabyte; mhz: megahertz; ghz: gigahertz; hz hertz: hertz; watt: watt
kw kilowatt: kilowatt; mw megawatt: megawatt; kwh: kilowatt_hour; hp horsepower: horsepower; volt: volt
°c celsius centigrade: celsius; °f fahrenheit: fahrenheit; ° degree: degree; kcal cal calorie: calorie
px pixel: pixel; cent pence: cent`;

/** Units of one quantity, each with its size in the first. Months and years are their usual round figures. */
export const UNIT_SIZES: readonly Readonly<Record<string, number>>[] = [
  { second: 1, millisecond: 0.001, minute: 60, hour: 3600, day: 86_400, week: 604_800 },
  { money: 1, cent: 0.01 },
  { percent: 1, fraction: 100 },
  { month: 1, year: 12 },
  { minute: 1, hour: 60, day: 1440, week: 10_080, month: 43_200, year: 525_960 },
  { gram: 1, milligram: 0.001, kilogram: 1000, ton: 1e6, ounce: 28.349523125, pound: 453.59237 },
  { meter: 1, millimeter: 0.001, centimeter: 0.01, kilometer: 1000, inch: 0.0254, foot: 0.3048, mile: 1609.344 },
  { liter: 1, milliliter: 0.001 },
  { megabyte: 1, kilobyte: 0.001, gigabyte: 1000, terabyte: 1e6 },
];

import { list, person, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const areas = list('Old Town, Harbourside, Castle Hill, Northgate, Saltmarsh, Kingsmead, Fernbank, Westcliff');
const scraped = '2025-09-20';
const flag = (value: number | null) => (value === null ? '' : value ? 't' : 'f');

export function make(random: Random): Export {
  const firms = list('Tidewell Stays, Keyhaven Lets, Urban Perch');
  const hosts = times(170, (i) => ({
    host_id: 2041000 + i * 7331,
    host: firms[i] ?? person(i)[0],
    host_since: random.day('2013-01-01', '2021-12-31'),
    superhost: Number(random.chance(0.3)),
    response_rate: random.chance(0.12) ? null : random.between(60, 100),
  }));
  const listings = times(460, (i) => {
    const host = random.chance(0.16) ? random.favouring(hosts.slice(0, 3)) : random.pick(hosts);
    const area = random.favouring(areas);
    const room_type = random.chance(0.66)
      ? 'Entire home/apt'
      : random.favouring(list('Private room, Private room, Shared room, Hotel room'));
    const whole = room_type === 'Entire home/apt';
    const bedrooms = whole ? random.favouring([1, 2, 3, 4, 5]) : 1;
    const reviews = random.chance(0.13) ? 0 : random.between(1, 24) * random.between(1, 19);
    const last_review = reviews ? random.day(random.chance(0.75) ? '2025-03-01' : '2023-06-01', scraped) : null;
    const reviews_ltm = last_review && last_review > '2024-09-20' ? Math.min(reviews, random.between(1, 42)) : 0;
    const score = () => (reviews ? random.between(390, 500) / 100 : null);
    const price = random.chance(0.06)
      ? null
      : random.between(35, 120) * bedrooms + (whole ? 40 : 0) + (i % 90 === 5 ? 950 : 0);
    return {
      id: 30500000 + i * 10937,
      name: `${random.oneOf('Cosy, Bright, Quiet, Stylish, Sunny, Modern')} ${whole ? random.oneOf('flat, loft, hideaway, home') : 'room'} at ${i + 1} ${random.oneOf('Alder, Rope, Chapel, Gull')} Street`,
      ...host,
      area,
      room_type,
      bedrooms,
      sleeps: bedrooms * 2 + random.between(0, 1),
      baths: random.favouring([1, 1.5, 2, 3]),
      price,
      min_nights: random.favouring([1, 2, 2, 3, 5, 7, 30, 90]),
      available: random.chance(0.1) ? 0 : random.between(1, 365),
      amenities: JSON.stringify(
        list('Wifi, Kitchen, Washer, Free parking on premises, Pets allowed, Hot tub').filter((_, at) =>
          random.chance(0.95 - at * 0.17),
        ),
      ),
      reviews,
      reviews_ltm,
      first_review: reviews === 1 ? last_review : last_review && random.day('2022-01-01', plusDays(last_review, -30)),
      last_review,
      rating: score(),
      cleanliness: score(),
      location: score(),
      value: score(),
      license: random.chance(0.68) ? `STL-${20000 + i * 13}` : null,
      instant: Number(random.chance(0.4)),
      nights: Math.min(255, reviews_ltm * 6),
      revenue: price && price * Math.min(255, reviews_ltm * 6),
    };
  });
  const rows = listings.map((l) => ({
    id: l.id,
    listing_url: `https://stays.example/rooms/${l.id}`,
    scrape_id: '20250920031544',
    last_scraped: scraped,
    name: l.name,
    host_id: l.host_id,
    host_name: l.host,
    host_since: l.host_since,
    host_response_rate: l.response_rate ? `${l.response_rate}%` : 'N/A',
    host_is_superhost: flag(l.superhost),
    neighbourhood: random.chance(0.5) ? 'Port Averley, Oregon, United States' : '',
    neighbourhood_cleansed: l.area,
    neighbourhood_group_cleansed: '',
    latitude: 44 + random.between(1, 9999) / 1e5,
    longitude: -124 + random.between(1, 9999) / 1e5,
    property_type:
      l.room_type === 'Entire home/apt'
        ? random.oneOf('Entire rental unit, Entire condo, Entire cottage')
        : `${l.room_type} in ${l.room_type === 'Hotel room' ? 'aparthotel' : 'townhouse'}`,
    room_type: l.room_type,
    accommodates: l.sleeps,
    bathrooms_text: `${l.baths} bath${l.baths > 1 ? 's' : ''}`,
    bedrooms: l.bedrooms,
    beds: l.bedrooms + random.between(0, 1),
    amenities: l.amenities.replaceAll('","', '", "'),
    price: l.price ? `$${l.price.toLocaleString('en-US')}.00` : '',
    minimum_nights: l.min_nights,
    maximum_nights: random.pick([365, 1125]),
    availability_30: Math.floor(l.available / 13),
    availability_90: Math.floor(l.available / 4.1),
    availability_365: l.available,
    number_of_reviews: l.reviews,
    number_of_reviews_ltm: l.reviews_ltm,
    estimated_occupancy_l365d: l.nights,
    estimated_revenue_l365d: l.revenue,
    first_review: l.first_review,
    last_review: l.last_review,
    review_scores_rating: l.rating,
    review_scores_cleanliness: l.cleanliness,
    review_scores_location: l.location,
    review_scores_value: l.value,
    license: l.license,
    instant_bookable: flag(l.instant),
    calculated_host_listings_count: listings.filter((other) => other.host_id === l.host_id).length,
  }));
  return { files: { 'listings.csv': rows }, reference: { listings } };
}

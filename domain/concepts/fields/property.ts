import type { Field } from '../concept.ts';

export const PROPERTY: Field = {
  listing: {
    nouns: 'listing property home',
    files: 'airbnb zillow mls rentals',
    signs: 'bedrooms bathrooms listing host square_feet room_type minimum_nights',
  },
  lease: {
    nouns: 'lease tenancy',
    files: 'rent',
    signs: 'tenant rent lease deposit unit',
  },
};

export const DAY_SECONDS = 86_400;
/** The years 1927 to 2119 as Excel counts days. */
export const SERIALS = [10_000, 80_000] as const;

/** Excel counts days from 1900, and takes that year for a leap year. */
export function serialToIso(serial: number): string {
  const seconds = Math.round((serial < 60 ? serial + 1 : serial) * DAY_SECONDS);
  return new Date(Date.UTC(1899, 11, 30, 0, 0, seconds)).toISOString().slice(0, 19).replace('T00:00:00', '');
}

export const NOW = new Date('2026-03-10T12:00:00Z');

/** Version 0.1.0 read an interval as text, and a key of 16 digits as a number. */
export const TABLES = `
  CREATE TABLE cards (card_id bigint PRIMARY KEY, holder text, term interval, wait interval);
  INSERT INTO cards VALUES
    (1234567890123456, 'Maya', '1 mon', '00:10:00'),
    (1234567890123457, 'Owen', '1 year 2 mons', '1 day 02:20:00'),
    (1234567890123458, 'Noor', '1 mon', '-00:20:00')`;

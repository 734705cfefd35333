/** A party that several tables name is meant only by a message that needs more than one of them. */

import { encloses, outspans, overlap, type Span } from '../chart/edge.ts';
import { isFirm, type Mention } from './mentions.ts';
import { moneyTableOf } from './senses/money.ts';
import type { Sentence } from './sentence.ts';

export const isOfParty = ({ name }: Mention): boolean => name.entity.gathers !== undefined;

/** The stored tables that each run of words could be about, the party's own name aside. */
function tablesSpoken(party: Mention, sentence: Sentence): Set<string>[] {
  const { mentions, exactValues, schema } = sentence;
  const stored = (entity: string): string => schema.entity(entity).view?.rows ?? entity;
  const places = [
    ...mentions.filter((each) => isFirm(each) && each.whole).map((each) => ({ ...each, entity: each.name.entity.id })),
    ...exactValues.map((each) => ({ ...each, entity: schema.attribute(each.attribute).entity })),
  ].filter((each) => !overlap(each, party));
  const ofMoney = moneyTableOf(sentence);
  return [
    ...places.map(
      (place) => new Set(places.filter((each) => overlap(each, place)).map(({ entity }) => stored(entity))),
    ),
    ...(ofMoney ? [new Set([stored(ofMoney)])] : []),
  ];
}

/** `sentence` has every mention but those of parties. One that is meant takes the place of the tables' own words for it. */
export function withParties(parties: readonly Mention[], sentence: Sentence): readonly Mention[] {
  const { mentions, values, schema, recent } = sentence;
  const stored = (entity: string): string => schema.entity(entity).view?.rows ?? entity;
  const meant = parties.filter((party) => {
    const { id, gathers } = party.name.entity;
    const members = gathers?.from.map((each) => stored(schema.attribute(each).entity)) ?? [];
    const spoken = tablesSpoken(party, sentence);
    const sure = members.filter((table) => spoken.some((tables) => tables.size === 1 && tables.has(table)));
    const hasWord = (table: string): boolean =>
      mentions.some((each) => overlap(each, party) && stored(each.name.entity.id) === table);
    const isLonger = mentions.some((each) => outspans(each, party) && each.literal && each.whole);
    return !isLonger && (sure.length > 1 || recent.has(id) || (sure.length === 1 && !sure.some(hasWord)));
  });
  const isBeforeValue = ({ end }: Span): boolean => values.some(({ start }) => start === end);
  const isReplaced = (mention: Mention): boolean =>
    meant.some((party) => encloses(party, mention) && !isBeforeValue(party));
  return meant.length > 0 ? [...mentions.filter((each) => !isReplaced(each)), ...meant] : mentions;
}

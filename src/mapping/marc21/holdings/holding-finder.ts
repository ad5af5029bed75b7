// Which holding an item or a statement of holdings belongs to.

import { append, groupBy, once } from '../../../base/collections.js';
import { fold, matchKey } from '../../../base/text.js';
import type { ElementName } from '../../../model/elements.js';
import { type Field, subfield, subfields } from '../../../records/marc/record.js';
import { type ProfiledRecord, theOnly, valuesIn } from '../../profiles/field-group.js';
import type { Profile } from '../../profiles/profiles.js';

export interface Holding {
  readonly link: string | undefined;
  readonly fields: Field[];
  readonly items: Field[];
  readonly coverage: Field[];
}

/** "1.2" is the second field of link 1. */
export function linkIn(field: Field, codes = '8'): string | undefined {
  return subfields(field, codes)[0]?.replace(/(?<=.)[.\\].*/, '');
}

/** A longer $8 is a system's number, not a rank within the record. */
export const LONGEST_SEQUENCE = 4;

/** The tags that the format itself puts after their 852. */
const FOLLOWS_ITS_HOLDING = /^8[5-7]/;

export function isLocalItem(tag: string, profile: Profile): boolean {
  return profile.copyFields[tag]?.isItem === true && !FOLLOWS_ITS_HOLDING.test(tag);
}

/** Its branch and its location together, if the profile says where they are. */
export function placeOf(field: Field, profile: Profile): string | undefined {
  const codes = [...(profile.copyFields[field.tag]?.place ?? '')];
  const parts = codes.map((code) => fold(subfield(field, code) ?? ''));
  return parts.some(Boolean) ? parts.join('|') : undefined;
}

const libraryIn = (field: Field): string | undefined => subfield(field, '5')?.toLowerCase();

/** By each later field, the holding before it. A record that is sorted by tags says nothing by its order. */
function holdingsBefore(
  fields: readonly Field[],
  holdings: readonly Holding[],
): Map<Field, Holding> {
  const opened = new Map(
    holdings.flatMap((holding) => holding.fields.map((field) => [field, holding] as const)),
  );
  const before = new Map<Field, Holding>();
  let last: Holding | undefined;
  let isInterleaved = false;
  for (const field of fields) {
    const holding = opened.get(field);
    isInterleaved ||= holding !== undefined && before.size > 0;
    last = holding ?? last;
    if (!holding && last && FOLLOWS_ITS_HOLDING.test(field.tag) && field.tag !== '856')
      before.set(field, last);
  }
  return isInterleaved ? before : new Map();
}

const OF_ONE_COPY: readonly ElementName[] = ['barcode', 'copyNumber', 'volumeDesignation', 'note'];

type KeysOf = (field: Field) => string | undefined;

export class HoldingFinder {
  private readonly byLink: ReadonlyMap<string | undefined, Holding[]>;
  private readonly byLibrary = this.indexBy(libraryIn);
  private readonly byPlace = this.indexBy((field) => placeOf(field, this.context.profile));
  private readonly byBarcode = this.indexBy((field) => this.valueIn(field, 'barcode'));
  private readonly byShelfmark = this.indexBy((field) =>
    matchKey(this.valueIn(field, 'shelfmark') ?? ''),
  );
  private readonly byCopyNumber = this.indexBy((field) => this.valueIn(field, 'copyNumber'));
  /** By the holdings of one place, whether they are alike. */
  private readonly likeness = new WeakMap<readonly Holding[], boolean>();
  private readonly before = once(() => holdingsBefore(this.context.record.fields, this.holdings));

  constructor(
    private readonly holdings: readonly Holding[],
    private readonly context: ProfiledRecord,
    private readonly isSerial: boolean,
  ) {
    this.byLink = groupBy(holdings, ({ link }) => link);
  }

  private valueIn(field: Field, element: ElementName): string | undefined {
    return valuesIn(field, this.context.profile, element)[0];
  }

  /** Gives the holdings that have the same key as a field. */
  private indexBy(keyOf: KeysOf): (field: Field) => Holding[] {
    const index = once(() => {
      const byKey = new Map<string | undefined, Holding[]>();
      for (const holding of this.holdings)
        for (const key of new Set(holding.fields.map(keyOf))) if (key) append(byKey, key, holding);
      return byKey;
    });
    return (field) => index().get(keyOf(field)) ?? [];
  }

  private areAlike(holdings: readonly Holding[]): boolean {
    const fields = holdings.flatMap((holding) => holding.fields);
    const valuesOf = (element: ElementName): string[] =>
      fields.flatMap((field) => this.valueIn(field, element) ?? []);
    return (
      new Set(valuesOf('shelfmark')).size <= 1 &&
      OF_ONE_COPY.flatMap(valuesOf).length === 0 &&
      holdings.every(({ link }) => !link)
    );
  }

  /** Where holdings of one place say nothing that tells them apart, each takes an item in turn. */
  private nextOfAlike(holdings: readonly Holding[]): Holding | undefined {
    const areAlike = this.likeness.get(holdings) ?? this.areAlike(holdings);
    this.likeness.set(holdings, areAlike);
    if (!areAlike) return undefined;
    return holdings.find(({ items }) => items.length === 0) ?? holdings[0];
  }

  /** A book's only holding has its items wherever they stand. A serial's has those at its own place. */
  private ofPlacedItem(item: Field): Holding | undefined {
    const there = this.byPlace(item);
    const numbered = this.byCopyNumber(item).filter((holding) => there.includes(holding));
    const named = theOnly(this.byBarcode(item)) ?? theOnly(there) ?? theOnly(numbered);
    if (named || this.isSerial) return named;
    const shelved = this.byShelfmark(item).filter((holding) => there.includes(holding));
    return theOnly(shelved) ?? theOnly(this.holdings) ?? this.nextOfAlike(there);
  }

  private ofLibrary(field: Field): Holding | undefined {
    const own = this.byLibrary(field);
    const before = this.before().get(field);
    return theOnly(own) ?? own.find((holding) => holding === before);
  }

  holdingOf(field: Field): Holding | undefined {
    const { profile } = this.context;
    if (this.holdings.length === 0) return undefined;
    if (placeOf(field, profile)) return this.ofPlacedItem(field);
    const link = linkIn(field, profile.copyFields[field.tag]?.link);
    const areLinked = this.byLink.size > 1 || !this.byLink.has(undefined);
    if (link && link.length > LONGEST_SEQUENCE && areLinked) return theOnly(this.byLink.get(link));
    const namesLibraries = libraryIn(field) && this.holdings[0]?.fields.some(libraryIn);
    if (namesLibraries && FOLLOWS_ITS_HOLDING.test(field.tag)) return this.ofLibrary(field);
    return (
      theOnly(this.holdings) ??
      (link ? theOnly(this.byLink.get(link)) : undefined) ??
      theOnly(this.byBarcode(field)) ??
      theOnly(this.byCopyNumber(field)) ??
      this.before().get(field) ??
      theOnly(this.byShelfmark(field))
    );
  }
}

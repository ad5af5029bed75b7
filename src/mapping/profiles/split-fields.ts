// One field that describes several copies becomes a field for each.

import { groupBy } from '../../base/collections.js';
import type { ElementName } from '../../model/elements.js';
import { type Field, type Subfield, subfield, subfields } from '../../records/marc/record.js';
import type { Profile } from './profiles.js';

/** With "debc", each $e is a copy, under the $d before it, which $b and $c may precede. What precedes them all is every copy's. */
function splitAt(field: Field, [outer = '', inner = '', ...leading]: string): Field[] {
  const common: Subfield[] = [];
  const copies: Subfield[][] = [];
  let waiting: Subfield[] = [];
  let place: Subfield[] = [];
  for (const one of field.subfields) {
    waiting.push(one);
    if (leading.includes(one.code)) continue;
    if (one.code === outer) place = waiting;
    const hasInner = copies.at(-1)?.some(({ code }) => code === inner) ?? true;
    if (one.code === outer) copies.push([...place]);
    else if (one.code === inner && hasInner) copies.push([...place, ...waiting]);
    else (copies.at(-1) ?? common).push(...waiting);
    waiting = [];
  }
  copies.at(-1)?.push(...waiting);
  if (copies.length < 2) return [field];
  return copies.map((own) => ({ ...field, subfields: [...common, ...own] }));
}

/** Said once in a field, these hold of all its copies. A note or a volume does not. */
const OF_A_SHELF: readonly (ElementName | null | undefined)[] = [
  'library',
  'holdingBranch',
  'owningBranch',
  'location',
  'locationLevel3',
  'shelfmark',
];

function isOfAShelf(tag: string, code: string, profile: Profile): boolean {
  const { library = '', branch = '', link = '' } = profile.copyFields[tag] ?? {};
  const isJoined = Object.entries(profile.joins).some(
    ([main, codes]) => main.startsWith(tag) && codes.includes(code),
  );
  const element = profile.fields[tag]?.[code];
  return isJoined || (library + branch + link).includes(code) || OF_A_SHELF.includes(element);
}

/** A subfield that stands as often as the barcode goes by its rank, and any other with the barcode before it. */
function splitByBarcodes(field: Field, barcodeCode: string, profile: Profile): Field[] {
  const byCode = groupBy(field.subfields, ({ code }) => code);
  const copies = (byCode.get(barcodeCode) ?? []).map((): Subfield[] => []);
  const timesSeen = new Map<string, number>();
  const copiesWith = (code: string): Subfield[][] => {
    const count = byCode.get(code)?.length;
    const rank = timesSeen.get(count === copies.length ? code : barcodeCode) ?? 0;
    const isShared = rank === 0 || (count === 1 && isOfAShelf(field.tag, code, profile));
    return isShared ? copies : copies.slice(rank - 1, rank);
  };
  for (const one of field.subfields) {
    timesSeen.set(one.code, (timesSeen.get(one.code) ?? 0) + 1);
    for (const copy of copiesWith(one.code)) copy.push(one);
  }
  return copies.map((own) => ({ ...field, subfields: own }));
}

/** The code of a field's barcodes, if it has several that differ. An item with its own number is one, however it was labelled. */
function codeOfSeveralBarcodes(field: Field, profile: Profile): string | undefined {
  const copyField = profile.copyFields[field.tag];
  if (!copyField || profile.format !== 'marc21') return undefined;
  const elements = profile.fields[field.tag];
  const barcodes = field.subfields.filter(({ code }) => elements?.[code] === 'barcode');
  if (barcodes.length < 2 || subfield(field, copyField.number ?? '')) return undefined;
  const differ = new Set(barcodes.map(({ value }) => value)).size === barcodes.length;
  return differ && barcodes.every(({ value }) => value) ? barcodes[0]?.code : undefined;
}

/** "00236515-9": the last number gives only the digits that change. */
const SPAN = /^(\D*)(\d{5,15})-(\d{1,15})$/;
/** No library buys more copies of one book at a time, so a longer span is one number with a hyphen. */
const LONGEST_SPAN = 50;

function numbersIn(written: string): string[] {
  const [, prefix = '', first = '', ending = ''] = SPAN.exec(written) ?? [];
  const last = first.slice(0, -ending.length) + ending;
  const length = Number(last) - Number(first) + 1;
  if (length < 2 || length > LONGEST_SPAN) return [written];
  return Array.from(
    { length },
    (_, rank) => prefix + String(Number(first) + rank).padStart(first.length, '0'),
  );
}

/** All that the field says beside its numbers is every copy's. */
function splitByNumbers(field: Field, wanted: string): Field[] {
  const common = field.subfields.filter(({ code }) => code !== wanted);
  const numbers = subfields(field, wanted).flatMap(numbersIn);
  if (numbers.length === 0) return [field];
  return numbers.map((value) => ({ ...field, subfields: [...common, { code: wanted, value }] }));
}

export function fieldOfEachCopy(field: Field, profile: Profile): Field[] {
  const numberCode = profile.spans[field.tag];
  if (numberCode) return splitByNumbers(field, numberCode);
  const codes = profile.splits[field.tag];
  if (codes) return splitAt(field, codes);
  const barcodeCode = codeOfSeveralBarcodes(field, profile);
  return barcodeCode ? splitByBarcodes(field, barcodeCode, profile) : [field];
}

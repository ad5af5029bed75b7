// A work in several volumes has an item for each, and one note for them all. Sets are also made up
// of volumes from several owners, so any sign that these differ keeps such a note on the edition.

import { matchKey } from '../../base/text.js';
import { type Field, subfield } from '../../records/marc/record.js';
import { cataloguePattern } from '../statements/catalogue-words.js';
import { type FieldGroup, valuesOf } from './field-group.js';
import type { Profile } from './profiles.js';
import {
  closingVolume,
  countsParts,
  openingVolumes,
  volumesIn,
  withoutVolumes,
} from './volume-numbers.js';

/** More items than this are a series or a journal, whose volumes came one by one. */
export const MOST_VOLUMES = 100;

const BARE_NUMBER = /^\d{1,2}$/;
/** "Book 2", "Livre II". An initial has a full stop, and a day has its year after it. */
const NUMBERED_PART =
  /(?<![\p{L}\d])(?:\d{1,2}(?![\d./-]*\d)(?!\.? \p{L}+ \d{4})|[IVX]{2,5}(?!\p{L})|[IVX](?![\p{L}.]))/u;
const LABEL = /^([^.:]{1,30}):/;

/** Where a format says what a note is about, and which of its fields are notes. */
const NOTES = {
  marc21: { materials: '3', general: '500', tags: /^(?:361|5(?:0[01]|41|6[1-3]|83|9.))$/ },
  unimarc: { materials: '8', general: '300', tags: /^3(?:00|1[6-8]|45)$/ },
} as const;

function textOf({ subfields }: Field): string {
  const texts = subfields.filter(({ code }) => /[a-z]/.test(code) && code !== 'u');
  return texts.map(({ value }) => value).join(' ');
}

function copyNumberIn(text: string): number | undefined {
  const [, digits] = cataloguePattern('copyNumber').exec(text) ?? [];
  return digits === undefined ? undefined : Number(digits);
}

/** What a text has beside a copy's number and some volumes. */
function otherWordsIn(text: string): string {
  const rest = withoutVolumes(text)
    .replace(cataloguePattern('allVolumes'), '')
    .replace(cataloguePattern('copyNumber'), '');
  return matchKey(rest);
}

function namesVolumes(text: string): boolean {
  return withoutVolumes(text) !== text;
}

interface Volume<T> {
  readonly copy: T;
  /** None unless its designation is only that. */
  readonly numbers: readonly number[];
  readonly isPart: boolean;
  /** Which of the library's sets it is in. */
  readonly rank: number;
  /** Its shelfmark, less its number. */
  readonly stem: string;
  /** What its own fields say of it. */
  readonly notes: string;
}

function numbersOf(designation: string): number[] {
  if (BARE_NUMBER.test(designation)) return [Number(designation)];
  return otherWordsIn(designation) ? [] : volumesIn(designation);
}

function volumeOf<T extends FieldGroup>(copy: T, profile: Profile): Volume<T> {
  const [shelfmark = ''] = valuesOf(copy, profile, 'shelfmark');
  const ending = closingVolume(shelfmark);
  const [designation = ending] = valuesOf(copy, profile, 'volumeDesignation');
  const [stated = ''] = valuesOf(copy, profile, 'copyNumber');
  const inShelfmark = cataloguePattern('copyInShelfmark').exec(shelfmark)?.[1];
  return {
    copy,
    numbers: numbersOf(designation),
    isPart: countsParts(designation),
    rank: Number(/\d+/.exec(stated)?.[0] ?? copyNumberIn(designation) ?? inShelfmark ?? 1),
    stem: matchKey(shelfmark.slice(0, shelfmark.length - ending.length)),
    notes: [...valuesOf(copy, profile, 'note'), ...valuesOf(copy, profile, 'nonPublicNote')].join(),
  };
}

/** They stand together, and are numbered from 1 with no gap. Two pamphlets in v.12 and v.47 of a collection are no set. */
function areOneSet(volumes: readonly Volume<FieldGroup>[]): boolean {
  const sets = new Set(
    volumes.map(({ copy, rank, stem }) => [copy.library, rank, stem].join('\n')),
  );
  const areNumbered = volumes.every((volume) => volume.numbers.length > 0);
  const numbers = volumes.flatMap((volume) => volume.numbers).sort((a, b) => a - b);
  return sets.size === 1 && areNumbered && numbers.every((number, at) => number === at + 1);
}

function speaksOfAPart(written: string): boolean {
  const text = written.replace(cataloguePattern('allVolumes'), '');
  const label = LABEL.exec(text)?.[1];
  if (label && !cataloguePattern('aboutACopy').test(label)) return true;
  return NUMBERED_PART.test(text) || cataloguePattern('partOfASet').test(text);
}

/** Whether some note or name shows that the volumes may not have one history. `rank` is that of the set in question, if it was named. */
function mayDiffer(
  fields: readonly Field[],
  rank: number | undefined,
  { format }: Profile,
): boolean {
  const { materials, general, tags } = NOTES[format];
  return fields.some((field) => {
    const isNote = tags.test(field.tag);
    if (!isNote && !field.tag.startsWith('7')) return false;
    const about = subfield(field, materials) ?? '';
    if (namesVolumes(about) || (rank === undefined && (copyNumberIn(about) ?? 1) !== 1))
      return true;
    const text = isNote ? textOf(field) : '';
    if (cataloguePattern('madeUpSet').test(text)) return true;
    const isAboutTheWork = field.tag === general && !cataloguePattern('aboutACopy').test(text);
    return !isAboutTheWork && speaksOfAPart(text);
  });
}

interface Scope {
  /** What the field says that it is about, as in MARC 21's $3, or as its first words. */
  readonly materials: string;
  readonly rest: string;
}

function scopeOf(field: Field, { format }: Profile): Scope {
  const text = textOf(field);
  const opening = openingVolumes(text);
  const materials = subfield(field, NOTES[format].materials) ?? opening;
  return { materials, rest: text.slice(opening.length).replace(/^ ?:/, '') };
}

/**
 * The volumes that a note or a name is about, where the copies that it may be about are one set.
 * Otherwise none. `siblings` are the fields of the records that describe those copies.
 */
export function volumesMeant<T extends FieldGroup>(
  field: Field,
  copies: readonly T[],
  siblings: readonly Field[],
  profile: Profile,
): T[] {
  if (copies.length < 2 || copies.length > MOST_VOLUMES) return [];
  const { materials, rest } = scopeOf(field, profile);
  const rank = copyNumberIn(materials);
  const cited = otherWordsIn(materials);
  const set = copies
    .map((copy) => volumeOf(copy, profile))
    .filter((volume) => (rank ?? volume.rank) === volume.rank)
    .filter((volume) => !cited || volume.stem === cited);
  if (!areOneSet(set) || speaksOfAPart(rest)) return [];
  const numbers = volumesIn(materials);
  const isNamed = (volume: Volume<T>): boolean =>
    volume.isPart === countsParts(materials) &&
    volume.numbers.some((number) => numbers.includes(number));
  if (namesVolumes(materials)) return set.filter(isNamed).map(({ copy }) => copy);
  const areAlike = new Set(set.map(({ notes }) => notes)).size === 1;
  return areAlike && !mayDiffer(siblings, rank, profile) ? set.map(({ copy }) => copy) : [];
}

/** Whether a field plainly names some volumes, and a copy is plainly another. */
export function isOfOtherVolumes(field: Field, copy: FieldGroup, profile: Profile): boolean {
  const { materials, rest } = scopeOf(field, profile);
  const meant = materials ? numbersOf(materials) : [];
  if (meant.length === 0 || speaksOfAPart(rest)) return false;
  const { numbers, isPart } = volumeOf(copy, profile);
  if (isPart !== countsParts(materials)) return false;
  return numbers.length > 0 && !numbers.some((number) => meant.includes(number));
}

// A work in several volumes has an item for each, and one note for them all.

import { once } from '../../base/collections.js';
import { matchKey, words } from '../../base/text.js';
import { type Field, subfield, subfields } from '../../records/marc/record.js';
import { cataloguePattern } from '../statements/catalogue-words.js';
import { type FieldGroup, valuesOf } from './field-group.js';
import type { Profile } from './profiles.js';

/** More items than this are a series or a journal, whose volumes came one by one. */
export const MOST_VOLUMES = 100;

const NUMBER_OR_SPAN = /(\d+)(?: ?[-–] ?(?:\p{L}+\.? ?)?(\d+))?/gu;
const BARE_NUMBER = /^\d{1,2}$/;

const patterns = once(() => {
  const word = String.raw`(?<!\p{L})(?:${cataloguePattern('volumeWord').source})\.? ?`;
  const number = String.raw`\d{1,3}(?!\d)`;
  const between = `(?: ?[-–,&] ?| (?:${cataloguePattern('and').source}) )`;
  const numbering = `${word}${number}(?:${between}(?:${word})?${number})*`;
  return {
    numbering: new RegExp(numbering, 'iu'),
    opening: new RegExp(`^${numbering}`, 'iu'),
  };
});

/** 1, 2 and 4 for "v.1-2, 4". */
export function volumesIn(text: string): number[] {
  const [numbering = ''] = patterns().numbering.exec(text) ?? [];
  return [...numbering.matchAll(NUMBER_OR_SPAN)].flatMap(([, first, last = first]) => {
    const length = Math.max(0, Number(last) - Number(first) + 1);
    return Array.from({ length }, (_, rank) => Number(first) + rank);
  });
}

function withoutNumbering(text: string): string {
  return text.replace(patterns().numbering, ' ');
}

function copyNumberIn(text: string): number | undefined {
  const [, digits] = cataloguePattern('copyNumber').exec(text) ?? [];
  return digits === undefined ? undefined : Number(digits);
}

interface Volume<T> {
  readonly copy: T;
  readonly numbers: readonly number[];
  /** Which of the library's sets it is in. */
  readonly rank: number;
  /** Its shelfmark, less its number. */
  readonly stem: string;
}

function volumeOf<T extends FieldGroup>(copy: T, profile: Profile): Volume<T> {
  const [designation = ''] = valuesOf(copy, profile, 'volumeDesignation');
  const [shelfmark = ''] = valuesOf(copy, profile, 'shelfmark');
  const [stated = ''] = valuesOf(copy, profile, 'copyNumber');
  const written = `${designation} ${shelfmark}`;
  const inShelfmark = cataloguePattern('copyInShelfmark').exec(shelfmark)?.[1];
  return {
    copy,
    numbers: BARE_NUMBER.test(designation) ? [Number(designation)] : volumesIn(written),
    rank: Number(/\d+/.exec(stated)?.[0] ?? copyNumberIn(designation) ?? inShelfmark ?? 1),
    stem: matchKey(withoutNumbering(shelfmark)),
  };
}

/** They stand together, and no number comes twice. */
function areOneSet(volumes: readonly Volume<FieldGroup>[]): boolean {
  const numbers = volumes.flatMap((volume) => volume.numbers);
  const sets = new Set(
    volumes.map(({ copy, rank, stem }) => [copy.library, rank, stem].join('\n')),
  );
  const areNumbered = volumes.every((volume) => volume.numbers.length > 0);
  return sets.size === 1 && areNumbered && new Set(numbers).size === numbers.length;
}

export interface NoteOnVolumes {
  /** What the field says that it is about, as in MARC 21's $3. */
  readonly materials: string;
  readonly text: string;
}

/** None where it is about them all. Nothing where it speaks of some, and does not open by saying which. */
function numbersMeant({ materials, text }: NoteOnVolumes): number[] | undefined {
  const [opening = ''] = patterns().opening.exec(text) ?? [];
  const rest = text.slice(opening.length).replace(cataloguePattern('allVolumes'), '');
  const stated = volumesIn(materials);
  if (stated.length > 0) return stated;
  const speaksOfSome = patterns().numbering.test(rest) || cataloguePattern('someVolume').test(rest);
  return speaksOfSome ? undefined : volumesIn(opening);
}

/** What is left of $3 beside a copy's number and volumes: a shelfmark, or something unknown. */
function otherWordsIn(materials: string): string {
  const rest = withoutNumbering(materials)
    .replace(cataloguePattern('allVolumes'), '')
    .replace(cataloguePattern('copyNumber'), '');
  return matchKey(rest);
}

/** The volumes that a note is about, where the copies that it may be about are one set. Otherwise none. */
export function volumesMeant<T extends FieldGroup>(
  note: NoteOnVolumes,
  copies: readonly T[],
  profile: Profile,
): T[] {
  const numbers = numbersMeant(note);
  if (!numbers || copies.length > MOST_VOLUMES) return [];
  const rank = copyNumberIn(note.materials);
  if (rank === undefined && cataloguePattern('someCopy').test(note.text)) return [];
  const cited = otherWordsIn(note.materials);
  const set = copies
    .map((copy) => volumeOf(copy, profile))
    .filter((volume) => (rank ?? volume.rank) === volume.rank)
    .filter((volume) => !cited || volume.stem === cited);
  if (!areOneSet(set)) return [];
  const isMeant = (volume: Volume<T>): boolean =>
    numbers.length === 0 || volume.numbers.some((number) => numbers.includes(number));
  return set.filter(isMeant).map(({ copy }) => copy);
}

/** Whether a field that names some volumes names none that a copy has. */
export function isOfOtherVolumes(
  { materials, text }: NoteOnVolumes,
  copy: FieldGroup,
  profile: Profile,
): boolean {
  const meant = numbersMeant({ materials, text }) ?? [];
  if (meant.length === 0) return false;
  const { numbers } = volumeOf(copy, profile);
  return numbers.length > 0 && !numbers.some((number) => meant.includes(number));
}

/** Whether a note has the surname, or the body's name, of an added entry. */
export function mentions(note: Field, entry: Field): boolean {
  const [surname = ''] = (subfield(entry, 'a') ?? '').split(/[,(]/);
  const sought = words(surname);
  const written = subfields(note, 'az').flatMap(words);
  return sought.length > 0 && sought.every((word) => written.includes(word));
}

/** A name is about the volumes whose notes explain it, or about them all if no note does. */
export function volumesOfName<T extends FieldGroup>(
  entry: Field,
  set: readonly T[],
  notesOf: (copy: T) => readonly Field[],
): readonly T[] {
  const explained = set.filter((copy) => notesOf(copy).some((note) => mentions(note, entry)));
  return explained.length > 0 ? explained : set;
}

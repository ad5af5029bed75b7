// A work in several volumes has an item for each, and one note for them all. Sets are also made up
// of volumes from several owners, so any sign that these differ keeps such a note on the edition.

import { matchKey } from '../../base/text.js';
import { type Field, subfield } from '../../records/marc/record.js';
import { cataloguePattern, catalogueWords } from '../statements/catalogue-words.js';
import { type FieldGroup, valuesOf } from './field-group.js';
import type { Profile } from './profiles.js';
import { copyNumberIn } from './value-forms.js';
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

/** The subfields of words: no link, and neither the shelfmark nor the number of a 361. */
const OF_WORDS = /[a-rtv-xz]/;

function textOf({ subfields }: Field): string {
  const texts = subfields.filter(({ code }) => OF_WORDS.test(code));
  return texts.map(({ value }) => value).join(' ');
}

function rankIn(text: string): number | undefined {
  const digits = copyNumberIn(text);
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

/** The 2 of "c.2", wherever a copy has it. One that has none is the first. */
export function rankOf(copy: FieldGroup, profile: Profile): number {
  const [stated = ''] = valuesOf(copy, profile, 'copyNumber');
  const [designation = ''] = valuesOf(copy, profile, 'volumeDesignation');
  const [shelfmark = ''] = valuesOf(copy, profile, 'shelfmark');
  const inShelfmark = cataloguePattern('copyInShelfmark').exec(shelfmark)?.[1];
  return Number(/\d+/.exec(stated)?.[0] ?? rankIn(designation) ?? inShelfmark ?? 1);
}

function volumeOf<T extends FieldGroup>(copy: T, profile: Profile): Volume<T> {
  const [shelfmark = ''] = valuesOf(copy, profile, 'shelfmark');
  const ending = closingVolume(shelfmark);
  const [designation = ending] = valuesOf(copy, profile, 'volumeDesignation');
  return {
    copy,
    numbers: numbersOf(designation),
    isPart: countsParts(designation),
    rank: rankOf(copy, profile),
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

interface Scope {
  /** What the field says that it is about, as in MARC 21's $3, or as its first words. */
  readonly materials: string;
  readonly rest: string;
}

function scopeOf(field: Field, { format }: Profile): Scope {
  const text = textOf(field);
  const opening = openingVolumes(text);
  const materials = subfield(field, catalogueWords().notesOnCopies[format].materials) ?? opening;
  return { materials, rest: text.slice(opening.length).replace(/^ ?:/, '') };
}

/** Those that have the shelfmark and the copy number that a field cites, if it cites any. */
function ofCitedSet<T>(materials: string, volumes: readonly Volume<T>[]): Volume<T>[] {
  const cited = otherWordsIn(materials);
  const rank = rankIn(materials);
  return volumes.filter(
    (volume) => (!cited || volume.stem === cited) && (rank ?? volume.rank) === volume.rank,
  );
}

/** The volumes of a set that a field is about, if that is clear. */
function reachOf<T>({ materials, rest }: Scope, set: readonly Volume<T>[]): Volume<T>[] {
  const isOfThisSet = ofCitedSet(materials, set).length === set.length;
  if (!isOfThisSet || speaksOfAPart(rest)) return [];
  if (!namesVolumes(materials)) return [...set];
  if (cataloguePattern('wholeSet').test(rest) || cataloguePattern('allVolumes').test(rest))
    return [];
  const numbers = volumesIn(materials);
  return set.filter(
    (volume) =>
      volume.isPart === countsParts(materials) &&
      volume.numbers.some((number) => numbers.includes(number)),
  );
}

interface Siblings {
  /** The notes on copies. */
  readonly notes: Scope[];
  /** General notes that speak of a copy, and names that say what they are about. */
  readonly others: Scope[];
  /** A note says so, or it was acquired more than once. */
  readonly isMadeUp: boolean;
}

/** What some fields say of copies, but for what they say of another set than that of `rank`. */
function siblingsAmong(
  fields: readonly Field[],
  rank: number | undefined,
  profile: Profile,
): Siblings {
  const { materials, general, acquisition, tags } = catalogueWords().notesOnCopies[profile.format];
  const ofNotes = new RegExp(tags);
  const notes = fields.filter(({ tag }) => ofNotes.test(tag));
  const scopesOf = (some: readonly Field[]): Scope[] =>
    some
      .map((field) => scopeOf(field, profile))
      .filter((scope) => rank === undefined || (rankIn(scope.materials) ?? rank) === rank);
  const isOfACopy = (field: Field): boolean => cataloguePattern('aboutACopy').test(textOf(field));
  const names = fields.filter((field) => field.tag.startsWith('7') && subfield(field, materials));
  return {
    notes: scopesOf(notes.filter(({ tag }) => tag !== general)),
    others: scopesOf([...notes.filter((one) => one.tag === general && isOfACopy(one)), ...names]),
    isMadeUp:
      scopesOf(notes.filter(({ tag }) => tag === acquisition)).length > 1 ||
      notes.some((field) => cataloguePattern('madeUpSet').test(textOf(field))),
  };
}

function haveOneHistory(set: readonly Volume<FieldGroup>[], siblings: Siblings): boolean {
  const isOfThemAll = (scope: Scope): boolean => reachOf(scope, set).length === set.length;
  const areAlike = new Set(set.map(({ notes }) => notes)).size === 1;
  return (
    areAlike && !siblings.isMadeUp && [...siblings.notes, ...siblings.others].every(isOfThemAll)
  );
}

/** A volume must not get the note of a looting while that of its return stays on the edition. */
function namesItsVolumes(scope: Scope, set: readonly Volume<FieldGroup>[]): boolean {
  return namesVolumes(scope.materials) && reachOf(scope, set).length > 0;
}

/**
 * The volumes that a note or a name is about, where the copies that it may be about are one set.
 * Otherwise none. `fields` are those of the records that describe these copies.
 */
export function volumesMeant<T extends FieldGroup>(
  field: Field,
  copies: readonly T[],
  fields: readonly Field[],
  profile: Profile,
): T[] {
  if (copies.length < 2 || copies.length > MOST_VOLUMES) return [];
  const scope = scopeOf(field, profile);
  const volumes = copies.map((copy) => volumeOf(copy, profile));
  const set = ofCitedSet(scope.materials, volumes);
  if (!areOneSet(set)) return [];
  const siblings = siblingsAmong(fields, rankIn(scope.materials), profile);
  const isClear =
    haveOneHistory(set, siblings) ||
    [scope, ...siblings.notes].every((one) => namesItsVolumes(one, set));
  return isClear ? reachOf(scope, set).map(({ copy }) => copy) : [];
}

/** Whether a field plainly names some volumes, and a copy is plainly another. A number in its shelfmark may be that of a series. */
export function isOfOtherVolumes(field: Field, copy: FieldGroup, profile: Profile): boolean {
  const [designation] = valuesOf(copy, profile, 'volumeDesignation');
  if (!designation) return false;
  const { materials, rest } = scopeOf(field, profile);
  if (speaksOfAPart(rest) || countsParts(designation) !== countsParts(materials)) return false;
  const meant = numbersOf(materials);
  const own = numbersOf(designation);
  return meant.length > 0 && own.length > 0 && !own.some((number) => meant.includes(number));
}

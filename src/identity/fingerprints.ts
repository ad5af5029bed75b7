// What tells one book from another, read from triples so that it holds for every format.

import { isLocalPath } from '../mapping/statements/sealing.js';
import { isAgentPath, type PackedDescription, unpack } from '../model/description.js';
import { ELEMENTS } from '../model/elements.js';
import type { CopyFingerprint, TwinTraits } from '../model/stored/copy-fingerprint.js';
import { est, rdaa, rdai, rdam } from '../model/vocabulary.js';
import { digest } from '../rdf/iri.js';
import { dct, rdfs } from '../rdf/standard-terms.js';
import { isMinted, pathOf, type Term, type Triple, textOf } from '../rdf/terms.js';
import { likenessOf, shareAWord } from './likeness.js';

export interface BookFingerprint {
  readonly edition: string;
  readonly titles: string[];
  readonly authors: string[];
  readonly standardNumbers: string[];
  /** The names in an authority record. */
  readonly names: string[];
  readonly copies: Map<string, CopyFingerprint>;
}

function textsOf(triples: readonly Triple[], ...properties: Term[]): string[] {
  return triples.filter(({ p }) => properties.includes(p)).map(({ o }) => textOf(o));
}

function copyFingerprint(
  triples: readonly Triple[],
  title: string,
  authors: string[],
): CopyFingerprint {
  return {
    title,
    authors,
    library: textsOf(triples, rdai.library).join(),
    numbers: textsOf(triples, est.barcode, est.inventoryNumber),
    barcodes: textsOf(triples, est.barcode),
    keys: textsOf(triples, rdai.identifier, est.systemIdentifier, est.formerIdentifier),
    systemKey: textsOf(triples, est.systemIdentifier).join(),
    shelfmarks: textsOf(triples, est.shelfmark),
    formerShelfmarks: textsOf(triples, est.formerShelfmark),
  };
}

export function bookFingerprint(descriptions: readonly PackedDescription[]): BookFingerprint {
  const under = (start: string): PackedDescription[] =>
    descriptions.filter(({ path }) => path.startsWith(start));
  const [edition] = under('manifestation/');
  const triples = unpack(edition?.triples ?? '');
  const titles = textsOf(triples, rdam.title, rdam.parallelTitle);
  const creators = textsOf(triples, dct.creator);
  const namesOf = (agents: PackedDescription[]): string[] =>
    agents.flatMap((agent) => textsOf(unpack(agent.triples), rdaa.name, rdaa.variantName));
  const authors = namesOf(under('agent/').filter(({ path }) => creators.includes(path)));
  return {
    edition: edition?.path ?? '',
    titles,
    authors,
    standardNumbers: textsOf(triples, est.isbn, est.issn),
    names: edition ? [] : namesOf(under('agent/local/')),
    copies: new Map(
      under('item/').map((copy) => [
        copy.path,
        copyFingerprint(unpack(copy.triples), titles[0] ?? '', authors),
      ]),
    ),
  };
}

export function overlap(a: readonly string[], b: readonly string[]): boolean {
  const known = new Set(a);
  return b.some((one) => known.has(one));
}

/** Both have some, and none in common. */
export function contradict(a: readonly string[], b: readonly string[]): boolean {
  return a.length > 0 && b.length > 0 && !overlap(a, b);
}

function anyPair(a: string[], b: string[], test: (x: string, y: string) => boolean): boolean {
  return a.length === 0 || b.length === 0 || a.some((x) => b.some((y) => test(x, y)));
}

const areAlike = (a: string, b: string): boolean => likenessOf(a, b) === 'alike';

/** The same title by another author is another work. */
export function mayBeSameWork(a: CopyFingerprint, b: CopyFingerprint): boolean {
  return areAlike(a.title, b.title) && anyPair(a.authors ?? [], b.authors ?? [], shareAWord);
}

export function barcodesOf({ copies }: BookFingerprint): string[] {
  return [...copies.values()].flatMap(({ barcodes = [] }) => barcodes);
}

/** The barcodes and the inventory numbers of all its copies. */
export function copyNumbersOf({ copies }: BookFingerprint): string[] {
  return [...copies.values()].flatMap(({ numbers }) => numbers);
}

/** Whether two records under one key are plainly about different books. */
export function areOtherBooks(
  a: BookFingerprint,
  b: BookFingerprint,
  trustsShelfmarks: boolean,
): boolean {
  if (!a.edition) return !anyPair(a.names, b.names, shareAWord);
  if (a.edition === b.edition && !isLocalPath(a.edition)) return false;
  if (overlap(a.standardNumbers, b.standardNumbers)) return false;
  if (anyPair(a.titles, b.titles, areAlike) && anyPair(a.authors, b.authors, shareAWord))
    return false;
  const shelfmarksOf = ({ copies }: BookFingerprint): string[] =>
    [...copies.values()].flatMap(({ shelfmarks }) => shelfmarks);
  const national = [...a.copies.keys()].filter((path) => !isLocalPath(path));
  if (overlap(national, [...b.copies.keys()]) || overlap(copyNumbersOf(a), copyNumbersOf(b)))
    return false;
  if (!trustsShelfmarks || contradict(copyNumbersOf(a), copyNumbersOf(b))) return true;
  return !overlap(shelfmarksOf(a), shelfmarksOf(b));
}

/** Whether two copies under one number, on two records, are plainly different copies. */
export function areOtherCopies(a: CopyFingerprint, b: CopyFingerprint): boolean {
  if (overlap(a.numbers, b.numbers)) return false;
  if (contradict(a.numbers, b.numbers)) return true;
  return !areAlike(a.title, b.title) && !overlap(a.shelfmarks, b.shelfmarks);
}

/** The fingerprint of a copy, among resources that `describe` gives by their paths. */
export function fingerprintAt(
  path: string,
  describe: (path: string) => readonly Triple[],
): CopyFingerprint {
  const triples = describe(path);
  const [edition = ''] = textsOf(triples, rdai.edition);
  const ofEdition = describe(edition);
  const [title = ''] = textsOf(ofEdition, rdam.title);
  const authors = textsOf(ofEdition, dct.creator).flatMap((agent) =>
    textsOf(describe(agent), rdaa.name, rdaa.variantName),
  );
  return copyFingerprint(triples, title, authors);
}

export function librariesOf({ copies }: BookFingerprint): string[] {
  return [...new Set(Array.from(copies.values(), ({ library }) => library))];
}

/** What the user would call the book, or the agent of an authority record. */
export function nameOfBook({ titles, names }: BookFingerprint): string {
  return titles[0] ?? names[0] ?? '';
}

/** These pass from one copy to another, as loans do. */
const PASSING: readonly Term[] = [
  ELEMENTS.availabilityNote.term,
  est.recordStatus,
  est.leftCatalogueOn,
  est.caseSince,
];
const TEXT_DIGEST_LENGTH = 8;

export function traitOf(text: string): string {
  return digest(text, TEXT_DIGEST_LENGTH);
}

/** What the catalogue says of a copy. What people have added is left out. */
export function twinTraitsAt(
  path: string,
  describe: (path: string) => readonly Triple[],
): TwinTraits {
  const triples = describe(path);
  const signed = textsOf(triples, est.assessedOwner, est.contributionText);
  const isCatalogued = (text: string): boolean => !signed.some((said) => said.includes(text));
  const own = triples.filter(({ s, p }) => s === `<${path}>` && !PASSING.includes(p));
  const names = own
    .filter(({ o }) => isMinted(o) && isAgentPath(pathOf(o)))
    .flatMap(({ o }) => textsOf(describe(pathOf(o)), rdfs.label).slice(0, 1));
  const written = own.filter(({ o }) => o.endsWith('"')).map(({ o }) => textOf(o));
  const texts = [...written, ...names].filter(isCatalogued).map(traitOf);
  return {
    numbers: textsOf(own, est.barcode, est.inventoryNumber),
    texts: [...new Set(texts)].sort(),
  };
}

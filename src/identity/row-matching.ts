// Finds, for each row of an import, the stored row that it corrects. The surest clues go first.

import { groupBy } from '../base/collections.js';
import { fold, matchKey, plainSpaces } from '../base/text.js';
import { isDitto, isErrorValue } from '../mapping/register/cell-values.js';
import { differInHistory, hasOwnBarcode, isPartOf, makeUp } from '../mapping/register/join-rows.js';
import {
  COPY_NUMBERS,
  cellsText,
  IDENTIFIERS,
  IDENTIFYING,
  libraryOf,
} from '../mapping/register/row-keys.js';
import type { RegisterRow, UnkeyedRow } from '../mapping/statements/source.js';
import type { ElementName } from '../model/elements.js';
import { isSlip, likenessOf } from './likeness.js';

/** Past this many pairs, like rows are paired in order and not by their likeness. */
const MOST_PAIRS = 250_000;

export interface HeldRow {
  readonly row: RegisterRow;
  readonly library: string | undefined;
}

interface Candidate<Row extends UnkeyedRow = UnkeyedRow> {
  readonly row: Row;
  readonly library: string | undefined;
  /** Each cell as `element=value`. */
  readonly cells: string[];
}

type Old = Candidate<RegisterRow>;
type ClueOf = (candidate: Candidate) => string;
type AreOneCopy = (parts: readonly UnkeyedRow[], whole: UnkeyedRow) => boolean;
type Fits = (fresh: Candidate, old: Old) => boolean;

/** A spreadsheet may save 1906 as 1906.0. */
function comparable(value: string): string {
  return plainSpaces(value).replace(/^(\d+)[.,]0+$/, '$1');
}

function candidateOf<Row extends UnkeyedRow>(
  row: Row,
  library: string | undefined,
): Candidate<Row> {
  const cells = row.cells.map(({ element = '', value }) => `${element}=${comparable(value)}`);
  return { row, library, cells: cells.sort() };
}

function textAt({ row }: Candidate, element: ElementName): string {
  return comparable(cellsText(row, element));
}

function differ(a: Candidate, b: Candidate, element: ElementName): boolean {
  const one = matchKey(textAt(a, element));
  const other = matchKey(textAt(b, element));
  return Boolean(one && other) && one !== other;
}

function agree(a: Candidate, b: Candidate, element: ElementName): boolean {
  return Boolean(textAt(a, element) && textAt(b, element)) && !differ(a, b, element);
}

const identifierOf: ClueOf = (one) =>
  IDENTIFIERS.map((name) => textAt(one, name)).find(Boolean) ?? '';

const numberOf: ClueOf = (one) =>
  textAt(one, 'shelfmark') ||
  textAt(one, 'inventoryNumber') ||
  textAt(one, 'barcode') ||
  textAt(one, 'identifier');

/** The cells under their headers. They stay the same when a column is given another element. */
const asWritten: ClueOf = ({ row }) =>
  row.cells
    .map(({ column, value }) => `${column}=${comparable(value)}`)
    .sort()
    .join('\n');

const titlesOf = (a: Candidate, b: Candidate): ReturnType<typeof likenessOf> =>
  likenessOf(textAt(a, 'title'), textAt(b, 'title'));

const shareANumber: Fits = (a, b) => COPY_NUMBERS.some((element) => agree(a, b, element));

/** Under one identifier: the title is alike, or a second number confirms the copy. */
const isSameBook: Fits = (a, b) =>
  (titlesOf(a, b) === 'alike' &&
    (agree(a, b, 'title') || textAt(a, 'title') !== '' || !differ(a, b, 'shelfmark'))) ||
  shareANumber(a, b);

const mayBeOneCopy: Fits = (a, b) => !IDENTIFIERS.some((element) => differ(a, b, element));

/** What was stored as 457 may now be read as INV-00457. */
function isReadAnew(fresh: Candidate, old: Candidate): boolean {
  return (['shelfmark', 'inventoryNumber', ...IDENTIFIERS] as const).every((element) => {
    const now = textAt(fresh, element);
    const before = textAt(old, element);
    return (
      now === before ||
      !before ||
      isDitto(before) ||
      isErrorValue(before) ||
      (/^[\d.]+$/.test(before) && matchKey(now).includes(matchKey(before)))
    );
  });
}

function sharedCells(a: Candidate, b: Candidate): number {
  return a.cells.filter((cell) => b.cells.includes(cell)).length;
}

class Matcher {
  readonly pairs = new Map<Candidate, Old>();
  readonly absorbed = new Map<Old, Old>();
  private readonly taken = new Set<Old>();

  constructor(
    private readonly fresh: readonly Candidate[],
    private readonly old: readonly Old[],
    private readonly options = { isAcrossLibraries: false },
  ) {}

  /** The rows still free on both sides that have one clue in one library. */
  *groups(clueOf: ClueOf, isUnique = false): Iterable<[Candidate[], Old[]]> {
    const isFree = (one: Candidate): boolean => !this.pairs.has(one);
    if (!this.fresh.some(isFree) || this.taken.size === this.old.length) return;
    const keyOf = (one: Candidate): string => {
      const clue = clueOf(one);
      return this.options.isAcrossLibraries ? clue : clue && `${one.library} ${clue}`;
    };
    const isOpen = (one: Old): boolean => !this.taken.has(one);
    const olds = groupBy(isUnique ? this.old : this.old.filter(isOpen), keyOf);
    for (const [key, alike] of groupBy(isUnique ? this.fresh : this.fresh.filter(isFree), keyOf)) {
      const others = olds.get(key) ?? [];
      if (!key || (isUnique && (alike.length > 1 || others.length > 1))) continue;
      const left = alike.filter(isFree);
      const right = others.filter(isOpen);
      if (left.length > 0 && right.length > 0) yield [left, right];
    }
  }

  /** Within each group, the rows with most cells in common go together. */
  match(clueOf: ClueOf, fits: Fits, isUnique = false): void {
    for (const [fresh, old] of this.groups(clueOf, isUnique)) {
      const isSmall = fresh.length * old.length <= MOST_PAIRS;
      const pairs = fresh.flatMap((a, rank) =>
        (isSmall ? old : old.slice(rank, rank + 1))
          .filter((b) => fits(a, b))
          .map((b) => ({ a, b, shared: sharedCells(a, b) })),
      );
      for (const { a, b } of pairs.sort((x, y) => y.shared - x.shared)) {
        if (this.pairs.has(a) || this.taken.has(b)) continue;
        this.pairs.set(a, b);
        this.taken.add(b);
      }
    }
  }

  private absorb(whole: Candidate, old: readonly Old[], areOneCopy: AreOneCopy): void {
    const parts = old
      .filter((one) => !this.taken.has(one) && isPartOf(one.row, whole.row))
      .sort((a, b) => a.row.number - b.row.number);
    const [first, ...others] = parts;
    const rows = parts.map(({ row }) => row);
    if (!first || !areOneCopy(rows, whole.row)) return;
    this.pairs.set(whole, first);
    for (const part of parts) this.taken.add(part);
    for (const other of others) this.absorbed.set(other, first);
  }

  /** A row that joins several stored ones keeps the key of the first. */
  matchJoined(fits: Fits = () => true): void {
    for (const [fresh, old] of this.groups(numberOf)) {
      if (fresh.length * old.length > MOST_PAIRS) continue;
      for (const whole of fresh)
        this.absorb(
          whole,
          old.filter((one) => fits(whole, one)),
          differInHistory,
        );
    }
  }

  /** A row takes the place of the stored ones that stand where it and its further rows do. Those may have no number. */
  matchContinued(): void {
    const placeOf = ({ library, row }: Candidate, rowsDown = 0): string =>
      `${library} ${row.sheet} ${row.number + rowsDown}`;
    const free = this.old.filter((one) => !this.taken.has(one));
    const byPlace = new Map(free.map((one) => [placeOf(one), one]));
    for (const whole of this.fresh.filter((one) => !this.pairs.has(one))) {
      const parts: Old[] = [];
      let next = byPlace.get(placeOf(whole));
      while (next && isPartOf(next.row, whole.row)) {
        parts.push(next);
        next = byPlace.get(placeOf(whole, parts.length));
      }
      this.absorb(whole, parts, makeUp);
    }
  }

  /** The only row with its barcode takes the place of the stored ones that repeated it. */
  matchRepeated(): void {
    for (const [[whole, other], old] of this.groups((one) => textAt(one, 'barcode'))) {
      if (!whole || other || old.length < 2 || !hasOwnBarcode(whole.row)) continue;
      this.absorb(whole, old, (parts) => parts.length > 1);
    }
  }

  /** The stored sheets of which the import has most rows: it is their new version, not more rows. */
  revisedSheets(): Set<string> {
    const sheets = [...groupBy(this.old, ({ row }) => row.sheet)];
    const revised = sheets.filter(
      ([, rows]) => rows.filter((one) => this.taken.has(one)).length * 2 >= rows.length,
    );
    return new Set(revised.map(([name]) => name));
  }
}

function identifyingBut(left?: ElementName): ClueOf {
  return (one) =>
    IDENTIFYING.map((element) => (element === left ? '' : fold(textAt(one, element)))).join('\n');
}

/** Two libraries may have the same list of titles, but not under the same numbers. */
const isOneCopyAnywhere: Fits = (a, b) =>
  a.library === undefined || b.library === undefined || shareANumber(a, b);

/** A sheet that comes again as it was, with another library or none. A few rows alike may be chance. */
function inAnotherLibrary(
  fresh: readonly Candidate[],
  old: readonly Old[],
): Map<UnkeyedRow, HeldRow[]> {
  const matcher = new Matcher(fresh, old, { isAcrossLibraries: true });
  const isMoved: Fits = (a, b) => a.library !== b.library && isOneCopyAnywhere(a, b);
  matcher.match(asWritten, isMoved);
  matcher.matchJoined(isMoved);
  // A column that is now read as names has its lines parted, so its rows are no longer as written.
  matcher.match(
    identifyingBut(),
    (a, b) => isMoved(a, b) && shareANumber(a, b) && mayBeOneCopy(a, b),
  );
  const revised = matcher.revisedSheets();
  const pairs = [...matcher.pairs].filter(([, held]) => revised.has(held.row.sheet));
  const joinedTo = groupBy([...matcher.absorbed], ([, first]) => first);
  const withParts = (first: Old): Old[] => [
    first,
    ...(joinedTo.get(first) ?? []).map(([part]) => part),
  ];
  return new Map(pairs.map(([{ row }, held]) => [row, withParts(held)]));
}

/** The stored rows that were joined of rows that now come as several copies. Each is none of those, in whatever library. */
function partedRows(fresh: readonly Candidate[], old: readonly Old[]): Set<Old> {
  const matcher = new Matcher(fresh, old, { isAcrossLibraries: true });
  matcher.match(asWritten, () => true);
  const parted = new Set<Old>();
  for (const [rows, wholes] of matcher.groups(numberOf)) {
    if (rows.length < 2 || rows.length * wholes.length > MOST_PAIRS) continue;
    for (const whole of wholes) {
      const parts = rows.map(({ row }) => row).filter((row) => isPartOf(row, whole.row));
      if (makeUp(parts, whole.row)) parted.add(whole);
    }
  }
  return parted;
}

export interface RowMatches {
  readonly stored: Map<UnkeyedRow, RegisterRow>;
  /** A row whose identifier is that of another book, with that book's row. */
  readonly clashes: Map<UnkeyedRow, RegisterRow>;
  /** A row that is kept as a new copy, though it could be a correction of the other. */
  readonly doubts: Map<UnkeyedRow, RegisterRow>;
  /** Stored rows that are now read as one copy: each but the first, with that first. */
  readonly absorbed: Map<HeldRow, HeldRow>;
  /** Stored rows that are now read as several copies. */
  readonly parted: readonly HeldRow[];
  /** A row whose library is now another, with those that were stored of it. */
  readonly housed: Map<UnkeyedRow, HeldRow[]>;
}

export interface MatchOptions {
  readonly library: string | undefined;
  readonly replace?: boolean | undefined;
  readonly force?: boolean | undefined;
}

export function matchRows(
  rows: readonly UnkeyedRow[],
  held: readonly HeldRow[],
  { library, replace, force }: MatchOptions,
): RowMatches {
  const arriving = rows.map((row) => candidateOf(row, libraryOf(row, library)));
  const all = held.map((one) => candidateOf(one.row, one.library));
  const parted = partedRows(arriving, all);
  const kept = all.filter((one) => !parted.has(one));
  const matcher = new Matcher(arriving, kept);
  matcher.matchRepeated();
  matcher.match(
    ({ cells }) => cells.join('\n'),
    () => true,
  );
  matcher.match(asWritten, () => true);
  matcher.matchJoined();
  matcher.matchContinued();
  // Format 1 knew fewer headers and formats, so its rows are known by their texts, or their place.
  const isOfFormat1 = ({ row }: Old): boolean => row.keyedBy === undefined;
  const textsOf = ({ row }: Candidate): string[] =>
    row.cells.map(({ value }) => comparable(value)).sort();
  if (held.some(({ row }) => !row.keyedBy)) {
    matcher.match(
      (one) => textsOf(one).join('\n'),
      (_, b) => isOfFormat1(b),
    );
    matcher.match(
      ({ row }) => `${row.sheet} ${row.number}`,
      (a, b) => isOfFormat1(b) && agree(a, b, 'title') && isReadAnew(a, b),
    );
  }
  matcher.match(identifierOf, isSameBook);
  if (force) matcher.match(identifierOf, () => true);
  matcher.match(identifyingBut(), mayBeOneCopy);

  let revised = matcher.revisedSheets();
  const isRevised = ({ row }: Old): boolean => replace === true || revised.has(row.sheet);
  const isNoOtherBook: Fits = (a, b) =>
    mayBeOneCopy(a, b) &&
    titlesOf(a, b) !== 'different' &&
    (isRevised(b) || (titlesOf(a, b) === 'alike' && !differ(a, b, 'volumeDesignation')));
  for (const element of COPY_NUMBERS)
    matcher.match((one) => fold(textAt(one, element)), isNoOtherBook, true);

  revised = matcher.revisedSheets();
  const isAlike: Fits = (a, b) =>
    mayBeOneCopy(a, b) && titlesOf(a, b) === 'alike' && !differ(a, b, 'volumeDesignation');
  for (const element of IDENTIFYING) {
    const isCorrected: Fits = (a, b) =>
      isRevised(b) ||
      (element !== 'shelfmark' &&
        element !== 'inventoryNumber' &&
        isSlip(textAt(a, element), textAt(b, element)));
    // With no title, the rest of a row says too little of which book it is.
    const isTitled: Fits = (a, b) => Boolean(textAt(a, 'title') && textAt(b, 'title'));
    matcher.match(
      identifyingBut(element),
      (a, b) => isTitled(a, b) && isAlike(a, b) && isCorrected(a, b),
    );
  }

  const leftOver = (clueOf: ClueOf): Map<UnkeyedRow, RegisterRow> =>
    new Map(
      [...matcher.groups(clueOf)].flatMap(([fresh, [old]]) =>
        old ? fresh.map(({ row }) => [row, old.row] as const) : [],
      ),
    );
  const withoutNumbers: ClueOf = (one) =>
    identifierOf(one) || !textAt(one, 'title') ? '' : identifyingBut('shelfmark')(one);
  const stored = new Map(Array.from(matcher.pairs, ([fresh, old]) => [fresh.row, old.row]));
  const matched = new Set(stored.values());
  return {
    stored,
    housed: inAnotherLibrary(
      arriving.filter(({ row }) => !stored.has(row)),
      kept.filter(({ row }) => !matched.has(row)),
    ),
    clashes: leftOver(identifierOf),
    doubts: leftOver(withoutNumbers),
    absorbed: matcher.absorbed,
    parted: [...parted],
  };
}

import { extended } from '../../base/collections.js';
import { monthNamed } from '../../base/dates.js';
import type { Field, Subfield } from '../../records/marc/record.js';
import {
  type Point,
  type Range,
  rangeBetween,
  readDouble,
  readRetention,
  readYear,
  type WrittenPoint,
} from '../statements/ranges.js';
import type { StatedElement } from '../statements/stated-elements.js';

type Level = 'year' | 'month' | 'day' | 'volume' | 'number' | 'designation';
type Levels = Readonly<Record<string, Level>>;

const EXPORT: Levels = {
  a: 'volume',
  b: 'number',
  c: 'designation',
  i: 'year',
  j: 'month',
  k: 'day',
};
const FORM_START: Levels = {
  a: 'year',
  b: 'day',
  c: 'month',
  d: 'volume',
  e: 'number',
  f: 'designation',
};
const FORM_END: Levels = {
  k: 'year',
  l: 'day',
  m: 'month',
  n: 'volume',
  o: 'number',
  p: 'designation',
};

type Remark = StatedElement;

const EXPORT_REMARKS: Record<string, Remark> = {
  r: 'holdingsText',
  z: 'holdingsNote',
  w: 'gapNote',
};
const FORM_REMARKS: Record<string, Remark> = {
  r: 'holdingsText',
  '4': 'holdingsNote',
  '7': 'gapNote',
  '1': 'retention',
  '2': 'keptSince',
  '3': 'setsKept',
};

/** The note of one coding, found in a field of the other, may still tell of looting. */
const NOTE_CODES = 'z4';

/** What one 955, 956 or 957 says, whichever its coding. */
export interface CodedHoldings {
  readonly ranges: Range[];
  readonly remarks: (Subfield & { readonly kind: Remark })[];
  /** The subfield of the start year, for findings. */
  readonly yearCode: string;
}

function readLevel(level: Level, value: string): [Point, Point] | undefined {
  if (level === 'year') {
    const years = readYear(value);
    return years && [years, years];
  }
  if (level === 'designation') return [{ designation: value }, { designation: value }];
  const months = level === 'month' ? value.split(/ ?[/-] ?/).map(monthNamed) : [];
  const [first, last] = months[0] ? [months[0], months.at(-1)] : (readDouble(value) ?? []);
  if (first === undefined || last === undefined) return undefined;
  const highest = { month: 12, day: 31, volume: 0, number: 0 }[level];
  if (highest && (Math.min(first, last) < 1 || Math.max(first, last) > highest)) return undefined;
  return [{ [level]: first }, { [level]: last }];
}

function readPoint(
  subfields: Subfield[],
  levels: Levels,
  holdings: CodedHoldings,
): WrittenPoint | undefined {
  const filled = subfields.filter(({ value }) => value);
  if (filled.length === 0) return undefined;
  const point: WrittenPoint = { first: {}, last: {} };
  for (const { code, value } of filled) {
    const level = levels[code] ?? 'designation';
    const read = point.first[level] === undefined ? readLevel(level, value) : undefined;
    if (read) {
      Object.assign(point.first, read[0]);
      Object.assign(point.last, read[1]);
    } else
      holdings.remarks.push({
        kind: level === 'year' ? 'malformedValue' : 'unreadValue',
        code,
        value,
      });
  }
  return point;
}

/**
 * A code seen again starts the end. Since $i closes each designation, codes that stand between it
 * and that repeat belong to the end, unless they come again there.
 */
function exportEnd(subfields: Subfield[]): number {
  const codes = subfields.map(({ code }) => code);
  const repeat = codes.findIndex((code, index) => codes.indexOf(code) < index);
  if (repeat < 0) {
    const firstEmpty = subfields.findIndex(({ value }) => !value);
    return firstEmpty > codes.indexOf('i') ? firstEmpty : codes.length;
  }
  const afterYear = codes.indexOf('i') + 1;
  const between = afterYear > 0 ? codes.slice(afterYear, repeat) : [];
  return between.length > 0 && !between.some((code) => codes.includes(code, repeat))
    ? afterYear
    : repeat;
}

function closeRange(
  from: WrittenPoint | undefined,
  to: WrittenPoint | undefined,
  isOpen: boolean,
  hasEndYear: boolean,
): Range | undefined {
  if (!from && !to) return undefined;
  const range = rangeBetween(from ?? { first: {}, last: {} }, to, isOpen && !to);
  // An end year that could not be read is unknown: it is not the start year.
  return hasEndYear && to && to.last.year === undefined
    ? { start: range.start, end: to.last }
    : range;
}

function exportRange(subfields: Subfield[], holdings: CodedHoldings): Range | undefined {
  const split = exportEnd(subfields);
  const end = subfields.slice(split);
  const from = readPoint(subfields.slice(0, split), EXPORT, holdings);
  const to = readPoint(end, EXPORT, holdings);
  const isOpen = end.some(({ code }) => code === 'i') || end.length > 1;
  return closeRange(
    from,
    to,
    isOpen,
    end.some(({ code, value }) => code === 'i' && value),
  );
}

function formRange(written: Subfield[], holdings: CodedHoldings): Range | undefined {
  const isOpen = written.some(({ value }) => value.endsWith('-'));
  const subfields = written.map(({ code, value }) => ({ code, value: value.replace(/\s*-$/, '') }));
  const start = subfields.filter(({ code }) => FORM_START[code]);
  const end = subfields.filter(({ code }) => FORM_END[code]);
  const from = readPoint(start, FORM_START, holdings);
  const to = readPoint(end, FORM_END, holdings);
  return closeRange(
    from,
    to,
    isOpen,
    subfields.some(({ code, value }) => code === 'k' && value),
  );
}

/** An export always has its years in $i; the form has them in $a. */
function isFormCoding({ subfields }: Field): boolean {
  if (subfields.some(({ code }) => code === 'i')) return false;
  return subfields.some(({ code, value }) =>
    code === 'a' ? /^(1[5-9]|20)\d\d\b/.test(value) : 'denop1247'.includes(code),
  );
}

function remarkKind(kind: Remark | undefined, code: string, value: string): Remark {
  if (!kind) return NOTE_CODES.includes(code) ? 'unreadNote' : 'unreadValue';
  const forms: Partial<Record<Remark, boolean>> = {
    retention: readRetention(value) !== undefined,
    keptSince: /^\d{4}$/.test(value),
    setsKept: /^(0?[1-9]|[1-9]\d)$/.test(value),
  };
  return forms[kind] === false ? 'malformedValue' : kind;
}

/** What differs between an export and the cataloguing form. */
interface Coding {
  readonly yearCode: string;
  readonly levels: Levels;
  /** The codes that can only be those of a start. */
  readonly startLevels: Levels;
  readonly remarks: Record<string, Remark>;
  /** It opens a parallel numbering, and its value is read as if under `designationCode`. */
  readonly parallelCode: string;
  readonly designationCode: string;
  readonly readRange: (subfields: Subfield[], holdings: CodedHoldings) => Range | undefined;
}

const EXPORT_CODING: Coding = {
  yearCode: 'i',
  levels: EXPORT,
  startLevels: {},
  remarks: EXPORT_REMARKS,
  parallelCode: 'g',
  designationCode: 'c',
  readRange: exportRange,
};

const FORM_CODING: Coding = {
  yearCode: 'a',
  levels: { ...FORM_START, ...FORM_END },
  startLevels: FORM_START,
  remarks: FORM_REMARKS,
  parallelCode: '5',
  designationCode: 'f',
  readRange: formRange,
};

function codingOf(field: Field, cataloguing: boolean): Coding {
  const isForm =
    isFormCoding(field) || (cataloguing && !field.subfields.some(({ code }) => code === 'i'));
  return isForm ? FORM_CODING : EXPORT_CODING;
}

/** $6, and a $5 that names the copy. In the form, a later $5 may open a parallel numbering. */
function isLinking({ code, value }: Subfield, index: number, coding: Coding): boolean {
  if (code !== '5') return code === '6';
  return index === 0 || coding.parallelCode !== '5' || value.includes(':');
}

function parallelOpenedBy(value: string, { designationCode }: Coding): Subfield[] {
  return value && value !== '=' ? [{ code: designationCode, value }] : [];
}

/** A main numbering followed by its parallel ones. */
type Sequence = Subfield[][];

/** Cuts a field at each $0. What is no numbering goes to the remarks of `holdings`. */
function sequencesIn(field: Field, coding: Coding, holdings: CodedHoldings): Sequence[] {
  const sequences: Sequence[] = [[[]]];
  for (const [index, written] of field.subfields.entries()) {
    if (isLinking(written, index, coding)) continue;
    const { code, value } = written;
    if (code === '0') sequences.push([[]]);
    else if (code === coding.parallelCode) sequences.at(-1)?.push(parallelOpenedBy(value, coding));
    else if (coding.levels[code]) sequences.at(-1)?.at(-1)?.push(written);
    else if (value)
      holdings.remarks.push({ kind: remarkKind(coding.remarks[code], code, value), code, value });
  }
  return sequences;
}

function rangeOf(sequence: Sequence, coding: Coding, holdings: CodedHoldings): Range | undefined {
  const [main, ...parallel] = sequence.flatMap((part) => coding.readRange(part, holdings) ?? []);
  if (!main) return undefined;
  // In the form, the final dash of an open range can follow its parallel numbering.
  const isOpen =
    parallel.some(({ end }) => !end) && sequence[0]?.every(({ code }) => coding.startLevels[code]);
  return extended(main, { end: isOpen ? undefined : main.end, parallel });
}

export function readCodedHoldings(field: Field, cataloguing: boolean): CodedHoldings {
  const coding = codingOf(field, cataloguing);
  const holdings: CodedHoldings = { ranges: [], remarks: [], yearCode: coding.yearCode };
  for (const sequence of sequencesIn(field, coding, holdings)) {
    const range = rangeOf(sequence, coding, holdings);
    if (range) holdings.ranges.push(range);
  }
  return holdings;
}

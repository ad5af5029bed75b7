import type { AudienceTable } from '../../model/audience-table.js';
import { TRUE } from '../../rdf/terms.js';
import {
  type Field,
  firstField,
  type MarcRecord,
  subfield,
  subfields,
} from '../../records/marc/record.js';
import { readAddress } from '../statements/description.js';
import { originIn } from '../statements/origin.js';
import type { StatedElement } from '../statements/stated-elements.js';
import { type Statement, state } from '../statements/statement.js';
import { endStatement, startOfSpan, yearStatement } from '../statements/years.js';
import { fieldOrigin } from './field-origin.js';
import type { RecordContext } from './record-context.js';

const COPYRIGHT = '4';

/** Position 7 of the leader. */
export const BIBLIOGRAPHIC_LEVEL = 7;

/** A kind of date, then a year or what stands for one. A 100 that lacks its dates has other letters there. */
const START_OF_A_SERIAL = /^[abc](?![a-tvwyz])/;

/** The BnF sends a 210 beside each 214 as a rival, not a complement; 219 was 214's forerunner. */
function addressFields(record: MarcRecord): Field[] {
  const withTag = (wanted: string): Field[] => record.fields.filter(({ tag }) => tag === wanted);
  return ['214', '219', '210'].map(withTag).find((fields) => fields.length > 0) ?? [];
}

function isOfPublication({ tag, indicators }: Field): boolean {
  return tag === '210' || !/[234]$/.test(indicators);
}

/** Coded data for serials, or a numbering. */
function hasSerialFields({ fields }: MarcRecord): boolean {
  return fields.some(({ tag }) => tag === '110' || tag === '207');
}

function yearInAddress(
  addresses: Field[],
  audiences: AudienceTable,
  isSerial: boolean,
): Statement | undefined {
  const rank = ({ indicators }: Field): number => Number(!indicators.endsWith('0'));
  const ranked = addresses.toSorted((a, b) => rank(a) - rank(b));
  const [date] = ranked.flatMap((field) => subfields(field, 'd'));
  const [imprint = ''] = ranked.flatMap((field) => subfields(field, 'r'));
  // In an old book's address, a number is a year only where it stands last.
  const start = date && isSerial ? startOfSpan(date) : date;
  const text = start ?? /\d{4}(?=\W*$)/.exec(imprint)?.[0];
  const [first] = ranked;
  return first && text ? yearStatement(text, fieldOrigin(first, audiences)) : undefined;
}

/** 100 $a: the kind of date at position 8, then two years. */
function readYears(out: Statement[], addresses: Field[], context: RecordContext): void {
  const { record } = context;
  const { audiences } = context.settings;
  const origin = originIn(audiences.of('100', 'a'), '100');
  // Runs of blanks are closed up by the parser, so the second year is only trusted where one blank at most precedes it.
  const [, kind = '', first = '', second] =
    /^.{8}([a-l])(\S{4}|\d{2,3} ?)(\d{4})?/.exec(subfield(firstField(record, '100'), 'a') ?? '') ??
    [];
  const isSerial =
    record.leader[BIBLIOGRAPHIC_LEVEL] === 's' ||
    START_OF_A_SERIAL.test(kind + first) ||
    hasSerialFields(record);
  if (isSerial) out.push(state('isSerial', TRUE, origin));
  const dates = addresses.filter(isOfPublication).flatMap((field) => subfields(field, 'd'));
  const numbering = record.fields
    .filter(({ tag }) => tag === '207')
    .flatMap((field) => subfields(field, 'a'));
  const codedYear = kind === 'b' ? second : undefined;
  const end =
    isSerial && endStatement({ hasCeased: kind === 'b', codedYear, dates, numbering }, origin);
  if (end) out.push(end);
  if (second && second !== '9999' && kind === 'f')
    out.push(state('latestPublicationYear', second, origin));
  if (/^(1\d|20)\d\d$/.test(first)) out.push(state('publicationYear', first, origin));
  else if (!(second && kind === 'f')) {
    const older = record.fields.filter(({ tag }) => tag === '210');
    const year =
      yearInAddress(addresses, audiences, isSerial) ?? yearInAddress(older, audiences, isSerial);
    if (year) out.push(year);
  }
}

export function readPublication(out: Statement[], context: RecordContext): void {
  const fields = addressFields(context.record);
  for (const field of fields) {
    const origin = fieldOrigin(field, context.settings.audiences);
    const each = (code: string, element: StatedElement): void => {
      for (const value of subfields(field, code)) out.push(state(element, value, origin));
    };
    const indicator = field.tag === '210' ? '0' : field.indicators.slice(1);
    const kind = indicator === '1' || indicator === '2' || indicator === '3' ? indicator : '0';
    if (indicator === COPYRIGHT) each('d', 'copyrightDate');
    else readAddress(out, field, kind, 'acd', origin);
    if (field.tag === '210') readAddress(out, field, '3', 'egh', origin);
    each('r', 'imprintAsPrinted');
    each('s', 'colophonAsPrinted');
  }
  readYears(out, fields, context);
}

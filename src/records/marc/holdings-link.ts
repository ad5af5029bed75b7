// A record of holdings names its bibliographic record in 004, though not always by that one's 001.

import type { Bytes } from '../bytes/charsets.js';
import { firstField, type MarcRecord, subfield, subfields } from './record.js';

/** Enough for the leader and the control fields. */
const START_OF_A_RECORD = 1500;

/** A quick look at a record's bytes, in any syntax. It may say yes wrongly. */
export function mayBeHoldings(bytes: Bytes): boolean {
  return /^\d{5}/.test(bytes) && bytes.includes('\x1e')
    ? 'uvxy'.includes(bytes.charAt(6))
    : /["']004["']|^=?004 |\$aHOL\$|\d{5}[cdn][uvxy] {2}/m.test(bytes.slice(0, START_OF_A_RECORD));
}

/** Aleph has it in its own field, LKR. */
export function linkedRecordNumber({ controls, fields }: MarcRecord): string | undefined {
  const link = fields.find((field) => field.tag === 'LKR' && subfield(field, 'a') === 'HOL');
  return controls['004'] || subfield(link, 'b');
}

export function isHoldingsRecord(record: MarcRecord): boolean {
  const isTyped = record.isMarc21 === true && /^.{6}[uvxy]/.test(record.leader);
  return (
    (isTyped || linkedRecordNumber(record) !== undefined) &&
    !firstField(record, record.isMarc21 ? '245' : '200')
  );
}

/** The numbers of `before`, if the holdings that follow it cite any of them, or have its 001 as their own. */
export function parentAmong(holdings: MarcRecord, before: MarcRecord): MarcRecord['parent'] {
  const { '001': number, '003': address, '009': source } = before.controls;
  const others = before.fields.flatMap((field) =>
    field.tag === '035' ? subfields(field, 'a') : [],
  );
  const bare = (text = ''): string => text.replace(/^\(.*?\)\s*/, '');
  const cited = linkedRecordNumber(holdings);
  const isCited =
    holdings.controls['001'] === number ||
    (cited && [number, ...others].some((one) => bare(one) === bare(cited)));
  if (!number || !isCited) return undefined;
  return { '001': number, ...(address && { '003': address }), ...(source && { '009': source }) };
}

/** In both formats, the field that says where a copy stands. */
export const LOCATION_TAG = '852';

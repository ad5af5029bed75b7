// The signs that a copy is on no shelf.

import { messages } from '../../../base/messages/messages.js';
import { isHoldingsRecord } from '../../../records/marc/holdings-link.js';
import { type Field, type MarcRecord, subfield } from '../../../records/marc/record.js';
import { fits } from '../../profiles/profiles.js';
import { cataloguePattern, catalogueWords } from '../../statements/catalogue-words.js';
import type { DraftFinding } from '../../statements/source.js';
import { among, type Statement } from '../../statements/statement.js';
import type { HeldCopy } from '../copies.js';

/** How an 007 starts for what is read online. */
const REMOTE_RESOURCE = 'cr';
/** Symphony and Aleph give an item that has no barcode its record's number and a sequence number. */
const MADE_UP_BARCODE = /^\d+-\d+$/;

function saysOnline({ members }: HeldCopy, own: readonly Statement[]): boolean {
  const places = among(own, 'holdingBranch', 'location', 'shelfmark');
  if (places.some(({ value }) => cataloguePattern('onlinePlace').test(value))) return true;
  return members.some(({ field }) => catalogueWords().onlineFields.some((one) => fits(one, field)));
}

/** A book on a shelf may have a link by which to ask for it. */
function linksToAResource(field: Field): boolean {
  return field.tag === '856' && !cataloguePattern('requestLink').test(subfield(field, 'u') ?? '');
}

/** It is still read, since some libraries describe a book and its scan in one record. */
export function mayBeOnline(
  copy: HeldCopy,
  own: readonly Statement[],
  item: string,
  record: MarcRecord,
): DraftFinding[] {
  if (among(own, 'barcode').some(({ value }) => !MADE_UP_BARCODE.test(value))) return [];
  const isLinkedHolding = isHoldingsRecord(record) && record.fields.some(linksToAResource);
  const isRemote = record.controls['007']?.startsWith(REMOTE_RESOURCE);
  if (!isLinkedHolding && !isRemote && !saysOnline(copy, own)) return [];
  const message = messages.marc21Findings.mayBeOnline;
  return [{ rule: 'may-be-online', severity: 'info', message, item }];
}

// What a library hides from its own public catalogue is for staff alone.

import { cached, once } from '../../base/collections.js';
import { messages } from '../../base/messages/messages.js';
import { readPackageFile } from '../../base/package-files.js';
import { fold } from '../../base/text.js';
import { FROM, type Visibility } from '../../model/audience.js';
import type { Field, MarcRecord } from '../../records/marc/record.js';
import type { StatedRecord } from '../statements/format.js';
import type { FieldGroup } from './field-group.js';
import { type Clue, hasSigns } from './profiles.js';

/** With no tag, it holds in whichever field has its signs. */
interface SuppressionMark extends Clue {
  readonly code: string;
  /** Its own word, in place of a yes. */
  readonly value?: string;
}

interface SuppressionFile {
  readonly records: SuppressionMark[];
  readonly copies: SuppressionMark[];
  /** The values that turn a mark on. */
  readonly yes: string[];
  readonly no: string[];
  /** In a register: a pattern for a header's words, and the value that hides a row, or `yes` or `no` for any of those. */
  readonly columns: { header: string; hides: string }[];
  /** In a register: a whole status or location that hides its row. */
  readonly statuses: string[];
}

const marks = once((): SuppressionFile => JSON.parse(readPackageFile('profiles/suppression.json')));

/** Where one of the marks stands among some fields, as `942$n`. */
function markAmong(
  fields: readonly Field[],
  wanted: readonly SuppressionMark[],
): string | undefined {
  for (const mark of wanted) {
    const { tag, code, value: word } = mark;
    const words = word ? [word] : marks().yes;
    const isMarked = (field: Field): boolean =>
      (tag === undefined || field.tag === tag) &&
      field.subfields.some((one) => one.code === code && words.includes(one.value.toLowerCase())) &&
      hasSigns(mark, field);
    const marked = fields.find(isMarked);
    if (marked) return `${marked.tag}$${code}`;
  }
  return undefined;
}

const valuesThatHide = cached((header): string[] => {
  const { columns, yes, no } = marks();
  const hides = columns.find((one) => new RegExp(one.header).test(fold(header)))?.hides;
  if (hides === 'yes') return yes;
  if (hides === 'no') return no;
  return hides ? [hides] : [];
});

export function isSuppressionColumn(header: string): boolean {
  return valuesThatHide(header).length > 0;
}

/** Whether a cell of a system's report says that its row is hidden from the public. */
export function isSuppressedBy(header: string, value: string): boolean {
  return valuesThatHide(header).includes(value.toLowerCase());
}

export function isSuppressedStatus(value: string): boolean {
  return marks().statuses.includes(value.toLowerCase());
}

export function hideIfSuppressed({ fields }: MarcRecord, stated: StatedRecord): StatedRecord {
  const field = markAmong(fields, marks().records);
  if (!field) return stated;
  stated.ceiling = FROM.staff;
  stated.findings.push({
    rule: 'suppressed',
    severity: 'info',
    message: messages.suppression.record,
    field,
  });
  return stated;
}

/** Who may know of a copy at all, if not everyone. A copy that is hidden is reported. */
export function ceilingOfCopy(
  { members }: FieldGroup,
  item: string,
  stated: StatedRecord,
): Visibility | undefined {
  const field = markAmong(
    members.map((member) => member.field),
    marks().copies,
  );
  if (!field) return undefined;
  stated.findings.push({
    rule: 'suppressed',
    severity: 'info',
    message: messages.suppression.copy,
    field,
    item,
  });
  return FROM.staff;
}

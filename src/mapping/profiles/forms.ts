// Values that do not have the form that their specification gives them. They are read all the same.

import { cached } from '../../base/collections.js';
import { messages } from '../../base/messages/messages.js';
import { type Field, type MarcRecord, subfields } from '../../records/marc/record.js';
import type { DraftFinding } from '../statements/source.js';
import type { Profile } from './profiles.js';

const TAG_LENGTH = 3;
const compiled = cached((source) => new RegExp(source, 'u'));

/** A form under a bare tag is that of its indicators. */
function findingsOf(field: Field, source: string, form: string): DraftFinding[] {
  const [, code] = source.split('$');
  const values = code ? subfields(field, code) : [field.indicators.replaceAll(' ', '#')];
  const message = code
    ? messages.profileFindings.outOfForm
    : messages.profileFindings.oddIndicators;
  return values
    .filter((value) => !compiled(form).test(value))
    .map((value) => ({ rule: 'out-of-form', severity: 'info', message, field: source, value }));
}

export function formFindings({ fields }: MarcRecord, { forms }: Profile): DraftFinding[] {
  const findings: DraftFinding[] = [];
  for (const [source, form] of Object.entries(forms)) {
    const tag = source.slice(0, TAG_LENGTH);
    for (const field of fields)
      if (field.tag === tag) findings.push(...findingsOf(field, source, form));
  }
  return findings;
}

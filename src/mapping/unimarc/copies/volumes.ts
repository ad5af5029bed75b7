// Notes and names that are about all the volumes of a set.

import type { Field } from '../../../records/marc/record.js';
import type { FieldGroup } from '../../profiles/field-group.js';
import { MOST_VOLUMES, volumesMeant } from '../../profiles/volume-sets.js';
import { copyKeyOf } from '../copy-key.js';
import { BIBLIOGRAPHIC_LEVEL } from '../publication.js';
import type { RecordContext } from '../record-context.js';

/** A field whose $5 names one of them shows that they differ. */
function isNamed({ members }: FieldGroup): boolean {
  return members.some(({ field }) => copyKeyOf(field)?.id);
}

/** Those of some copies that a field is about, if they are one set. */
export function volumesOfField(
  field: Field,
  copies: readonly FieldGroup[],
  { record, profile }: RecordContext,
): FieldGroup[] {
  const structure = profile.structures[field.tag];
  const isNoteOrName = !structure || structure === 'agent' || structure === 'provenance';
  if (!isNoteOrName || record.leader[BIBLIOGRAPHIC_LEVEL] === 's') return [];
  if (copies.length > MOST_VOLUMES || copies.some(isNamed)) return [];
  return volumesMeant(field, copies, record.fields, profile);
}

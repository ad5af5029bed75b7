// Notes and names that are about all the volumes of a set.

import { isRcr } from '../../../model/identifiers.js';
import type { Field } from '../../../records/marc/record.js';
import type { FieldGroup } from '../../profiles/field-group.js';
import { copiesUnder, MOST_VOLUMES, volumesMeant } from '../../profiles/volume-sets.js';
import { copyKeyOf } from '../copy-key.js';
import type { RecordContext } from '../record-context.js';

/** A position in the leader. */
const BIBLIOGRAPHIC_LEVEL = 7;

/** A field whose $5 names one of them, and no other, shows that they differ. */
function areNamedAlike(copies: readonly FieldGroup[]): boolean {
  const keysOf = ({ members }: FieldGroup): string =>
    members.flatMap(({ field }) => copyKeyOf(field)?.id ?? []).join('\n');
  return new Set(copies.map(keysOf)).size === 1;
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
  if (copies.length > MOST_VOLUMES || !areNamedAlike(copies)) return [];
  return volumesMeant(field, copies, record.fields, profile);
}

/** By field, the volumes that stand under the shelfmark in its $5. Nothing unless every field has some. */
function volumesOfKey(
  { id = '', library, members }: FieldGroup,
  items: readonly FieldGroup[],
  context: RecordContext,
): FieldGroup[][] | undefined {
  const mayBeIts = (item: FieldGroup): boolean =>
    item.library === library || !isRcr(item.library ?? '');
  const under = copiesUnder(id, items.filter(mayBeIts), context.profile);
  const volumes = members.map(({ field }) =>
    under.length === 1 ? under : volumesOfField(field, under, context),
  );
  return volumes.every(({ length }) => length > 0) ? volumes : undefined;
}

/** A $5 that cites the shelfmark of a set names no further copy. Returns whether any did. */
export function shareAmongVolumes(groups: FieldGroup[], context: RecordContext): boolean {
  const isItem = ({ members }: FieldGroup): boolean =>
    members.some(({ field }) => context.profile.copyFields[field.tag]);
  const onlyCited = groups.filter((group) => group.id && !group.isEpn && !isItem(group));
  const items = onlyCited.length > 0 ? groups.filter(isItem) : [];
  if (items.length < 2 || items.length > MOST_VOLUMES) return false;
  let hasShared = false;
  for (const cited of onlyCited) {
    const volumes = volumesOfKey(cited, items, context);
    if (!volumes) continue;
    for (const [rank, member] of cited.members.entries())
      for (const { members } of volumes[rank] ?? []) members.push(member);
    groups.splice(groups.indexOf(cited), 1);
    hasShared = true;
  }
  return hasShared;
}

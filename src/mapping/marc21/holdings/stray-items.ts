// Where an item and a holding were joined, or left apart, on little evidence.

import { once } from '../../../base/collections.js';
import { messages } from '../../../base/messages/messages.js';
import { matchKey } from '../../../base/text.js';
import type { ElementName } from '../../../model/elements.js';
import { type Field, subfield } from '../../../records/marc/record.js';
import { type ProfiledRecord, valuesIn } from '../../profiles/field-group.js';
import type { Profile } from '../../profiles/profiles.js';
import type { DraftFinding } from '../../statements/source.js';
import type { HeldCopy } from '../copies.js';
import { isLocalItem, placeOf } from './holding-finder.js';

const TELLING: readonly ElementName[] = ['shelfmark', 'barcode', 'copyNumber'];

function keyIn(field: Field, profile: Profile, element: ElementName): string {
  return matchKey(valuesIn(field, profile, element)[0] ?? '');
}

/** Its place, and the keys of what else tells copies apart. */
type Traits = readonly (string | undefined)[];

function traitsOf(field: Field, profile: Profile): Traits {
  return [placeOf(field, profile), ...TELLING.map((element) => keyIn(field, profile, element))];
}

function areToldApart(item: Traits, holding: Traits): boolean {
  return item.some((own, rank) => own && holding[rank] && own !== holding[rank]);
}

/** An item that finds no holding is a copy, and so is a holding that has no item. The two may be one book. */
export function strayItemFinder(
  copies: readonly HeldCopy[],
  profile: Profile,
): (copy: HeldCopy, item: string) => DraftFinding[] {
  const isItem = ({ tag }: Field): boolean => profile.copyFields[tag]?.isItem === true;
  const loneFieldOf = ({ members, volumes }: HeldCopy): Field | undefined =>
    members.length === 1 && volumes.length === 0 ? members[0]?.field : undefined;
  const bare = copies.flatMap((copy) => loneFieldOf(copy) ?? []).filter((field) => !isItem(field));
  const ofBare = once(() => bare.map((holding) => traitsOf(holding, profile)));
  return (copy, item) => {
    const field = loneFieldOf(copy);
    if (!field || !isItem(field) || bare.length === 0) return [];
    const traits = traitsOf(field, profile);
    if (ofBare().every((holding) => areToldApart(traits, holding))) return [];
    const message = messages.marc21Findings.itemWithoutHolding;
    return [{ rule: 'may-count-twice', severity: 'warning', message, field: field.tag, item }];
  };
}

function haveOneShelfmark(item: Field, holding: Field, profile: Profile): boolean {
  const own = keyIn(item, profile, 'shelfmark');
  const other = keyIn(holding, profile, 'shelfmark');
  return own !== '' && other !== '' && (own.includes(other) || other.includes(own));
}

/** An item takes the library of its book's only 852, which may have come with a copied record. */
export function libraryOnTrust(
  { members, link }: HeldCopy,
  item: string,
  { profile, settings }: ProfiledRecord,
): DraftFinding[] {
  const [own, holding] = members.map(({ field }) => field);
  const library = subfield(holding, 'a');
  if (!own || !holding || !library || link || library === settings.library) return [];
  const branch = subfield(own, profile.copyFields[own.tag]?.branch ?? '');
  if (!branch || !isLocalItem(own.tag, profile)) return [];
  if (!areToldApart(traitsOf(own, profile), traitsOf(holding, profile))) return [];
  const isThere = holding.subfields.some(({ value }) => matchKey(value) === matchKey(branch));
  if (isThere || haveOneShelfmark(own, holding, profile)) return [];
  const message = messages.marc21Findings.libraryOnTrust({ library });
  return [{ rule: 'library-not-known', severity: 'warning', message, field: holding.tag, item }];
}

// Which profile reads a record.

import { LOCATION_TAG } from '../../records/marc/holdings-link.js';
import type { ItemLayout, MarcRecord } from '../../records/marc/record.js';
import { catalogueWords } from '../statements/catalogue-words.js';
import {
  ANY_LOCAL_TAG,
  builtInProfile,
  type Clue,
  extendProfile,
  fits,
  PROFILE_NAMES,
  type Profile,
  type ProfileFile,
  showsClue,
} from './profiles.js';

const variants = new WeakMap<Profile, Map<string, Profile>>();

/** A profile is made once, since its rewritings are compiled for it. */
function variantOf(profile: Profile, key: string, make: () => Profile): Profile {
  const known = variants.get(profile) ?? new Map<string, Profile>();
  variants.set(profile, known);
  const variant = known.get(key) ?? make();
  known.set(key, variant);
  return variant;
}

/** Where a library puts its items under a standard tag, the standard's rules for it do not hold. */
function withoutRulesFor(tag: string, profile: Profile): Profile {
  const others = <T>(table: Readonly<Record<string, T>>): Record<string, T> =>
    Object.fromEntries(Object.entries(table).filter(([source]) => !source.startsWith(tag)));
  return {
    ...profile,
    fields: others(profile.fields),
    copyFields: others(profile.copyFields),
    joins: others(profile.joins),
    moves: profile.moves.filter((move) => move.tag !== tag),
  };
}

/** Puts the tag that this library uses in the place of `9XX`. */
function withOwnTag(profile: Profile, record: MarcRecord): Profile {
  if (!profile.copyFields[ANY_LOCAL_TAG]) return profile;
  const tag = record.fields.find((field) => profile.detect.some((clue) => fits(clue, field)))?.tag;
  if (!tag) return profile;
  return variantOf(profile, tag, () => {
    const own = tag === LOCATION_TAG ? withoutRulesFor(tag, profile) : profile;
    return JSON.parse(JSON.stringify(own).replaceAll(`"${ANY_LOCAL_TAG}`, `"${tag}`));
  });
}

/** Koha is known by the codes of its 952, and Sierra by its values under any tag. In one field, the values prevail. */
function rivalOf(found: Profile, record: MarcRecord, all: readonly Profile[]): Profile | undefined {
  if (found.copyFields[ANY_LOCAL_TAG]) return undefined;
  const field = record.fields.find((one) => found.detect.some((clue) => fits(clue, one)));
  if (!field) return undefined;
  const showsValues = (clue: Clue): boolean => clue.tag === ANY_LOCAL_TAG && fits(clue, field);
  return all.find(({ detect }) => detect.some(showsValues));
}

/** Only what every 852 has is read. A record's own 852 is then the older form of such a holding. */
function withHoldings(file: Omit<ProfileFile, 'name'>, tag: string): Omit<ProfileFile, 'name'> {
  const holding = { branch: 'b', link: '8', keepsUnknown: true };
  const shelfmarkParts = builtInProfile('marc21').joins[`${LOCATION_TAG}$h`] ?? 'h';
  return {
    ...file,
    fields: { ...file.fields, [tag]: { b: 'location', c: 'locationLevel3', h: 'shelfmark' } },
    joins: { ...file.joins, [`${tag}$h`]: shelfmarkParts },
    copyFields: { ...file.copyFields, [tag]: holding, [LOCATION_TAG]: null },
  };
}

/** A layout as the file that a library could write for it. */
export function profileOfLayout(
  layout: ItemLayout,
  format: Profile['format'],
): Omit<ProfileFile, 'name'> {
  const { tag, indicators, needs, number, library, branch, place, link, shelfmarkParts } = layout;
  // The elements were chosen among those that there are.
  const fields = { [tag]: layout.fields as Profile['fields'][string] };
  const own =
    format === 'marc21'
      ? { library, branch, place, link, isItem: true }
      : { library: library ?? branch };
  const when = { indicators, codes: needs };
  const hasShelfmark = Object.values(layout.fields).includes('shelfmark');
  const needsRecordsShelfmark = format === 'marc21' && !hasShelfmark && !place && !link;
  const file = {
    fields,
    ...(shelfmarkParts && { joins: { [`${tag}$${shelfmarkParts[0]}`]: shelfmarkParts } }),
    copyFields: { [tag]: { ...own, number, when, keepsUnknown: true } },
    ...(needsRecordsShelfmark && { shelfmarkFrom: catalogueWords().localCallNumbers }),
  };
  const { holdingTag } = layout;
  return holdingTag && format === 'marc21' ? withHoldings(file, holdingTag) : file;
}

/**
 * The profile that a layout builds on in place of the detected one, if any. One that reads the field otherwise than its
 * values show was recognised by mistake. In UNIMARC, the 852 that items are linked to is Alma's holding, and no further copy.
 */
export function standardFor({ tag, link }: ItemLayout, detected: Profile): string | undefined {
  if (link && detected.format === 'unimarc') return 'standard';
  return detected.copyFields[tag] ? detected.format : undefined;
}

function withLayout(detected: Profile, layout: ItemLayout): Profile {
  const { format } = detected;
  return variantOf(detected, JSON.stringify(layout), () => {
    const standard = standardFor(layout, detected);
    const parent = standard ? builtInProfile(standard) : detected;
    return extendProfile(parent, {
      name: layout.system ?? parent.name,
      ...profileOfLayout(layout, format),
    });
  });
}

export type ProfileChooser = (record: MarcRecord, isSudoc: boolean) => Profile;

/**
 * A profile's name forces it. A library's own profile applies to the records that its `detect`
 * recognises, or to all; without `extends`, it adds to the profile detected for each record.
 */
export function profileChooser(
  choice: string | ProfileFile | undefined,
  format: Profile['format'],
): ProfileChooser {
  const named = typeof choice === 'string' ? choice : choice?.extends;
  // A profile of the other format says nothing of these records.
  if (named && builtInProfile(named).format !== format) return profileChooser(undefined, format);
  if (typeof choice === 'string') return (record) => withOwnTag(builtInProfile(choice), record);
  const builtIn = PROFILE_NAMES.map(builtInProfile).filter((one) => one.format === format);
  const own = new Map<Profile, Profile>();
  return (record, isSudoc) => {
    const recognises = (clues: readonly Clue[]): boolean =>
      clues.some((clue) => showsClue(clue, record, isSudoc));
    const found = builtIn.find(({ detect }) => recognises(detect)) ?? builtInProfile(format);
    const usual = withOwnTag(rivalOf(found, record, builtIn) ?? found, record);
    const detected = record.layout ? withLayout(usual, record.layout) : usual;
    if (!choice || (choice.detect && !recognises(choice.detect))) return detected;
    const parent = choice.extends ? withOwnTag(builtInProfile(choice.extends), record) : detected;
    const profile = own.get(parent) ?? extendProfile(parent, choice);
    own.set(parent, profile);
    return profile;
  };
}

import { append, groupBy, once } from '../../../base/collections.js';
import { fold } from '../../../base/text.js';
import { isRcr, libraryCode } from '../../../model/identifiers.js';
import { type Field, subfield, subfields } from '../../../records/marc/record.js';
import {
  type FieldGroup,
  newGroup,
  takeNumber,
  theOnly,
  valuesIn,
  valuesOf,
  visibilityIn,
} from '../../profiles/field-group.js';
import type { Profile } from '../../profiles/profiles.js';
import { isAnotherOfItsSeries } from '../../profiles/value-forms.js';
import { isOfOtherVolumes, rankOf } from '../../profiles/volume-sets.js';
import { cataloguePattern } from '../../statements/catalogue-words.js';
import {
  type CopyKey,
  copyKeyOf,
  isStandardCode,
  leadingCodeOf,
  nameAfterCode,
} from '../copy-key.js';
import { isAboutCopy, isCommission } from '../headings.js';
import type { RecordContext } from '../record-context.js';
import { CopyIndex } from './copy-index.js';
import { volumesOfField } from './volumes.js';

export interface Grouping {
  readonly groups: FieldGroup[];
  /** About a copy, but which one is not known. */
  readonly unattached: Field[];
  /** Given to a copy, or to a set of volumes, only because the record has no other. */
  readonly inferred: Field[];
  /** Those of the unattached whose $5 may be the code of the copies' library, which only the user can say. */
  readonly inDoubt: Field[];
}

export function isRead(profile: Profile, tag: string): boolean {
  return Boolean(profile.fields[tag] ?? profile.structures[tag]);
}

/** A name that shares its $6 with a provenance event had a part in that, and none in the edition. */
function isLinkedToEvent(field: Field, { record, profile }: RecordContext): boolean {
  const link = subfield(field, '6');
  if (!link) return false;
  return record.fields.some(
    (other) => profile.structures[other.tag] === 'provenance' && subfield(other, '6') === link,
  );
}

/** Whether a field whose $5 names no copy is about one all the same. */
function concernsACopy(field: Field, key: CopyKey | undefined, context: RecordContext): boolean {
  const { profile, settings } = context;
  if (!isRead(profile, field.tag) || (!key && profile.keyedOnly.includes(field.tag))) return false;
  const structure = profile.structures[field.tag];
  // Holdings have a bare number or Abes's text. With neither, the tag has a local sense.
  if (structure === 'holdings' && !key)
    return field.subfields.some(
      ({ code, value }) => /^\d[\d/-]*$/.test(value) || /[r1-47z]/.test(code),
    );
  if (structure)
    return (
      structure !== 'agent' ||
      key !== undefined ||
      isAboutCopy(field) ||
      isLinkedToEvent(field, context) ||
      (isCommission(field, settings) && !subfield(field, '4'))
    );
  // Some systems use 920 for a document type and a date.
  if (field.tag === '920' && !key) return subfield(field, 'a') !== undefined;
  return field.subfields.some(({ code, value }) => value && profile.fields[field.tag]?.[code]);
}

interface NamedLibrary {
  readonly library: string | undefined;
  /** The subfield that names it, unless that is $5. */
  readonly code?: string;
}

function libraryIn(field: Field, profile: Profile): NamedLibrary {
  const keyed = field.tag === '930' ? copyKeyOf(field)?.library : undefined;
  if (keyed) return { library: keyed };
  for (const code of profile.copyFields[field.tag]?.library ?? '') {
    const stated = subfield(field, code);
    if (stated) return { library: libraryCode(stated), code };
  }
  return { library: undefined };
}

type ByLibrary = Map<string | undefined, FieldGroup[]>;

/** An EPN, which two more digits may follow for a part of the copy. */
const EPN_LENGTH = 9;

const OWN_NAMES = ['shelfmark', 'barcode', 'owningBranch'] as const;

const CITED_NAMES = ['shelfmark', 'barcode', 'inventoryNumber'] as const;

class Grouper {
  readonly result: Grouping = { groups: [], unattached: [], inferred: [], inDoubt: [] };
  private readonly keyed = new Map<string, FieldGroup>();

  /** Copies whose fields have named no library so far. */
  private readonly unplaced = new Set<FieldGroup>();
  private readonly profile: Profile;
  private readonly defaultLibrary: string | undefined;

  /** To be asked once the fields of copies have been added. */
  private readonly byOwnName = once(() => {
    const named = new Map<string, FieldGroup[]>();
    for (const group of this.result.groups) {
      const names = OWN_NAMES.flatMap((element) => valuesOf(group, this.profile, element));
      for (const name of new Set(names.map(fold))) append(named, name, group);
    }
    return named;
  });

  /** Among them are the names of their library and its branches. */
  private readonly valuesOfItems = once(() => {
    const items = this.context.record.fields.filter(({ tag }) => this.profile.copyFields[tag]);
    return new Set(items.flatMap((item) => item.subfields.map(({ value }) => fold(value))));
  });

  constructor(private readonly context: RecordContext) {
    this.profile = context.profile;
    this.defaultLibrary = context.settings.library;
  }

  private open(library: string | undefined, id?: string): FieldGroup {
    const group = newGroup(library ?? this.defaultLibrary, id);
    this.result.groups.push(group);
    return group;
  }

  addKeyed(field: Field, library: string | undefined, written: string): void {
    const mayBeEpn =
      this.context.identity.isSudoc && isRcr(library ?? this.defaultLibrary ?? '000000000');
    const isEpn = mayBeEpn && /^\d{8}[\dX](\d\d)?$/i.test(written);
    const id = isEpn ? written.slice(0, EPN_LENGTH).replace('x', 'X') : written;
    const part = isEpn && written.length > EPN_LENGTH ? written.slice(EPN_LENGTH) : undefined;
    const name = `${library ?? this.defaultLibrary}:${id}`;
    const group = this.keyed.get(name) ?? this.open(library, id);
    this.keyed.set(name, group);
    group.isEpn = isEpn;
    group.members.push({ field, part: field.part ?? part });
  }

  /**
   * Fields of one tag that are each one copy (995, 852, a 930 with no key). One joins each known
   * copy that has its barcode or its EPN, or whose $5 cites its shelfmark, number or barcode.
   * Failing those, it joins the one copy that has its shelfmark.
   */
  addCopyFields(fields: Field[]): void {
    const { profile, context } = this;
    const index = new CopyIndex(this.result.groups, fields, profile);
    const joined = new Set<FieldGroup | undefined>();
    for (const field of fields) {
      const named = libraryIn(field, profile);
      const matches = index.matchesOf(field, named.library).filter((one) => !joined.has(one));
      const group = this.merged(matches, joined) ?? this.openUnplaced(named.library);
      joined.add(group);
      this.place(group, field, named);
      takeNumber(group, field, context);
      if (group.id && !group.isEpn && valuesIn(field, profile, 'barcode').includes(group.id))
        group.id = undefined;
      group.members.push({ field, part: undefined });
    }
  }

  private openUnplaced(library: string | undefined): FieldGroup {
    const group = this.open(library);
    this.unplaced.add(group);
    return group;
  }

  /** The first field to name the library of a copy gives it. */
  private place(group: FieldGroup, field: Field, { library, code }: NamedLibrary): void {
    if (!library || !this.unplaced.has(group)) return;
    this.unplaced.delete(group);
    group.library = library;
    if (code) group.libraryVisibility = visibilityIn(field, code, this.context);
  }

  /** The first of the copies that one field is about, with the fields of the others. */
  private merged(matches: readonly FieldGroup[], joined: Set<unknown>): FieldGroup | undefined {
    const [group, ...others] = new Set(matches);
    if (!group) return undefined;
    // Two EPNs are two copies, whatever they have in common.
    for (const other of others) if (!other.isEpn) this.absorb(group, other, joined);
    return group;
  }

  /** Two $5 can cite one copy by two of its names. */
  private absorb(group: FieldGroup, other: FieldGroup, joined: Set<unknown>): void {
    const { fields } = this.context.record;
    group.members.push(...other.members);
    group.members.sort((a, b) => fields.indexOf(a.field) - fields.indexOf(b.field));
    this.result.groups.splice(this.result.groups.indexOf(other), 1);
    joined.add(other);
  }

  /** Fields whose $5 is missing or names only a library. Nothing is tied on a guess. */
  addLoose(fields: Field[]): void {
    const { groups } = this.result;
    const byLibrary: ByLibrary = new Map(groupBy(groups, ({ library }) => library));
    const pending: Field[] = [];
    for (const field of fields) {
      const library = copyKeyOf(field)?.library;
      const group =
        this.copyCalled(subfield(field, '5')) ??
        this.copyAfterCode(library) ??
        this.onlyCopyOfLibrary(library, byLibrary);
      if (group && !this.isOfAnotherCopy(field, group))
        group.members.push({ field, part: undefined });
      else pending.push(field);
    }
    if (pending.length === 0) return;
    // A national library's record gathers the owners of all its copies, so it stands for none.
    const isOneCopy = groups.length === 0 && !this.context.isBnf;
    if (isOneCopy && this.defaultLibrary) this.open(undefined);
    const certainCopyOf = this.certainCopyFinder(pending, byLibrary);
    for (const field of pending) {
      if (this.isOfAnUnknownLibrary(field, byLibrary)) this.setAside(field);
      else this.addPending(field, certainCopyOf(field), byLibrary);
    }
  }

  /** Whether a field names another copy than the only item that its record lists. */
  private isOfAnotherCopy(field: Field, group: FieldGroup): boolean {
    const { profile } = this;
    if (!group.members.some((one) => profile.copyFields[one.field.tag])) return false;
    const cited = nameAfterCode(copyKeyOf(field)?.library);
    const names = CITED_NAMES.flatMap((element) => valuesOf(group, profile, element));
    const isCited = names.map(fold).includes(fold(cited));
    if (!isCited && names.some((own) => isAnotherOfItsSeries(own, cited))) return true;
    if (isOfOtherVolumes(field, group, profile)) return true;
    // "Ex. 2 : …"
    const [opening = ''] = cataloguePattern('openingCopy').exec(subfield(field, 'a') ?? '') ?? [];
    const [rank] = /\d/.exec(opening) ?? [];
    return rank !== undefined && Number(rank) !== rankOf(group, profile);
  }

  /** Records are copied from other libraries with their notes, so a $5 must be known to be ours. */
  private isOfAnUnknownLibrary(field: Field, byLibrary: ByLibrary): boolean {
    const library = copyKeyOf(field)?.library;
    if (!library || this.valuesOfItems().has(fold(library))) return false;
    const code = leadingCodeOf(library);
    return !byLibrary.has(library) && !byLibrary.has(code) && code !== this.defaultLibrary;
  }

  private setAside(field: Field): void {
    this.result.unattached.push(field);
    if (!this.defaultLibrary) this.result.inDoubt.push(field);
  }

  /** A $5 with no colon may be the shelfmark, the barcode or the owning branch of one copy. */
  private copyCalled(written: string | undefined): FieldGroup | undefined {
    return written ? theOnly(this.byOwnName().get(fold(written))) : undefined;
  }

  /** After a comma, SBN repeats the first copy's shelfmark in the notes of all of them. */
  private copyAfterCode(written = ''): FieldGroup | undefined {
    const name = nameAfterCode(written);
    const copy = name.startsWith(',') ? undefined : this.copyCalled(name);
    const stated = [copy?.library, this.defaultLibrary].find(isStandardCode);
    return !stated || stated === leadingCodeOf(written) ? copy : undefined;
  }

  /** A library that has no copy yet is given one. */
  private onlyCopyOfLibrary(
    library: string | undefined,
    byLibrary: ByLibrary,
  ): FieldGroup | undefined {
    if (!library) return undefined;
    const citesAListedCopy = nameAfterCode(library) && this.valuesOfItems().size > 0;
    if (!byLibrary.has(library) && !citesAListedCopy && !this.mayBeTheCopiesOwn(library))
      byLibrary.set(library, [this.open(library)]);
    return theOnly(byLibrary.get(library));
  }

  /** Finds the one copy that shares a field's $6 or, for a commission, that is noted as looted. */
  private certainCopyFinder(
    pending: readonly Field[],
    byLibrary: ByLibrary,
  ): (field: Field) => FieldGroup | undefined {
    const linked = this.byLink();
    const namesCommission = (field: Field): boolean => isCommission(field, this.context.settings);
    const notedAsLooted = pending.some(namesCommission)
      ? this.result.groups.filter((group) => this.isNotedAsLooted(group))
      : [];
    return (field) => {
      const library = copyKeyOf(field)?.library;
      const isInLibrary = (group: FieldGroup): boolean =>
        !library || !byLibrary.has(library) || group.library === library;
      const sharingALink = new Set(linksOf(field).flatMap((link) => linked.get(link) ?? []));
      const byLink = theOnly([...sharingALink].filter(isInLibrary));
      if (byLink) return byLink;
      return namesCommission(field) ? theOnly(notedAsLooted.filter(isInLibrary)) : undefined;
    };
  }

  /** The volumes that a note or a name is about, where its library has one set. */
  private volumesFor(field: Field, byLibrary: ByLibrary): readonly FieldGroup[] {
    const { profile, result } = this;
    const library = copyKeyOf(field)?.library;
    // Its $5 goes on to cite a copy, which was not found.
    if (nameAfterCode(library)) return [];
    const copies = (library && byLibrary.get(library)) || result.groups;
    // A name may be that of a note that is another library's.
    if (profile.structures[field.tag] && result.unattached.length > 0) return [];
    return volumesOfField(field, copies, this.context);
  }

  private addPending(field: Field, certain: FieldGroup | undefined, byLibrary: ByLibrary): void {
    // A Sudoc field with $1 and no $5 is an institution's, not a copy's.
    const isInstitutions = subfield(field, '1') && !copyKeyOf(field)?.library;
    const only = theOnly(this.result.groups);
    const group = certain ?? (only && this.isOfAnotherCopy(field, only) ? undefined : only);
    const groups = group ? [group] : this.volumesFor(field, byLibrary);
    if (isInstitutions || groups.length === 0) {
      this.result.unattached.push(field);
      return;
    }
    for (const { members } of groups) members.push({ field, part: undefined });
    if (!certain) this.result.inferred.push(field);
  }

  /** Copies may be known by a branch or a name. A $5 with their institution's own code then adds no further copy. */
  private mayBeTheCopiesOwn(code: string): boolean {
    const isStandard = isStandardCode(leadingCodeOf(code));
    return this.result.groups.some(({ id, library, members }) => {
      const tags = id ? [] : members.map(({ field }) => field.tag);
      const hasOtherCode = isStandard && !isStandardCode(library);
      return tags.some((tag) => tag === '995' || (hasOtherCode && this.profile.copyFields[tag]));
    });
  }

  private byLink(): Map<string, FieldGroup[]> {
    const linked = new Map<string, FieldGroup[]>();
    for (const group of this.result.groups) {
      for (const link of new Set(group.members.flatMap(({ field }) => linksOf(field))))
        append(linked, link, group);
    }
    return linked;
  }

  /** The 920 specification puts its 712 examples, with no $5, under a copy's spoliation note. */
  private isNotedAsLooted(group: FieldGroup): boolean {
    const notes = [
      ...valuesOf(group, this.profile, 'custodialHistory'),
      ...valuesOf(group, this.profile, 'note'),
    ];
    return notes.some((note) =>
      this.context.settings.tellsOfLooting(note, this.profile.spoliation),
    );
  }
}

/** The link numbers of $6, without the letter that explains a link or the tag that may follow. */
export function linksOf(field: Field): string[] {
  return subfields(field, '6').map((link) => /^[a-z]?(\d\d)/.exec(link)?.[1] ?? link);
}

/** Sorts a record's fields into copies. */
export function groupFields(context: RecordContext): Grouping {
  const { record, profile } = context;
  const grouper = new Grouper(context);
  const copyFields: Field[] = [];
  const loose: Field[] = [];
  for (const field of record.fields) {
    const key = copyKeyOf(field);
    if (key?.id) grouper.addKeyed(field, key.library, key.id);
    else if (concernsACopy(field, key, context))
      (profile.copyFields[field.tag] ? copyFields : loose).push(field);
  }
  for (const fields of groupBy(copyFields, ({ tag }) => tag).values())
    grouper.addCopyFields(fields);
  if (loose.length > 0) {
    grouper.addLoose(loose);
    // The order of fields is the order of a copy's history.
    const ranks = new Map(record.fields.map((field, rank) => [field, rank]));
    for (const { members } of grouper.result.groups)
      members.sort((a, b) => (ranks.get(a.field) ?? 0) - (ranks.get(b.field) ?? 0));
  }
  return grouper.result;
}

import { append, groupBy, tally } from '../../../base/collections.js';
import { fold } from '../../../base/text.js';
import { isRcr } from '../../../model/identifiers.js';
import type { Field } from '../../../records/marc/record.js';
import { type FieldGroup, theOnly, valuesIn, valuesOf } from '../../profiles/field-group.js';
import type { Profile } from '../../profiles/profiles.js';

const NAMES = ['shelfmark', 'identifier', 'systemIdentifier', 'barcode'] as const;

/** Finds, among the copies known so far, those that a second description is about. Never by position. */
export class CopyIndex {
  private readonly byId: ReadonlyMap<string | undefined, FieldGroup[]>;
  /** A $5 may spell a shelfmark with other accents, capitals or punctuation. */
  private readonly byFoldedId: ReadonlyMap<string, FieldGroup[]>;
  private readonly byBarcode = new Map<string, FieldGroup[]>();
  private readonly byShelfmark = new Map<string, FieldGroup[]>();
  /** How many of the new fields have each name. */
  private readonly uses = new Map<string, number>();

  constructor(
    known: readonly FieldGroup[],
    fields: readonly Field[],
    private readonly profile: Profile,
  ) {
    this.byId = groupBy(known, ({ id }) => id);
    this.byFoldedId = groupBy(known, ({ id = '' }) => fold(id));
    for (const group of known) {
      for (const barcode of new Set(valuesOf(group, profile, 'barcode')))
        append(this.byBarcode, barcode, group);
      for (const shelfmark of new Set(valuesOf(group, profile, 'shelfmark').map(fold)))
        append(this.byShelfmark, shelfmark, group);
    }
    if (known.length === 0) return;
    for (const field of fields)
      for (const name of new Set(this.namesOf(field).map(fold))) tally(this.uses, name);
  }

  private namesOf(field: Field): string[] {
    return NAMES.flatMap((element) => valuesIn(field, this.profile, element));
  }

  private isOwn(name: string): boolean {
    return this.uses.get(fold(name)) === 1;
  }

  private citing(name: string): FieldGroup | undefined {
    const key = fold(name);
    return theOnly(this.byId.get(name) ?? (key ? this.byFoldedId.get(key) : undefined));
  }

  /** A shelfmark joins two descriptions unless a barcode or a library says otherwise. */
  private withShelfmark(field: Field, library: string | undefined): FieldGroup[] {
    const { profile } = this;
    const hasBarcode = valuesIn(field, profile, 'barcode').length > 0;
    const isFree = (group: FieldGroup): boolean =>
      !valuesOf(group, profile, 'barcode').some(
        (code) => hasBarcode || this.uses.has(fold(code)),
      ) &&
      (!library ||
        !group.library ||
        group.library === library ||
        isRcr(group.library) !== isRcr(library));
    return valuesIn(field, profile, 'shelfmark')
      .filter((mark) => this.isOwn(mark))
      .flatMap((mark) => theOnly(this.byShelfmark.get(fold(mark))) ?? [])
      .filter(isFree);
  }

  matchesOf(field: Field, library: string | undefined): FieldGroup[] {
    if (this.byId.size === 0) return [];
    const cited = this.namesOf(field)
      .filter((name) => this.isOwn(name))
      .flatMap((name) => this.citing(name) ?? [])
      .filter((one) => !(isRcr(library ?? '') && one.library !== library));
    const byEpn = field.subfields
      .flatMap(({ value }) => theOnly(this.byId.get(value.replace(/^\w{9}:/, ''))) ?? [])
      .filter(({ isEpn }) => isEpn);
    const byBarcode = valuesIn(field, this.profile, 'barcode').flatMap(
      (barcode) => theOnly(this.byBarcode.get(barcode)) ?? [],
    );
    const sure = [...byBarcode, ...cited, ...byEpn];
    return sure.length > 0 ? sure : this.withShelfmark(field, library);
  }
}

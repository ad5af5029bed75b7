import { FROM } from '../../model/audience.js';
import type { AudienceTable } from '../../model/audience-table.js';
import type { ElementName } from '../../model/elements.js';
import { isSudocNumber } from '../../model/identifiers.js';
import { est } from '../../model/vocabulary.js';
import { type Field, subfield, subfields } from '../../records/marc/record.js';
import type { CopyPlace } from '../profiles/copy-paths.js';
import { copyElementsIn, type FieldGroup, unreadTextsOf } from '../profiles/field-group.js';
import { type Profile, writtenCode } from '../profiles/profiles.js';
import { ceilingOfCopy } from '../profiles/suppression.js';
import type { StatedRecord } from '../statements/format.js';
import { type Origin, originIn, seenBy } from '../statements/origin.js';
import {
  among,
  type Group,
  type Particulars,
  type Statement,
  state,
} from '../statements/statement.js';
import { isRead, linksOf } from './copies/grouping.js';
import { copyKeyOf } from './copy-key.js';
import type { RecordContext } from './record-context.js';
import { readStructuredField } from './structured-fields.js';

/** Subfields that tie fields together and say nothing themselves. */
const LINKING = '567';
const FIRST_PART = '01';

/** 931 and 932 are coded like 930. */
const AS_IN_930: Readonly<Record<string, ElementName>> = {
  b: 'library',
  c: 'location',
  d: 'locationLevel3',
  l: 'locationLevel4',
  e: 'fonds',
  g: 'classNumber',
  h: 'bookMark',
  i: 'shelfmarkComplement',
  v: 'volumeDesignation',
  '2': 'classScheme',
};

/** The Sudoc form prints some codes as capitals. */
function usualCode(tag: string, written: string, elements: Profile['fields'][string]): string {
  return written in elements || tag > '999' ? written : written.toLowerCase();
}

/** A $5 that names no copy may hold anything. */
function isLinking(field: Field, code: string): boolean {
  return code === '5' ? copyKeyOf(field) !== undefined : LINKING.includes(code);
}

/** Reads the fields of one copy into statements. */
class CopyReader {
  readonly statements: Statement[] = [];
  private readonly profile: Profile;
  private readonly audiences: AudienceTable;

  constructor(
    private readonly fields: FieldGroup,
    private readonly place: Pick<CopyPlace, 'path' | 'idVisibility'>,
    private readonly context: RecordContext,
    private readonly unread: string[],
  ) {
    this.profile = context.profile;
    this.audiences = context.settings.audiences;
  }

  /** What a field must have and must not repeat. */
  private check(field: Field): void {
    const { tag } = field;
    for (const code of this.profile.once[tag] ?? '') {
      const origin = originIn(this.audiences.of(tag, code), tag, code);
      for (const value of subfields(field, code).slice(1))
        this.statements.push(state('repeatedValue', value, origin));
    }
    for (const code of this.profile.mandatory[tag] ?? '') {
      if (subfield(field, code)) continue;
      const origin = originIn(this.audiences.of(tag, 'a'), tag, code);
      this.statements.push(state('missingSubfield', `${tag} $${code}`, origin));
    }
  }

  private particularsOf(
    element: ElementName,
    value: string,
    origin: Origin,
  ): Particulars | undefined {
    if (element === 'heritage') return { isCoded: origin.field === '920' };
    if (element === 'pcp') return { isCoded: this.profile.sudocRules };
    if (element !== 'formerLocation' && element !== 'futureLocation') return undefined;
    if (origin.field !== '931' && origin.field !== '932') return undefined;
    const coded = AS_IN_930[origin.subfield ?? ''];
    return coded ? { details: [state(coded, value, origin)] } : undefined;
  }

  /** `null` where the profile says that the subfield is not to be read. */
  private elementOf(
    tag: string,
    code: string,
    elements: Profile['fields'][string],
  ): ElementName | null | undefined {
    const isNumber = this.fields.number && this.profile.copyFields[tag]?.number === code;
    return isNumber && !(code in elements) ? 'systemIdentifier' : elements[code];
  }

  private addElement(element: ElementName, value: string, origin: Origin, group: Group): void {
    // A copy has one system identifier. With an EPN it is that, in every catalogue.
    const isLocal = element === 'systemIdentifier' && this.fields.isEpn;
    const particulars = this.particularsOf(element, value, origin);
    this.statements.push(
      state(isLocal ? 'identifier' : element, value, origin, group, particulars),
    );
  }

  /** Nothing says who may see an unknown subfield, so only staff do. */
  private addUnknown(tag: string, code: string, value: string, group: Group): void {
    const origin = originIn(this.audiences.ofElement('nonPublicNote'), tag, code);
    this.statements.push(state('unreadValue', value, origin, group));
  }

  private readSubfields(field: Field, group: Group): void {
    const { tag } = field;
    const elements = copyElementsIn(field, this.context);
    for (const { code: written, value } of field.subfields) {
      if (!value) continue;
      const code = usualCode(tag, written, elements);
      const element = this.elementOf(tag, code, elements);
      if (element) {
        const origin = originIn(this.audiences.of(tag, code, element), tag, code);
        this.addElement(element, value, origin, group);
        continue;
      }
      if (isLinking(field, code)) continue;
      if (element === undefined && this.profile.complete.includes(tag))
        this.addUnknown(tag, code, value, group);
      else this.unread.push(`${tag}$${writtenCode(code)}`);
    }
  }

  private readField(field: Field, part: string | undefined): void {
    const { tag } = field;
    const group: Group = { name: tag, part, links: linksOf(field), isPrimary: tag === '930' };
    const structure = this.profile.structures[tag];
    if (structure)
      this.statements.push(
        readStructuredField(field, structure, group, this.context, this.place.path),
      );
    else if (isRead(this.profile, tag)) this.readSubfields(field, group);
    else this.unread.push(tag);
    this.check(field);
    if (tag === '930' && this.profile.sudocRules) {
      const origin = originIn(this.audiences.of(tag, 'j'), tag);
      this.statements.push(state('locatedUnder', est.SudocRules, origin, group));
    }
  }

  private readKey(): void {
    const { id, isEpn, members } = this.fields;
    if (!id) return;
    const origin = originIn(this.place.idVisibility, members[0]?.field.tag, '5');
    this.statements.push(state('key', id, origin));
    if (!isEpn) return;
    this.statements.push(state('systemKey', id, origin));
    if (this.profile.sudocRules && !isSudocNumber(id))
      this.statements.push(state('doubtfulKey', id, origin));
  }

  read(): Statement[] {
    const { members } = this.fields;
    const parts = members.some(({ part }) => part !== undefined) ? new Set<string>() : undefined;
    for (const { field, part: written = FIRST_PART } of members) {
      const isOfAPart = parts && (field.tag === '930' || field.tag.startsWith('95'));
      if (isOfAPart) parts.add(written);
      this.readField(field, isOfAPart ? written : undefined);
    }
    for (const part of parts ?? [])
      this.statements.push(state('part', part, originIn(this.audiences.of('930', '5'), '930')));
    this.readKey();
    return this.statements;
  }
}

/** Adds one copy to what is stated of its record. */
export function readCopy(
  { fields, path, idVisibility, libraryVisibility }: CopyPlace,
  context: RecordContext,
  stated: StatedRecord,
): void {
  const { library, id, number, members } = fields;
  const unreadBefore = stated.unread.length;
  const statements = new CopyReader(fields, { path, idVisibility }, context, stated.unread).read();
  if (stated.unread.length > unreadBefore)
    stated.unreadTexts.push(...unreadTextsOf(fields, path, context.profile));
  const mark = id ?? number ?? among(statements, 'shelfmark')[0]?.value;
  const name = library && mark ? `${library}:${mark}` : (library ?? mark ?? '');
  const origin = originIn(FROM.public, members[0]?.field.tag);
  const holder = library ? state('library', library, seenBy(origin, libraryVisibility)) : undefined;
  const ceiling = ceilingOfCopy(fields, path, stated);
  stated.copies.push({ path, ceiling, name, library: holder, origin, statements });
}

import { cached } from '../../base/collections.js';
import { fold } from '../../base/text.js';
import { FROM, type Visibility } from '../../model/audience.js';
import { type AuthorityLink, sharedLinks } from '../../model/authority-links.js';
import { isElementName } from '../../model/elements.js';
import { rdac } from '../../model/vocabulary.js';
import { segment } from '../../rdf/iri.js';
import type { Term } from '../../rdf/terms.js';
import { type Field, subfield, subfields } from '../../records/marc/record.js';
import type { ProfiledRecord } from '../profiles/field-group.js';
import { isNobody } from '../register/cell-values.js';
import {
  cataloguePattern,
  catalogueWords,
  roleCodesByWord,
} from '../statements/catalogue-words.js';
import { inSubfield, type Origin, originIn, seenBy } from '../statements/origin.js';
import type { StatedElement } from '../statements/stated-elements.js';
import {
  type Group,
  type Heading,
  pushStatement,
  type Statement,
  state,
} from '../statements/statement.js';
import {
  ANY_OWNER,
  AUTHOR,
  CURRENT_OWNER_CODE,
  DEPOSITOR,
  mayNameOwner,
  roleCoded,
} from '../unimarc/relators.js';
import { ceilingOf, wholeOrigin } from './origins.js';
import { plainValues, unpunctuated } from './punctuation.js';
import type { ScriptedField } from './scripts.js';
import { mentions } from './ties/citations.js';

export const NAME_CODES = 'abcdgnq01';
const FORMER_OWNER = '390';
const OTHER_ROLE = '570';
/** Roles that are about a copy even with no $5. */
const OF_A_COPY = [FORMER_OWNER, '320', '110', '753', '450', '720', CURRENT_OWNER_CODE, ANY_OWNER];

const VOCABULARY_OF_ROLES =
  /^https?:\/\/(id\.loc\.gov\/vocabulary\/relators|(www\.)?rdaregistry\.info\/Elements\/\w(\/object)?)\//;

/** RDA's IRIs also have a form in words: ".../i/formerOwner.en". */
function nameOfRole(written: string): string {
  if (!VOCABULARY_OF_ROLES.test(written)) return written;
  const name = written.replace(VOCABULARY_OF_ROLES, '').replace(/\.en$/, '');
  return name.replace(/(?<=[a-z])(?=[A-Z])/g, ' ');
}

/** A role as UNIMARC codes it. One that is not understood, or is in doubt, stays as written. */
const codeOf = cached((written) => {
  const name = fold(nameOfRole(written));
  const known =
    roleCodesByWord().get(name) ?? roleCodesByWord().get(fold(written.replace(/ \(.*/, '')));
  return known && !written.includes('?') ? known : unpunctuated(written);
});

/** Each role once, with the subfield that first gives it. */
export function rolesIn(
  field: Field,
  codes = field.tag.endsWith('11') ? 'j4i' : 'e4i',
): Map<string, string> {
  const written = field.subfields.filter(({ code, value }) => value && codes.includes(code));
  const roles = written.flatMap(({ code, value }) =>
    value.split(/, (?=\p{L})/u).map((one): [string, string] => [codeOf(one), code]),
  );
  return new Map(roles.toReversed());
}

export function isAuthor(field: Field): boolean {
  return field.tag[0] === '1' || rolesIn(field).has(AUTHOR);
}

export function namesAnOwner(roles: ReadonlyMap<string, string>): boolean {
  return [...roles.keys()].some((role) => role === CURRENT_OWNER_CODE || mayNameOwner(role));
}

export function hasCopyRole(field: Field): boolean {
  const roles = rolesIn(field);
  const isDoubtful = (role: string): boolean =>
    OF_A_COPY.includes(codeOf(role.replaceAll('?', '')));
  return (
    OF_A_COPY.some((role) => roles.has(role)) ||
    namesAnOwner(roles) ||
    [...roles.keys()].some(isDoubtful)
  );
}

const LOCAL_TAG = /^(69|79|9)/;
/** A first indicator that a name has. */
const FORM_OF_NAME = /^[0-3]/;

/** A local field that calls its name a former owner's, as Czech catalogues' 981 and 982 do, and repeats no 7XX. */
function isLocalOwner(field: Field, { record, profile }: ProfiledRecord): boolean {
  const { tag } = field;
  if (!LOCAL_TAG.test(tag) || tag in profile.copyFields || tag in profile.fields) return false;
  if (cataloguePattern('neverOwners').test(tag) || !FORM_OF_NAME.test(field.indicators))
    return false;
  const name = subfield(field, 'a');
  if (!name || !rolesIn(field, 'e4').has(FORMER_OWNER)) return false;
  return !record.fields.some(
    (other) => profile.structures[other.tag] === 'agent' && subfield(other, 'a') === name,
  );
}

/** Whether a field is the name of someone who may have to do with a copy. */
export function isNameField(field: Field, context: ProfiledRecord): boolean {
  const structure = context.profile.structures[field.tag];
  return structure === undefined ? isLocalOwner(field, context) : structure === 'agent';
}

/** A local tag says nothing, and a first indicator of 1 is that of a surname and of a country alike. */
function typeUnderLocalTag(field: Field): Term {
  const [form] = field.indicators;
  if (form === '2') return rdac.CorporateBody;
  if (form === '3') return rdac.Family;
  return form === '1' && /, \p{L}/u.test(subfield(field, 'a') ?? '') ? rdac.Person : rdac.Agent;
}

function typeOf(field: Field): Term {
  const { tag, indicators } = field;
  if (/^(69|79[^0167]|9)/.test(tag)) return typeUnderLocalTag(field);
  if (/^(.1[01]|79[17])$/.test(tag)) return rdac.CorporateBody;
  if (tag === '720') return indicators[0] === '1' ? rdac.Person : rdac.Agent;
  return indicators[0] === '3' ? rdac.Family : rdac.Person;
}

/** In the form that the same name has from UNIMARC. */
export function nameInField(field: Field, catalogue: string): Heading {
  const type = typeOf(field);
  const parts = (codes: string): string[] =>
    plainValues(field, codes).map((part) =>
      part.replace(/^\((?=[^()]*\)?$)|(?<=^\(?[^()]*)\)$/g, ''),
    );
  const isBody = type === rdac.CorporateBody;
  const inFull = isBody ? [] : parts('q').map((forenames) => `(${forenames})`);
  const entry = [
    plainValues(field, 'ab').join(isBody ? '. ' : ' '),
    ...plainValues(field, catalogueWords().forenameCodes),
  ].join(', ');
  const name = [entry, ...inFull].join(' ').trim();
  const [dates] = isBody ? [] : parts('d');
  const qualifiers = [...parts(isBody ? 'gcnd' : 'cg'), ...(dates ? [dates] : [])];
  const label = qualifiers.length > 0 && name ? `${name} (${qualifiers.join(' ; ')})` : name;
  // Koha's own authority number.
  const local = /^\d+$/.exec(subfield(field, '9') ?? '')?.[0];
  const [link = local ? localLink(local, catalogue) : undefined] = sharedLinks(
    subfields(field, '01'),
  );
  return { type, name, label, dates, authority: link?.number, link };
}

export function localLink(number: string, catalogue: string): AuthorityLink {
  return { path: `local/${segment(catalogue)}/${segment(number)}`, number };
}

/** The other files that know an agent. */
export function otherLinks(identifiers: readonly string[], origin: Origin): Statement[] {
  return sharedLinks(identifiers)
    .slice(1)
    .map(({ agent, sameAs = '' }) => state('sameAs', agent ?? sameAs, origin));
}

export function nameDetails(field: ScriptedField, origin: Origin): Statement[] {
  const details = otherLinks(subfields(field, '01'), origin);
  for (const form of field.otherForms ?? [])
    pushStatement(details, 'variantName', nameInField(form, '').name, origin);
  return details;
}

export function ownersOnly({ settings: { audiences } }: ProfiledRecord): Visibility {
  return audiences.ofElement('currentOwner') & audiences.ofElement('depositor');
}

function elementOfRole(code: string): StatedElement {
  if (code === DEPOSITOR) return 'depositor';
  return roleCoded(code) ?? (mayNameOwner(code) ? 'possibleOwnerRole' : 'otherRole');
}

/** One statement for each role. That of an owner, and of a role that is hidden, is narrowed. */
export function roleStatements(
  roles: ReadonlyMap<string, string>,
  origin: Origin,
  context: ProfiledRecord,
): Statement[] {
  return Array.from(roles, ([code, at]) => {
    const element = elementOfRole(code);
    let { visibility } = origin;
    if (isElementName(element))
      visibility &= context.settings.audiences.of(origin.field ?? '', 'a', element);
    if (namesAnOwner(new Map([[code, at]]))) visibility &= ownersOnly(context);
    return state(element, code, originIn(visibility, origin.field, at));
  });
}

/** An agent is as visible as its widest role. */
export function agentStatement(
  heading: Heading,
  roles: Statement[],
  origin: Origin,
  group: Group,
  more: (origin: Origin) => Statement[],
): Statement {
  const widest = roles.reduce((all, { visibility }) => all | visibility, 0);
  const seen = roles.length > 0 ? seenBy(origin, widest) : origin;
  return state('agent', '', seen, group, { heading, details: [...more(seen), ...roles] });
}

/** A catalogue shows its 700s. Nothing says that it shows a local name that a private note gives too, or that has a note for staff. */
function mayBePrivate(field: Field, { record }: ProfiledRecord): boolean {
  if (!LOCAL_TAG.test(field.tag)) return false;
  if (field.tag.startsWith('9') && subfield(field, 'x')) return true;
  const taken = record.kin?.notesTaken?.map((one) => one.field) ?? [];
  const notes = [...record.fields, ...taken].filter(({ tag }) => tag < '600');
  const isShown = (note: Field): boolean => ceilingOf(note) === FROM.public;
  const isInAPrivateNote = notes.some((note) => !isShown(note) && mentions(note, field));
  return isInAPrivateNote && !notes.some((note) => isShown(note) && mentions(note, field));
}

/** A 7XX that is about a copy. */
export function readCopyName(
  field: ScriptedField,
  group: Group,
  context: ProfiledRecord,
): Statement {
  const heading = nameInField(field, context.settings.catalogue);
  const whole = wholeOrigin(field, NAME_CODES, context);
  const origin = mayBePrivate(field, context)
    ? seenBy(whole, whole.visibility & FROM.staff)
    : whole;
  if (!heading.name && !heading.link)
    return state('missingSubfield', `${field.tag} $a`, inSubfield(origin, 'a'), group);
  if (!heading.link && isNobody(heading.name))
    return state('note', plainValues(field, 'ae').join(', '), origin, group);
  const written = rolesIn(field);
  // With no role, an added entry says only that the name has to do with the copy.
  const roles = roleStatements(
    written.size > 0 ? written : new Map([[OTHER_ROLE, 'e']]),
    origin,
    context,
  );
  return agentStatement(heading, roles, origin, group, (seen) => nameDetails(field, seen));
}

/** In 361, a name with no kind of statement is a former owner's. */
export function ownershipRoles(field: Field): Map<string, string> {
  const roles = rolesIn(field, 'o');
  return roles.size > 0 ? roles : new Map([[FORMER_OWNER, 'a']]);
}

import { readDate } from '../../base/dates.js';
import { fold, matchKey, plainSpaces } from '../../base/text.js';
import { AUDIENCES, FROM, ONLY, type Visibility } from '../../model/audience.js';
import type { HistoricalBody } from '../../model/historical-bodies.js';
import { LAST_YEAR_OF_LOOTING } from '../../model/looting-years.js';
import { conceptNamed } from '../../model/ontology.js';
import { est, rdac, rdai } from '../../model/vocabulary.js';
import { type Term, TRUE } from '../../rdf/terms.js';
import { addEntryDate, WRITTEN_DATE } from '../copy/acquisition.js';
import type { AgentLink } from '../copy/agents.js';
import type { Copy } from '../copy/copy.js';
import { keepUnread } from '../copy/values.js';
import { catalogueWords } from '../statements/catalogue-words.js';
import { readDeclared, speaksOfStatus, type VerdictKind } from '../statements/declared.js';
import { seenBy } from '../statements/origin.js';
import { STATED_ELEMENTS } from '../statements/stated-elements.js';
import type { Statement } from '../statements/statement.js';
import { addHistoricalBody, bodiesIn } from './bodies.js';
import { addHistorySteps } from './history-steps.js';
import { namesCommission, namesLooters, readNote, type Verdict } from './notes.js';

/** A field that bears on looting. Its `fact` can reach an audience that its text does not. */
interface Evidence {
  readonly verdicts: readonly {
    kind: VerdictKind;
    rule: string;
    isFinal?: boolean;
    clause?: string;
    isTaking?: boolean;
    bodies?: readonly HistoricalBody[];
  }[];
  readonly text: string;
  readonly origin: Statement;
  readonly fact: Visibility;
}

const STATUSES: Partial<Record<VerdictKind, Term>> = {
  stated: est.Spoliated,
  possible: est.PossiblySpoliated,
  restituted: est.Restituted,
};

/** A restitution counts only after a looting. A statement that is also denied is in doubt. */
export function statusFrom(
  verdicts: readonly { kind: VerdictKind; isFinal?: boolean }[],
): Term | undefined {
  const final = verdicts.findLast(({ isFinal }) => isFinal);
  if (final) return STATUSES[final.kind];
  const has = (wanted: VerdictKind): boolean => verdicts.some(({ kind }) => kind === wanted);
  if (!has('stated') && !has('possible')) return undefined;
  if (has('restituted')) return STATUSES.restituted;
  return has('stated') && !has('denied') ? STATUSES.stated : STATUSES.possible;
}

function says({ verdicts }: Evidence, wanted: VerdictKind): boolean {
  return verdicts.some(({ kind }) => kind === wanted);
}

/** The statements whose element is marked `isNote`, at any depth. */
function notesAmong(statements: readonly Statement[], notes: Statement[] = []): Statement[] {
  for (const statement of statements) {
    if (STATED_ELEMENTS[statement.element].isNote) notes.push(statement);
    if (statement.details) notesAmong(statement.details, notes);
  }
  return notes;
}

/** A return that is dated after the record itself is still to come, and so is only mentioned. */
function asOf(year: number, verdict: Verdict): Verdict {
  if (verdict.kind !== 'restituted' || verdict.isFinal) return verdict;
  const isLater = verdict.clause.match(/\b\d{4}\b/g)?.some((written) => Number(written) > year);
  return isLater ? { ...verdict, kind: 'returned', rule: 'return-mentioned' } : verdict;
}

/** A book that was published after the period was not taken in it. Its note may be about its original, or its date be wrong. */
function asOfEdition({ publishedIn = 0 }: Copy, verdict: Verdict): Verdict {
  if (publishedIn <= LAST_YEAR_OF_LOOTING || verdict.isFinal) return verdict;
  if (verdict.kind === 'restituted')
    return { ...verdict, kind: 'returned', rule: 'return-mentioned' };
  if (!verdict.isTaking || verdict.kind !== 'stated') return verdict;
  return { ...verdict, kind: 'possible', rule: 'published-later', isTaking: false };
}

function fromNote(copy: Copy, origin: Statement): Evidence {
  const { visibility, element, value } = origin;
  const fact =
    element === 'legalNote' ? copy.context.audiences.ofLegalFact(visibility) : visibility;
  const verdicts = readNote(value, copy.context.wordings).map((one) =>
    asOfEdition(copy, asOf(copy.context.year, one)),
  );
  return { verdicts, text: value, origin, fact };
}

function declaredVerdicts(copy: Copy, origin: Statement): Evidence['verdicts'] {
  const { element, value } = origin;
  const own =
    conceptNamed(est.SpoliationScheme, value) === est.PossiblySpoliated && element === 'spoliation';
  const kinds = own
    ? (['possible'] as const)
    : readDeclared(value, element === 'restitution' ? element : 'spoliation', copy.context.year);
  if (kinds) return kinds.map((kind) => ({ kind, rule: 'declared' }));
  const noted = readNote(value, copy.context.wordings);
  // Words that only the rules for notes understand never clear a copy.
  if (statusFrom(noted)) return noted;
  keepUnread(copy.node, origin);
  return [{ kind: 'lead', rule: 'declaration-not-understood' }];
}

/** The term alone, or with a year. "Beutegut (ERR)" says who took it. */
function tellsAnotherHistory({ origin }: Evidence): boolean {
  const said = matchKey(origin.value).replace(/\d/g, '');
  return catalogueWords().provenanceTerms.otherHistories.some((term) => matchKey(term) === said);
}

const LONGEST_BARE_ANSWER = 4;

/** A spreadsheet's own columns, or `--set`. */
function fromColumns(copy: Copy): Evidence[] {
  const evidence = copy.all('spoliation', 'restitution').map((origin) => {
    const { field, value, visibility } = origin;
    // A bare "oui" or a date would quote nothing.
    const isBare =
      matchKey(value).length <= LONGEST_BARE_ANSWER ||
      (origin.element === 'restitution' && !speaksOfStatus(value));
    const text = isBare && field ? `${field} : ${value}` : value;
    return { verdicts: declaredVerdicts(copy, origin), text, origin, fact: visibility };
  });
  // A book that was not looted and went back may have been a loan, or taken in the land reform.
  if (evidence.some((one) => says(one, 'denied') || tellsAnotherHistory(one)))
    return evidence.map((one) =>
      says(one, 'restituted') ? { ...one, verdicts: [{ kind: 'lead', rule: 'declared' }] } : one,
    );
  for (const { origin } of evidence.filter((one) => says(one, 'restituted'))) {
    const written =
      origin.element === 'restitution' ? origin.value : RETURNED_ON.exec(origin.value)?.[1];
    copy.node.text(est.restitutionDate, readDate(written ?? '?'), origin);
  }
  return evidence;
}

const RETURNED_ON = new RegExp(
  `(?:restitu|rendu|return|zurückgegeben)\\D{0,40}? (${WRITTEN_DATE})\\W*$`,
  'iu',
);

function verdictOnBody({ heading, properties }: AgentLink): Evidence['verdicts'] {
  if (heading.type === rdac.Person) return [];
  const bodies = bodiesIn(fold(heading.name));
  if (namesCommission(heading))
    return properties.includes(rdai.formerOwner)
      ? [{ kind: 'stated', rule: 'commission-as-former-owner', bodies }]
      : [{ kind: 'possible', rule: 'commission-in-another-role', bodies }];
  return namesLooters(heading) ? [{ kind: 'possible', rule: 'looters-as-agent', bodies }] : [];
}

function fromAgent(link: AgentLink): Evidence {
  const { heading, origin } = link;
  const text = heading.label || (heading.authority ?? '');
  return { verdicts: verdictOnBody(link), text, origin, fact: origin.visibility };
}

/** Hidden evidence is numbered apart, so that it leaves no hole among the rest. */
const HIDDEN_SUFFIXES = { [FROM.staff]: 's', [FROM.research]: 'r' };

function addEvidence(
  copy: Copy,
  property: Term,
  { verdicts, text, origin, fact }: Evidence,
  withStatus: Visibility,
): void {
  const source = seenBy(origin, fact & withStatus);
  const prefix = property === est.researchLead ? 'lead' : 'evidence';
  const name = `${prefix}-${origin.group.name}${HIDDEN_SUFFIXES[fact] ?? ''}`;
  const node = copy.node.child(property, name, est.SpoliationEvidence, source);
  node
    .text(est.sourceField, origin.field, source)
    .text(est.sourceSubfield, origin.subfield, source);
  node.text(est.evidenceText, text, origin);
  const ofBodies = seenBy(
    origin,
    origin.visibility & withStatus & copy.context.audiences.ceiling('spoliation'),
  );
  for (const body of new Set(verdicts.flatMap(({ bodies = [] }) => bodies)))
    node.add(
      est.historicalBody,
      addHistoricalBody(body, ofBodies, copy.context.builder).term,
      ofBodies,
    );
  const decisive = (['restituted', 'stated', 'possible', 'lead', 'denied', 'returned'] as const)
    .map((wanted) => verdicts.find(({ kind }) => kind === wanted))
    .find(Boolean);
  node.text(est.evidenceRule, decisive?.rule, source);
  const status = statusFrom(verdicts) ?? (decisive && STATUSES[decisive.kind]);
  if (status) node.add(est.verdict, status, source);
}

const ENTRY = new RegExp(
  `\\bentr[ée]e?s? (?:(?:[àa] (?:la |l['’])?|aux? |dans (?:la |le |les |l['’]))(.{2,120}?),? )?(?:le|en) (${WRITTEN_DATE})`,
  'iu',
);

/** The recommended wording: "…, entré à la bibliothèque XXX le mois/année". */
function addEntry(copy: Copy, { text, origin }: Evidence): void {
  const [, library, written = ''] = ENTRY.exec(plainSpaces(text)) ?? [];
  const date = readDate(written);
  if (!date) return;
  const isNamed = library && !/^(biblioth[èe]que|collections|fonds)$/i.test(library);
  if (isNamed) copy.node.text(est.receivingLibrary, library, origin);
  if (copy.all('entryDate').length === 0) addEntryDate(copy.node, date, origin);
}

/** Each audience gets the one status that the evidence it may see supports. Returns those that got one. */
function addStatuses(copy: Copy, evidence: readonly Evidence[]): Visibility {
  let withStatus: Visibility = 0;
  for (const audience of AUDIENCES) {
    const seen = evidence.filter(({ fact }) => fact & ONLY[audience]);
    const status = statusFrom(seen.flatMap(({ verdicts }) => verdicts));
    if (!status || !seen[0]) continue;
    withStatus |= ONLY[audience];
    copy.node.add(est.spoliationStatus, status, seenBy(seen[0].origin, ONLY[audience]));
    // A hidden note gives its status away, and no more.
    const telling = seen.find(
      (one) => says(one, 'returned') && one.origin.visibility & ONLY[audience],
    );
    const seesStatus = copy.context.audiences.ceiling('spoliation') & ONLY[audience];
    if (telling && seesStatus && status !== est.Restituted)
      copy.node.add(est.returnMentioned, TRUE, seenBy(telling.origin, ONLY[audience]));
  }
  return withStatus;
}

/** A lead is for the audiences that see no status, unless a person has concluded. */
function addLeads(copy: Copy, evidence: readonly Evidence[], withStatus: Visibility): void {
  const isConcluded = evidence.some(({ verdicts }) => verdicts.some(({ isFinal }) => isFinal));
  if (isConcluded) return;
  const withoutStatus = FROM.public & ~withStatus;
  for (const found of evidence) {
    if (says(found, 'lead') && found.fact & withoutStatus)
      addEvidence(copy, est.researchLead, found, withoutStatus);
  }
}

/** A register's own "no" is a person's, so beside it what only a rule suspects is a lead. */
function afterClearance(found: Evidence): Evidence {
  const verdicts = found.verdicts.map((verdict) =>
    verdict.kind === 'possible' && !verdict.isFinal
      ? { ...verdict, kind: 'lead' as const }
      : verdict,
  );
  return { ...found, verdicts };
}

export function mapSpoliation(copy: Copy, agents: AgentLink[]): void {
  const notes = notesAmong(copy.statements);
  if (notes.length + agents.length + copy.all('spoliation', 'restitution').length === 0) return;
  const declared = fromColumns(copy);
  const read = [...notes.map((note) => fromNote(copy, note)), ...agents.map(fromAgent)];
  const isCleared = declared.some((one) => says(one, 'denied'));
  const evidence = [...declared, ...(isCleared ? read.map(afterClearance) : read)].filter(
    ({ verdicts }) => verdicts.length > 0,
  );
  if (evidence.length === 0) return;
  const withStatus = addStatuses(copy, evidence);
  addLeads(copy, evidence, withStatus);
  if (!withStatus) return;
  for (const found of evidence) addEvidence(copy, est.spoliationEvidence, found, withStatus);
  addHistorySteps(copy, evidence, withStatus & copy.context.audiences.ceiling('spoliation'));
  const dated = evidence.find(({ text }) => ENTRY.test(plainSpaces(text)));
  if (dated) addEntry(copy, dated);
}

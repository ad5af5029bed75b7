// Lays a copy's assessments over what the rules made of its record.

import {
  AUDIENCES,
  type Audience,
  FROM,
  ONLY,
  type Visibility,
  widestAudienceOf,
} from '../../model/audience.js';
import type { AudienceTable } from '../../model/audience-table.js';
import type { Signature } from '../../model/contributions/contribution.js';
import type { VisibleTriple } from '../../model/description.js';
import type { Amendment } from '../../model/stored/amendment.js';
import type { Conclusion, StoredAssessment } from '../../model/stored/assessment.js';
import { est, rdai } from '../../model/vocabulary.js';
import { digest } from '../../rdf/iri.js';
import { prov, rdfs } from '../../rdf/standard-terms.js';
import { type Term, TRUE, type Triple } from '../../rdf/terms.js';
import { addReference } from '../contributions/references.js';
import { addAgent } from '../copy/agents.js';
import { Builder, type Node } from '../copy/builder.js';
import type { AgentContext } from '../copy/copy.js';
import { type Origin, originIn } from '../statements/origin.js';
import { state } from '../statements/statement.js';

export function evidenceOf(triples: readonly Triple[]): string[] {
  return [
    ...new Set(triples.filter(({ p }) => p === est.evidenceText).map(({ o }) => digest(o))),
  ].sort();
}

/** Who sees each part of an assessment. */
export function assessmentAudiences(
  { audience }: Conclusion,
  audiences: AudienceTable,
): Record<'conclusion' | 'identification' | 'owner' | 'details', Visibility> {
  const chosen = audience && FROM[audience];
  const conclusion = (chosen ?? FROM.public) & audiences.ofElement('spoliation');
  const details = (chosen ?? FROM.staff) & conclusion;
  const identification = chosen
    ? chosen & audiences.ceiling('ownerIdentification')
    : audiences.ofElement('ownerIdentification');
  return {
    conclusion,
    details,
    identification: identification & conclusion,
    owner: details & audiences.ceiling('formerOwner'),
  };
}

export function ownersListedIn(text: string): string[] {
  return text.split(/\s*[|;]\s*/).filter(Boolean);
}

function signature({ on, by }: Amendment): string {
  return `${on}, ${by}`;
}

export function addSigners(
  node: Node,
  { source, assessor }: Pick<Signature, 'source' | 'assessor'>,
  origin: Origin,
): void {
  node.child(prov.hadPrimarySource, 'source', prov.Entity, origin).text(rdfs.label, source, origin);
  node
    .child(prov.wasAttributedTo, 'assessor', prov.Agent, origin)
    .text(rdfs.label, assessor, origin);
}

/** Its number, its audience, and what was done to it since it was signed. */
export function addStaffNotes(
  node: Node,
  {
    id,
    audience,
    narrowed,
    erased = [],
  }: Pick<StoredAssessment, 'id' | 'audience' | 'narrowed' | 'erased'>,
  origin: Origin,
): void {
  node
    .text(est.assessedFor, audience, origin)
    .integer(est.assessmentNumber, id, origin)
    .text(est.narrowing, narrowed && signature(narrowed), origin);
  for (const erasure of erased) node.text(est.erasure, signature(erasure), origin);
}

export function describeAssessment(
  node: Node,
  assessment: StoredAssessment,
  rank: number,
  audiences: AudienceTable,
): void {
  const seen = assessmentAudiences(assessment, audiences);
  const whole = originIn(seen.conclusion);
  const details = originIn(seen.details);
  const staff = originIn(FROM.staff);
  node
    .add(est.conclusion, assessment.conclusion, whole)
    .text(est.assessedOn, assessment.date, whole)
    .text(est.assessedOwner, assessment.formerOwner, originIn(seen.owner))
    .text(est.assessmentNote, assessment.note, details)
    .integer(est.position, rank, staff);
  addStaffNotes(node, assessment, staff);
  if (assessment.ownerIdentification)
    node.add(
      est.assessedIdentification,
      assessment.ownerIdentification,
      originIn(seen.identification),
    );
  addSigners(node, assessment, details);
}

interface AssessedContext extends AgentContext {
  /** Other records describe the copy too, and may have the rest of its evidence. */
  readonly isShared: boolean;
}

interface DescribedAssessment {
  readonly assessment: StoredAssessment;
  readonly node: Node;
  readonly seen: ReturnType<typeof assessmentAudiences>;
}

/** Whether the catalogue's evidence is no longer what the assessor had before them. */
export function hasEvidenceChanged(
  { evidence }: Pick<StoredAssessment, 'evidence'>,
  now: readonly string[],
  isShared = false,
): boolean {
  if (now.some((one) => !evidence.includes(one))) return true;
  return !isShared && now.length < evidence.length;
}

/** The last assessment. If it is a restitution, also the finding that it follows, whose owner it does not undo. */
function withWhatItReturns(all: readonly DescribedAssessment[]): DescribedAssessment[] {
  const last = all.findLastIndex(({ assessment }) => assessment.conclusion !== est.Restituted);
  const isFinding = all[last]?.assessment.conclusion === est.Spoliated;
  return all.slice(isFinding || last === all.length - 1 ? last : last + 1);
}

/** The assessments of one copy, as they are laid over it. */
class Overlay {
  /** By property, the audiences for which the rules' value no longer holds. */
  readonly overruled = new Map<Term, Visibility>();
  /** By deciding assessment, the audiences that see its owner. */
  private readonly owned = new Map<StoredAssessment, Visibility>();
  private readonly described: DescribedAssessment[];
  private readonly item: Node;

  constructor(
    private readonly path: string,
    assessments: readonly StoredAssessment[],
    private readonly context: AssessedContext,
  ) {
    this.item = context.builder.resource(path);
    this.described = assessments.map((assessment, rank) => this.describe(assessment, rank + 1));
  }

  private describe(assessment: StoredAssessment, position: number): DescribedAssessment {
    const { audiences } = this.context;
    const seen = assessmentAudiences(assessment, audiences);
    // Hidden ones are numbered apart, so that they leave no hole among the others.
    const isPublic = seen.conclusion === FROM.public;
    const name = isPublic ? 'assessment' : `assessment-${widestAudienceOf(seen.conclusion)}`;
    const node = this.item.child(est.assessment, name, est.Assessment, originIn(seen.conclusion));
    describeAssessment(node, assessment, position, audiences);
    return { assessment, node, seen };
  }

  private overrule(property: Term, value: Term | undefined, origin: Origin): void {
    this.overruled.set(property, (this.overruled.get(property) ?? 0) | origin.visibility);
    if (value) this.item.add(property, value, origin);
  }

  /** An audience goes by the latest assessment that it may see. Returns that, unless it is a withdrawal. */
  decideFor(audience: Audience): StoredAssessment | undefined {
    const origin = originIn(ONLY[audience]);
    const visible = this.described.filter(({ seen }) => seen.conclusion & origin.visibility);
    for (const [rank, { node }] of visible.slice(1).entries())
      node.add(prov.wasRevisionOf, visible[rank]?.node.term ?? '', origin);
    const latest = visible.at(-1);
    latest?.node.add(est.isCurrent, TRUE, origin);
    if (!latest || latest.assessment.conclusion === est.Withdrawn) return undefined;

    const { conclusion } = latest.assessment;
    this.item.add(est.currentConclusion, conclusion, origin);
    this.overrule(
      est.spoliationStatus,
      conclusion === est.Cleared ? undefined : conclusion,
      origin,
    );
    this.overrule(est.returnMentioned, undefined, origin);
    const standing = withWhatItReturns(visible);
    const identifying = standing.findLast(({ assessment }) => assessment.ownerIdentification);
    if (identifying && identifying.seen.identification & origin.visibility)
      this.overrule(est.ownerIdentification, identifying.assessment.ownerIdentification, origin);
    const naming = standing.findLast(({ assessment }) => assessment.formerOwner) ?? latest;
    const seenSoFar = this.owned.get(naming.assessment) ?? 0;
    this.owned.set(naming.assessment, seenSoFar | (naming.seen.owner & origin.visibility));
    return latest.assessment;
  }

  addOwners(): void {
    // Named apart from the hidden agents of the record, which are numbered under the same copy.
    const holder = new Builder().resource(`${this.path}/assessed`);
    const nodeOf = (own: StoredAssessment): Node | undefined =>
      this.described.find(({ assessment }) => assessment === own)?.node;
    for (const [assessment, visibility] of this.owned) {
      const { formerOwner = '', owners } = assessment;
      if (!visibility) continue;
      for (const owner of owners ?? []) {
        const origin = originIn(visibility & FROM[owner.audience]);
        const { term } = addReference(this.context.builder, owner, origin);
        this.item.add(rdai.formerOwner, term, origin);
        nodeOf(assessment)?.add(est.concerns, term, origin);
      }
      if (owners) continue;
      for (const name of ownersListedIn(formerOwner)) {
        const named = state('formerOwner', name, originIn(visibility));
        const { term } = addAgent(named, this.context, holder);
        this.item.add(rdai.formerOwner, term, named);
        nodeOf(assessment)?.add(est.concerns, term, originIn(visibility & FROM.staff));
      }
    }
  }

  askForReview(setAside?: Term): void {
    const staff = originIn(FROM.staff);
    this.item.add(est.needsReview, TRUE, staff);
    if (setAside) this.item.add(est.setAsideConclusion, setAside, staff);
  }
}

/** A copy's assessments, in the order in which they rank. */
export interface CopyAssessments {
  readonly sure: readonly StoredAssessment[];
  /** Those that may be about another book. */
  readonly doubtful: readonly StoredAssessment[];
}

/** The doubtful conclusion that nobody has answered by assessing the copy since. */
export function conclusionInWaiting({ sure, doubtful }: CopyAssessments): Term | undefined {
  const latest = doubtful.at(-1);
  if (!latest || latest.conclusion === est.Withdrawn) return undefined;
  return sure.some(({ id }) => id > latest.id) ? undefined : latest.conclusion;
}

/** Adds the assessments to `context.builder`, and returns the rules' triples that still hold. */
export function applyAssessments(
  path: string,
  triples: readonly VisibleTriple[],
  assessments: CopyAssessments,
  context: AssessedContext,
): VisibleTriple[] {
  const overlay = new Overlay(path, assessments.sure, context);
  const ofStaff = AUDIENCES.map((audience) => overlay.decideFor(audience)).at(-1);
  const waiting = conclusionInWaiting(assessments);
  const isChanged = ofStaff && hasEvidenceChanged(ofStaff, evidenceOf(triples), context.isShared);
  if (waiting || isChanged) overlay.askForReview(waiting);
  overlay.addOwners();
  return triples
    .map((triple) => {
      const overruled = triple.s === `<${path}>` ? (overlay.overruled.get(triple.p) ?? 0) : 0;
      return { ...triple, visibility: triple.visibility & ~overruled };
    })
    .filter(({ visibility }) => visibility !== 0);
}

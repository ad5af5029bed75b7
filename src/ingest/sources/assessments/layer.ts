import { groupBy, once } from '../../../base/collections.js';
import type { Wording } from '../../../base/language.js';
import { messages } from '../../../base/messages/messages.js';
import type { BookFingerprint } from '../../../identity/fingerprints.js';
import { Builder } from '../../../mapping/copy/builder.js';
import {
  applyAssessments,
  type CopyAssessments,
  conclusionInWaiting,
  describeAssessment,
} from '../../../mapping/spoliation/assessments.js';
import { originIn } from '../../../mapping/statements/origin.js';
import { FROM, type Visibility } from '../../../model/audience.js';
import { AudienceTable } from '../../../model/audience-table.js';
import {
  capped,
  type PackedDescription,
  pack,
  united,
  unpack,
  type VisibleTriple,
} from '../../../model/description.js';
import type { StoredAssessment } from '../../../model/stored/assessment.js';
import type { LocatedFinding } from '../../../model/stored/located-finding.js';
import { est } from '../../../model/vocabulary.js';
import { rdf } from '../../../rdf/standard-terms.js';
import { TRUE } from '../../../rdf/terms.js';
import type { Transaction } from '../../../store/file/transaction.js';
import { contributionAlone, contributionsOfNothing } from '../contributions/layer.js';
import type { ChangeInProgress, Follower, RecordBeingWritten } from '../source-kind.js';
import { storedFingerprint } from '../stored-fingerprint.js';
import { relink, rememberOlderBooks } from './books.js';

/** What stands for a record in the descriptions of assessments whose copy has left. */
const NO_RECORD = 0;
const REMOVED_ASSESSMENTS = 'assessment/';

/** Who may know of a copy at all. */
function ceilingOf(triples: readonly VisibleTriple[]): Visibility {
  return triples.reduce((all, { visibility }) => all | visibility, 0);
}

/** Keeps the triples of assessments in step with the copies that a change rewrites. */
export class AssessmentLayer implements Follower {
  private readonly audiences: AudienceTable;
  private readonly tables: Transaction;
  /** Asked when the first record is written. By then `assess` has added its own. */
  private readonly links = once(() => this.tables.assessments.linkedPaths());
  private readonly linked = once(() => new Set(this.links().map(([path]) => path)));
  private readonly linkedByEdition = once(() => groupBy(this.links(), ([, edition]) => edition));
  /** The assessed paths whose copies may no longer be the same books. */
  private readonly toCompare = new Set<string>();
  /** The paths whose books an older format did not remember. */
  private readonly older: string[];
  private readonly setAside: string[] = [];
  /** The copies of which only other contributions were set aside. */
  private readonly inDoubt: string[] = [];

  constructor(private readonly change: ChangeInProgress) {
    this.audiences = new AudienceTable(change.settings.audiences);
    this.tables = change.tables;
    this.older = rememberOlderBooks(change);
  }

  private assessmentsAt(path: string): CopyAssessments {
    const { assessments } = this.tables;
    return { sure: assessments.ofCopy(path), doubtful: assessments.ofCopy(path, 'doubtful') };
  }

  /** A copy's description with its assessments, then those of the owners that they name. */
  private assessed(
    { path, triples }: PackedDescription,
    record: RecordBeingWritten,
  ): PackedDescription[] {
    const builder = new Builder();
    const own = unpack(triples);
    const isShared = record.sharedCopies.includes(path);
    const context = { builder, catalogue: record.catalogue, audiences: this.audiences, isShared };
    const kept = applyAssessments(path, own, this.assessmentsAt(path), context);
    return builder.descriptions().map((added) => {
      const seen = capped(added.triples, ceilingOf(own));
      return {
        path: added.path,
        triples: pack(added.path === path ? united([...kept, ...seen]) : seen),
      };
    });
  }

  beforeWriting(record: RecordBeingWritten): PackedDescription[] | undefined {
    const linked = this.linked();
    if (linked.size === 0 || !record.descriptions.some(({ path }) => linked.has(path)))
      return undefined;
    return record.descriptions.flatMap((description) => {
      if (!linked.has(description.path)) return description;
      this.toCompare.add(description.path);
      return this.assessed(description, record);
    });
  }

  onRelease({ edition, copies }: BookFingerprint): void {
    // A record of holdings is not written again when its title becomes another.
    for (const [path] of this.linkedByEdition().get(edition) ?? []) this.toCompare.add(path);
    for (const path of copies.keys()) if (this.linked().has(path)) this.toCompare.add(path);
  }

  /** Returns the copies that must be derived again. */
  private compareBooks(): Set<string> {
    const { assessments, successions } = this.tables;
    const successors = successions.passOnAssessments();
    const paths = new Set([
      ...this.older,
      ...successors,
      ...this.toCompare,
      ...assessments.pathsOfTwins(),
    ]);
    const relinked = new Set([...paths].flatMap((path) => relink(this.change, path)));
    for (const path of relinked)
      if (conclusionInWaiting(this.assessmentsAt(path))) this.setAside.push(path);
      else if (this.tables.contributions.ofCopy(path, 'doubtful').length > 0)
        this.inDoubt.push(path);
    return new Set([...successors, ...relinked]);
  }

  async finish(): Promise<void> {
    const { descriptions, assessments } = this.tables;
    if (!assessments.areThereAny()) return;
    const stale = this.compareBooks();
    for (const path of stale) this.linked().add(path);
    await this.change.deriveCopiesAgain(stale);
    descriptions.release(descriptions.idsUnder(REMOVED_ASSESSMENTS));
    for (const assessment of assessments.unattached())
      descriptions.addOwn(NO_RECORD, this.standingAlone(assessment));
    for (const one of contributionsOfNothing(this.change))
      descriptions.addOwn(NO_RECORD, contributionAlone(one, REMOVED_ASSESSMENTS + one.id));
  }

  findings(): LocatedFinding[] {
    const warning = (
      path: string,
      rule: string,
      say: (values: { copy: string }) => Wording,
    ): LocatedFinding => {
      const { title, shelfmarks } = storedFingerprint(this.tables, path);
      const message = say({ copy: [...shelfmarks, title].join(', ') });
      return { rule, severity: 'warning', message, place: { file: '' }, path };
    };
    return [
      ...this.setAside.map((path) =>
        warning(path, 'conclusion-set-aside', messages.update.conclusionSetAside),
      ),
      ...this.inDoubt.map((path) =>
        warning(path, 'contribution-set-aside', messages.contribute.setAside),
      ),
    ];
  }

  /** Its copy's IRI may now be another book's, or it may be any of several. */
  private isSetAside({ id, item }: StoredAssessment): boolean {
    const { assessments, items } = this.tables;
    const links = [...assessments.linksOf(id)].filter(([path]) => items.isPresent(path));
    return !item || links.some(([path, fit]) => fit === 'doubtful' || path === item);
  }

  /** An assessment that applies to no copy stands by itself, for staff alone. */
  private standingAlone(assessment: StoredAssessment): PackedDescription {
    const builder = new Builder();
    const path = REMOVED_ASSESSMENTS + assessment.id;
    const staff = originIn(FROM.staff);
    const node = builder
      .resource(path)
      .add(rdf.type, est.Assessment, staff)
      .text(est.removedItem, assessment.item, staff)
      .text(est.removedTitle, assessment.title, staff)
      .text(est.removedShelfmark, assessment.shelfmark, staff);
    if (this.isSetAside(assessment)) node.add(est.isSetAside, TRUE, staff);
    describeAssessment(node, assessment, assessment.id, this.audiences);
    const triples = builder.descriptions().flatMap((description) => description.triples);
    return {
      path,
      triples: pack(triples.map((triple) => ({ ...triple, visibility: FROM.staff }))),
    };
  }
}

// Keeps the triples of contributions in step with the records that a change rewrites.

import { cached, once } from '../../../base/collections.js';
import { withContributions } from '../../../mapping/contributions/contributed.js';
import { describeContribution } from '../../../mapping/contributions/signatures.js';
import { Builder } from '../../../mapping/copy/builder.js';
import { originIn } from '../../../mapping/statements/origin.js';
import { FROM } from '../../../model/audience.js';
import { AudienceTable } from '../../../model/audience-table.js';
import { type Contribution, isMarkPath } from '../../../model/contributions/contribution.js';
import { Identities } from '../../../model/contributions/standing.js';
import {
  isAgentPath,
  isItemPath,
  type PackedDescription,
  pack,
} from '../../../model/description.js';
import { est } from '../../../model/vocabulary.js';
import { rdf } from '../../../rdf/standard-terms.js';
import type { Tables } from '../../../store/tables/tables.js';
import type {
  ChangeInProgress,
  Follower,
  OverlaidKind,
  RecordBeingWritten,
} from '../source-kind.js';

export class ContributionLayer implements Follower {
  private readonly audiences: AudienceTable;
  /** Asked when the first record is written. By then `assess` has added its own. */
  private readonly hasSubjects = once(() => this.change.tables.contributions.hasSubjects());
  private readonly hasAny = once(() => this.change.tables.contributions.areThereAny());
  private readonly isSubject = cached((path) => this.change.tables.contributions.isSubject(path));

  constructor(private readonly change: ChangeInProgress) {
    this.audiences = new AudienceTable(change.settings.audiences);
  }

  private isSpokenOf(path: string): boolean {
    if (isItemPath(path)) return this.change.tables.contributions.ofCopy(path).length > 0;
    return (isAgentPath(path) || isMarkPath(path)) && this.hasSubjects() && this.isSubject(path);
  }

  beforeWriting({ descriptions }: RecordBeingWritten): PackedDescription[] | undefined {
    if (!this.hasAny() || !descriptions.some(({ path }) => this.isSpokenOf(path))) return undefined;
    return withContributions(descriptions, this.change.tables.contributions, this.audiences);
  }
}

/** The owners or the marks that are, or ever were, joined to some, or told from them. */
export function withRelatives(paths: readonly string[], { contributions }: Tables): Set<string> {
  const found = new Set(paths);
  // The loop also reaches the paths that it adds.
  for (const path of found) {
    for (const other of contributions.comparedWith(path)) found.add(other);
    for (const { claim } of contributions.about(path))
      if ('target' in claim) found.add(claim.target.path);
  }
  return found;
}

/** The copies, editions and authority records that some contributions bear on. */
export function pathsTouchedBy(
  contributions: readonly Contribution[],
  tables: Tables,
): Set<string> {
  const subjects = withRelatives(
    contributions.flatMap(({ subject }) => subject?.path ?? []),
    tables,
  );
  const paths = new Set(subjects);
  for (const path of subjects)
    for (const mention of tables.postings.paths({ audience: 'staff', objects: [`<${path}>`] }, -1))
      paths.add(mention);
  for (const { id } of contributions)
    for (const path of tables.assessments.linksOf(id).keys()) paths.add(path);
  return paths;
}

/** Those that no description has. What was said of an owner or a mark that was joined is with the one that remains. */
export function contributionsOfNothing({ tables, settings }: ChangeInProgress): Contribution[] {
  const identities = new Identities(
    tables.contributions,
    'staff',
    new AudienceTable(settings.audiences),
  );
  return tables.contributions
    .unattached()
    .filter(({ subject }) => !subject || !tables.descriptions.has(identities.rootOf(subject.path)));
}

/** One whose copy, owner or mark the dataset does not have stands by itself, for staff alone. */
export function contributionAlone(contribution: Contribution, path: string): PackedDescription {
  const builder = new Builder();
  const staff = originIn(FROM.staff);
  const { copy } = contribution;
  const node = builder
    .resource(path)
    .add(rdf.type, est.Contribution, staff)
    .text(est.removedItem, copy?.path, staff)
    .text(est.removedTitle, copy?.title, staff)
    .text(est.removedShelfmark, copy?.shelfmark, staff);
  describeContribution(node, contribution, 'staff');
  return { path, triples: pack(builder.descriptions().flatMap(({ triples }) => triples)) };
}

/**
 * What people add beside their conclusions. `row-claims.ts` reads it, `contributor.ts` records it, and the
 * books and links of assessments keep it on its copy. None is ever undone: a later one withdraws it.
 */
export const contributionKind: OverlaidKind = {
  storage: 'overlay',
  follow: (change) => new ContributionLayer(change),
};

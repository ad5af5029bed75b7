import type { Language } from '../../base/language.js';
import type { ProfileFile } from '../../mapping/profiles/profiles.js';
import type { ReadSummary } from '../../mapping/tally.js';
import { type AudienceOverrides, checkedOverrides } from '../../model/audience-table.js';
import { checkedBase } from '../../rdf/iri.js';
import { DEFAULT_DB } from '../../store/file/default-db.js';
import type { StoredRecord } from '../../store/tables/records.js';
import type { Tables } from '../../store/tables/tables.js';
import { type Finding, findingIn } from '../../validation/findings.js';
import { changeDataset } from '../pipeline/change.js';
import { resolveProfile } from '../pipeline/read.js';
import { findingsOfRebuild } from '../pipeline/removal-warnings.js';

export interface RebuildOptions {
  readonly db?: string | undefined;
  readonly base?: string | undefined;
  /** Replaces the profile with which records were read. */
  readonly profile?: string | undefined;
  /** Limits a new `profile` to one catalogue. */
  readonly catalogue?: string | undefined;
  readonly audiences?: AudienceOverrides | undefined;
  /** Told how far the indexing of a file of format 1 has gone, from 0 to 1. */
  readonly onMigration?: ((share: number) => void) | undefined;
  readonly onProgress?: ((read: ReadSummary) => void) | undefined;
  /** Told of the copies that gain or lose a spoliation status, or lose a conclusion with their IRI. */
  readonly onFinding?: ((finding: Finding) => void) | undefined;
  readonly language?: Language | undefined;
}

function withProfile(stored: StoredRecord, profile: string | ProfileFile): StoredRecord {
  return { ...stored, options: JSON.stringify({ ...JSON.parse(stored.options), profile }) };
}

/** Derives everything afresh from the stored records. */
export async function rebuild(options: RebuildOptions = {}): Promise<ReadSummary> {
  const { db = DEFAULT_DB, catalogue = null, onMigration, onProgress } = options;
  const profile = await resolveProfile(options.profile);
  const wanted = {
    base: options.base && checkedBase(options.base),
    audiences: options.audiences && checkedOverrides(options.audiences),
  };
  function* recordsOf({ records }: Tables): Iterable<StoredRecord> {
    for (const stored of records.allStored()) {
      const isChosen = catalogue === null || catalogue === stored.catalogue;
      yield profile && isChosen ? withProfile(stored, profile) : stored;
    }
  }
  return changeDataset(db, { settle: () => wanted, onMigration }, async (writer) => {
    const records = recordsOf(writer.tables);
    const summary = await writer.deriveAgain(records, { takesCopies: true, onProgress });
    await writer.finish();
    for (const finding of findingsOfRebuild(writer))
      options.onFinding?.(findingIn(options.language ?? 'en', finding));
    writer.addToHistory({ action: 'rebuild', catalogue, files: [] });
    return summary;
  });
}

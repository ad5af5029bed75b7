// The last step, and the only code that writes records. The store journals each write by itself.

import { append, extended, inBatches, once } from '../../base/collections.js';
import { runJob } from '../../base/jobs.js';
import type { Holder } from '../../identity/arrival.js';
import type { CopyDecision, Decision } from '../../identity/decision.js';
import { bookFingerprint } from '../../identity/fingerprints.js';
import type { MappedRecord, Source } from '../../mapping/statements/source.js';
import { type ReadSummary, Tally } from '../../mapping/tally.js';
import {
  describerOfPacked,
  isItemPath,
  isSharedPath,
  type PackedDescription,
} from '../../model/description.js';
import { isAdjusted } from '../../model/stored/adjustments.js';
import type { CopyFingerprint } from '../../model/stored/copy-fingerprint.js';
import type { LocatedFinding } from '../../model/stored/located-finding.js';
import { DEPARTED_KEY } from '../../model/stored/record-keys.js';
import type { Transaction } from '../../store/file/transaction.js';
import { indexer } from '../../store/search/index-entry.js';
import {
  type ChangeLabel,
  type CopyCounts,
  NEVER_UNDONE,
  type RecordCounts,
} from '../../store/tables/changes.js';
import type { Filing, RecordRow, StoredRecord } from '../../store/tables/records.js';
import type { DatasetSettings } from '../../store/tables/settings.js';
import {
  contentOfSource,
  joinedSource,
  kindNamed,
  readSource,
  SOURCE_KINDS,
} from '../sources/registry.js';
import type { ChangeInProgress, Follower } from '../sources/source-kind.js';
import type { Regrouping } from './account.js';
import {
  type DatasetMapping,
  type Derived,
  deriveAgainJob,
  type FiledSource,
  Rederiver,
} from './derive.js';
import { retire, settleSuccessions } from './retirement.js';

/** How many changes `undo` can take back. */
export const UNDO_DEPTH = 50;
const RECORDS_IN_A_BATCH = 100;

export interface ChangeCounts {
  readonly records: RecordCounts;
  readonly copies: CopyCounts;
}

/** A record to write, with the other records that describe its copies. */
interface Writing {
  readonly record: Derived;
  readonly filing: Filing;
  readonly id: number;
  readonly generation: number;
  readonly old: RecordRow | undefined;
  readonly copies: readonly Pick<CopyDecision, 'path' | 'holders'>[];
}

interface DeriveAgainOptions {
  /** The later of two records then keeps a copy that both describe. */
  readonly takesCopies: boolean;
  readonly beforeWriting?: ((record: Derived, id: number) => void) | undefined;
  readonly onProgress?: ((read: ReadSummary) => void) | undefined;
}

/** Puts and removes records within one transaction, and keeps all that is derived from them in step. */
export class Writer implements ChangeInProgress {
  readonly regrouped: Regrouping[] = [];
  readonly rederiver: Rederiver;
  private readonly followers: Follower[];
  private nextId: number;

  constructor(
    readonly tables: Transaction,
    readonly settings: DatasetSettings & DatasetMapping,
    /** What `undo` would go back to. */
    private readonly formerSettings: DatasetSettings,
  ) {
    this.rederiver = new Rederiver(settings);
    this.followers = SOURCE_KINDS.flatMap((kind) => kind.follow?.(this) ?? []);
    this.nextId = tables.journal.lastRecord + 1;
  }

  holdersOf(path: string, catalogue: string): Holder[] {
    return this.tables.records.describersOf(path).map((describer) => ({
      id: describer.id,
      key: describer.key,
      isOfThisCatalogue: describer.catalogue === catalogue,
      isOfThisImport: describer.generation === this.settings.generation,
      isDeparture: describer.key.startsWith(DEPARTED_KEY),
    }));
  }

  /** Carries out a decision. Returns the id of the record that now stands for what arrived, if any does. */
  async apply(decision: Decision, arrived: Derived, filing: Filing): Promise<number | undefined> {
    const { outcome, target } = decision;
    if (outcome === 'leave-out' || outcome === 'refuse') return undefined;
    if (outcome === 'delete') {
      this.applyDeletion(decision);
      return undefined;
    }
    if (target && (outcome === 'unchanged' || outcome === 'repeat')) {
      const source = kindNamed(arrived.sourceKind).keepsLatestForm ? arrived.source : undefined;
      this.tables.records.confirm(target.id, this.settings.generation, arrived.alias, source);
      return target.id;
    }
    return this.store(decision, arrived, filing);
  }

  applyDeletion({ target }: Decision): void {
    const row = target && this.tables.records.withId(target.id);
    if (row) this.remove([row]);
  }

  private async store(decision: Decision, arrived: Derived, usual: Filing): Promise<number> {
    const { outcome, target, apart, renamed, copies } = decision;
    const { records } = this.tables;
    const filing = extended(usual, { apart, renamed });
    const old = target && records.withId(target.id);
    let { source } = arrived;
    if (old && outcome === 'join') source = joinedSource(records.stored(old.id).source, source);
    let record = arrived;
    if (isAdjusted(filing) || outcome === 'join')
      record = await this.rederiver.derive(
        { ...filing, source, alias: arrived.alias },
        arrived.place,
      );
    const id = old?.id ?? this.nextId++;
    this.write({ record, filing, id, generation: this.settings.generation, old, copies });
    await this.takeCopies(copies);
    return id;
  }

  async put(filed: FiledSource, id = this.nextId++): Promise<void> {
    this.writeAgain(await this.rederiver.derive(filed), { ...filed, id });
  }

  mappedOf(stored: StoredRecord): MappedRecord {
    return this.rederiver.map(stored).mapped;
  }

  contentOf(source: string): string {
    return contentOfSource(readSource(source), source);
  }

  /** Stores what a record became when it was derived again, under the id that it has or had. */
  private writeAgain(record: Derived, stored: StoredRecord): Writing['copies'] {
    const { id, catalogue } = stored;
    const old = this.tables.records.withId(id);
    const copies = record.copies.map(({ path }) => ({
      path,
      holders: this.holdersOf(path, catalogue).filter((holder) => holder.id !== id),
    }));
    this.write({ record, filing: stored, id, generation: old?.generation ?? 0, old, copies });
    return copies;
  }

  /** The descriptions to store, if a kind of source lays something over the record's own. */
  private overlaid({ record, filing, copies }: Writing): PackedDescription[] | undefined {
    const { kind } = record;
    const sharedCopies = copies
      .filter(({ holders }) => holders.some((one) => !one.isOfThisCatalogue && !one.isDeparture))
      .map(({ path }) => path);
    let overlaid: PackedDescription[] | undefined;
    for (const follower of this.followers) {
      const descriptions = overlaid ?? record.descriptions;
      const written = { kind, catalogue: filing.catalogue, descriptions, sharedCopies };
      overlaid = follower.beforeWriting?.(written) ?? overlaid;
    }
    return overlaid;
  }

  private write(writing: Writing): void {
    const { record, filing, id, generation, old, copies } = writing;
    const { records, descriptions, findings, items } = this.tables;
    const { key, kind, digest, source, alias } = record;
    const lost = old ? this.release(old) : new Map<string, CopyFingerprint>();
    const overlaid = this.overlaid(writing);
    const postings = overlaid ? [] : record.postings;
    const ids = (overlaid ?? record.descriptions).map((description, rank) =>
      isSharedPath(description.path) && kind !== 'authority'
        ? descriptions.addShared(description)
        : descriptions.addOwn(id, description, postings[rank]),
    );
    const row = extended(filing, {
      id,
      key,
      kind,
      digest,
      source,
      alias,
      generation,
      descriptions: ids,
    });
    if (old) records.update(row);
    else records.insert(row);
    for (const finding of record.findings) findings.add(id, finding);

    const overlaidEntry = overlaid && indexer(describerOfPacked(overlaid));
    for (const [rank, entry] of record.copies.entries()) {
      const hasEdition =
        record.descriptions[0]?.path === entry.manifestation && kind !== 'holdings';
      if (hasEdition && copies[rank]?.holders.length === 0)
        items.put(overlaidEntry?.(entry.path) ?? entry);
      else this.indexAgain(entry.path);
      lost.delete(entry.path);
    }
    this.letGo(lost);
    descriptions.flushIfFull();
  }

  /** Takes copies from the other records of their catalogue. */
  private async takeCopies(copies: Writing['copies']): Promise<void> {
    const givers = new Map<number, string[]>();
    for (const { path, holders } of copies)
      for (const holder of holders)
        if (holder.isOfThisCatalogue || holder.isDeparture) append(givers, holder.id, path);
    for (const [id, paths] of givers) {
      const before = this.tables.records.stored(id);
      const after = { ...before, moved: [...(before.moved ?? []), ...paths] };
      this.writeAgain(await this.rederiver.derive(after), after);
    }
  }

  private descriptionsOfRecordsOn(path: string): PackedDescription[] {
    const { records, descriptions } = this.tables;
    const rows = records.describersOf(path).flatMap(({ id }) => records.withId(id) ?? []);
    return descriptions.withIds(rows.flatMap((row) => row.descriptions));
  }

  /** It goes by the copy's own records: a spelling that only others have would outlive them in its index. */
  indexAgain(path: string): void {
    const own = this.descriptionsOfRecordsOn(path);
    let entry = indexer(describerOfPacked(own))(path);
    if (!entry.title) {
      const withEdition = [...own, ...this.descriptionsOfRecordsOn(entry.manifestation)];
      entry = indexer(describerOfPacked(withEdition))(path);
    }
    this.tables.items.put(entry);
  }

  /** Lets go of all that was derived from a record, and returns the copies that it had. */
  private release(old: RecordRow): Map<string, CopyFingerprint> {
    const { descriptions, findings } = this.tables;
    const book = bookFingerprint(descriptions.withIds(old.descriptions));
    for (const follower of this.followers) follower.onRelease?.(book, old.id);
    findings.deleteOfRecord(old.id);
    descriptions.release(old.descriptions);
    return book.copies;
  }

  /** A copy that a record no longer describes stays as long as another does. */
  private letGo(copies: ReadonlyMap<string, CopyFingerprint>): void {
    const { descriptions, items } = this.tables;
    for (const [path, fingerprint] of copies) {
      if (descriptions.has(path)) this.indexAgain(path);
      else if (items.find(path)?.isPresent) retire(this.tables, path, fingerprint);
    }
  }

  /** Returns how many they were. */
  remove(records: Iterable<RecordRow>): number {
    let removed = 0;
    for (const old of records) {
      const copies = this.release(old);
      this.tables.records.delete(old.id);
      this.letGo(copies);
      removed++;
    }
    return removed;
  }

  async deriveCopiesAgain(paths: Iterable<string>): Promise<void> {
    const { records } = this.tables;
    const ids = [...paths].flatMap((path) => records.describersOf(path).map(({ id }) => id));
    for (const id of new Set(ids)) {
      const stored = records.stored(id);
      this.writeAgain(await this.rederiver.derive(stored), stored);
    }
  }

  async deriveAgainAs(stored: StoredRecord, inContext: (source: Source) => Source): Promise<void> {
    const record = await this.rederiver.derive(
      stored,
      undefined,
      inContext(readSource(stored.source)),
    );
    const old = this.tables.records.withId(stored.id);
    if (record.digest === old?.digest) return;
    const before = this.copyIdsOf(old);
    this.writeAgain(record, stored);
    const after = this.copyIdsOf(this.tables.records.withId(stored.id));
    this.regrouped.push({ record: stored.id, before, after });
  }

  private copyIdsOf(row: RecordRow | undefined): number[] {
    const { descriptions, items } = this.tables;
    return descriptions
      .withIds(row?.descriptions ?? [])
      .flatMap(({ path }) => items.find(path)?.id ?? []);
  }

  /** Removes a record whose copy is now another record's, to which its IRI then leads. */
  absorb(catalogue: string, key: string, into: string): void {
    const { records, descriptions, successions } = this.tables;
    const copyOf = (row: RecordRow | undefined): string | undefined =>
      descriptions.withIds(row?.descriptions ?? []).find(({ path }) => isItemPath(path))?.path;
    const old = records.find(catalogue, key);
    const path = copyOf(old);
    const successor = copyOf(records.find(catalogue, into));
    if (!old || !path || !successor) return;
    this.remove([old]);
    successions.noteCertain({ path, successor });
  }

  /** Derives stored records again, on every core. */
  async deriveAgain(
    records: Iterable<StoredRecord>,
    options: DeriveAgainOptions,
  ): Promise<ReadSummary> {
    const tally = new Tally();
    const sent: StoredRecord[] = [];
    function* batches(): Iterable<StoredRecord[]> {
      for (const batch of inBatches(records, RECORDS_IN_A_BATCH)) {
        sent.push(...batch);
        yield batch;
      }
    }
    const { audiences, secret } = this.settings;
    for await (const { derived, counts } of runJob(
      deriveAgainJob,
      { audiences, secret },
      batches(),
    )) {
      for (const record of derived) {
        const stored = sent.shift();
        if (!stored) throw new Error('More records were derived than were sent');
        options.beforeWriting?.(record, stored.id);
        const copies = this.writeAgain(record, stored);
        if (options.takesCopies && !stored.departure) await this.takeCopies(copies);
      }
      tally.merge(counts);
      options.onProgress?.(tally.summary());
    }
    return tally.summary();
  }

  /** What the kinds of source have to report of an import. */
  lateFindings(): LocatedFinding[] {
    return this.followers.flatMap((follower) => follower.findings?.() ?? []);
  }

  /** Ends the writing, after which the counts are final. */
  async finish({ isImport = false } = {}): Promise<void> {
    settleSuccessions(this.tables);
    if (isImport) for (const follower of this.followers) await follower.afterImport?.();
    for (const follower of this.followers) {
      this.tables.descriptions.flush();
      await follower.finish?.();
    }
    if (this.regrouped.length > 0) settleSuccessions(this.tables);
    this.tables.flush();
  }

  readonly counts: () => ChangeCounts = once(() => ({
    records: this.tables.journal.counts(this.settings.generation),
    copies: this.tables.touched.counts(),
  }));

  /** A change that is not listed cannot be undone. */
  addToHistory(label: ChangeLabel): void {
    const { journal, changes } = this.tables;
    const entry = { date: this.settings.modified, ...label, ...this.counts() };
    journal.dropUnaltered();
    changes.add(
      journal,
      entry,
      NEVER_UNDONE.includes(label.action) ? undefined : this.formerSettings,
    );
    changes.forgetAllBut(UNDO_DEPTH);
  }
}

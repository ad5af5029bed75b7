// A restituted book leaves the catalogue, and must stay on record. So when an import drops a copy
// that a person concluded to be looted or restituted, its last record is kept, for that copy alone.

import { groupBy, once } from '../../../base/collections.js';
import { dayOf } from '../../../base/dates.js';
import { messages } from '../../../base/messages/messages.js';
import { type BookFingerprint, bookFingerprint } from '../../../identity/fingerprints.js';
import type { MappedRecord } from '../../../mapping/statements/source.js';
import { type Audience, widestAudienceOf } from '../../../model/audience.js';
import type { LocatedFinding } from '../../../model/stored/located-finding.js';
import { DEPARTED_KEY, HOLDINGS_KEY } from '../../../model/stored/record-keys.js';
import { est } from '../../../model/vocabulary.js';
import type { Term } from '../../../rdf/terms.js';
import type { Transaction } from '../../../store/file/transaction.js';
import type { StoredRecord } from '../../../store/tables/records.js';
import { SharedNotes } from '../marc-records/shared-notes.js';
import type { ChangeInProgress, Follower, OverlaidKind } from '../source-kind.js';
import { storedFingerprint } from '../stored-fingerprint.js';
import { hasSurelyLeft } from './books.js';

const KEPT_FOR: readonly Term[] = [est.Spoliated, est.Restituted];

/** A copy with such a conclusion, as it was when the change first touched it. */
interface Concluded extends Released {
  readonly audience: Audience;
}

interface Released {
  readonly stored: StoredRecord;
  readonly edition: string;
}

class Departures implements Follower {
  private readonly tables: Transaction;
  private readonly notes: SharedNotes;
  private readonly concluded = new Map<string, Concluded>();
  /** By edition, its record as it was, for the copies that a record of holdings describes. */
  private readonly editions = new Map<string, StoredRecord>();
  /** By id, the records of holdings of those editions, as they were. */
  private readonly released = new Map<number, Released>();
  private readonly kept: string[] = [];
  private readonly assessed = once(() => {
    const linked = this.tables.assessments.linkedPaths();
    return new Set(linked.flat());
  });

  constructor(private readonly change: ChangeInProgress) {
    this.tables = change.tables;
    this.notes = new SharedNotes(change);
  }

  private noteHoldings(copy: string | undefined, id: number): void {
    if (!copy || this.assessed().size === 0 || this.released.has(id)) return;
    const edition = this.tables.items.editionOf(copy);
    if (this.assessed().has(edition))
      this.released.set(id, { edition, stored: this.tables.records.stored(id) });
  }

  onRelease({ edition, titles, copies }: BookFingerprint, id: number): void {
    const { records, descriptions, items } = this.tables;
    if (!edition) this.noteHoldings([...copies.keys()][0], id);
    if (titles.length > 0 && this.assessed().has(edition) && !this.editions.has(edition))
      this.editions.set(edition, records.stored(id));
    for (const path of copies.keys()) {
      if (!this.assessed().has(path) || this.concluded.has(path)) continue;
      const seen = descriptions
        .describe(path)
        .filter(({ p, o }) => p === est.currentConclusion && KEPT_FOR.includes(o))
        .reduce((all, { visibility }) => all | visibility, 0);
      if (!seen || items.find(path)?.hasDeparted) continue;
      const audience = widestAudienceOf(seen);
      this.concluded.set(path, {
        stored: records.stored(id),
        edition: items.editionOf(path),
        audience,
      });
    }
  }

  private isInCatalogue(edition: string): boolean {
    const describers = this.tables.records.describersOf(edition);
    return describers.some(({ key }) => !key.startsWith(DEPARTED_KEY));
  }

  /** The record that describes an edition, or that last did. */
  private recordOfEdition(edition: string): StoredRecord | undefined {
    const { records } = this.tables;
    const own = records.describersOf(edition).find(({ key }) => !key.startsWith(HOLDINGS_KEY));
    return this.editions.get(edition) ?? (own && records.stored(own.id));
  }

  /** The records of holdings that some editions had before this change. */
  private formerHoldingsOf(editions: readonly string[]): ReadonlyMap<string, Released[]> {
    const { records, holdingsRecords, journal } = this.tables;
    const untouched = holdingsRecords
      .ofEditions(editions)
      .filter(([, id]) => id <= journal.lastRecord && !this.released.has(id))
      .map(([edition, id]) => ({ edition, stored: records.stored(id) }));
    return groupBy([...untouched, ...this.released.values()], ({ edition }) => edition);
  }

  private async keep(
    path: string,
    { stored: last, edition, audience }: Concluded,
    formerHoldings: readonly Released[],
  ): Promise<void> {
    const { change, tables } = this;
    // The number of the change is not taken back with it, so it never names two departures.
    const when = {
      date: dayOf(change.settings.modified),
      change: tables.journal.change,
    };
    const mappedOf = (one: StoredRecord): MappedRecord =>
      change.mappedOf({ ...one, moved: undefined });
    const byItself = mappedOf(last);
    const ofEdition = byItself.kind === 'holdings' ? this.recordOfEdition(edition) : undefined;
    const siblings = formerHoldings.map((one) => one.stored);
    const stored = ofEdition ? this.notes.standingAlone(last, ofEdition, siblings) : last;
    const mapped = stored === last ? byItself : mappedOf(stored);
    const hasOwnEdition = ofEdition !== undefined || this.isInCatalogue(edition);
    const departure = { ...when, audience, hasOwnEdition };
    if (ofEdition && !tables.descriptions.has(`${edition}/left-${when.change}`))
      await change.put({ ...ofEdition, alias: undefined, departure });
    const paths = [...mapped.copies.keys()];
    const name = mapped.copies.get(path) ?? '';
    const copy = { path, name, rank: paths.indexOf(path), among: paths.length };
    await change.put({ ...stored, alias: undefined, departure: { ...departure, copy } });
    this.kept.push(path);
  }

  async afterImport(): Promise<void> {
    const { items, successions } = this.tables;
    // A copy that is kept is there again, and would pass for a twin of the next.
    const gone = [...this.concluded].filter(
      ([path]) =>
        !items.isPresent(path) &&
        !successions.successorOf(path) &&
        hasSurelyLeft(this.change, path),
    );
    if (gone.length === 0) return;
    const holdings = this.formerHoldingsOf(gone.map(([, { edition }]) => edition));
    for (const [path, concluded] of gone)
      await this.keep(path, concluded, holdings.get(concluded.edition) ?? []);
  }

  /** Drops the records whose copy came back or was removed, and moves an edition that is in use again. */
  async finish(): Promise<void> {
    const { records, descriptions } = this.tables;
    const all = Array.from(records.departed(), (row) => {
      const { edition, copies } = bookFingerprint(descriptions.withIds(row.descriptions));
      return { row, edition, copies: [...copies.keys()] };
    });
    const inUse = new Set(
      all.flatMap(({ copies }) => copies.map((path) => this.tables.items.editionOf(path))),
    );
    for (const { row, edition, copies } of all) {
      const stored = once(() => records.stored(row.id));
      const isSpent = copies.length === 0 && (!inUse.has(edition) || stored().departure?.copy);
      if (isSpent) this.change.remove([row]);
      else if (this.isInCatalogue(edition)) await this.giveOwnEdition(stored());
    }
  }

  private async giveOwnEdition(stored: StoredRecord): Promise<void> {
    if (!stored.departure) return;
    const departure = { ...stored.departure, hasOwnEdition: true };
    await this.change.put({ ...stored, departure }, stored.id);
  }

  findings(): LocatedFinding[] {
    // A record that is now read otherwise may no longer give the copy at all.
    const kept = this.kept.filter((path) => this.tables.items.isPresent(path));
    return kept.map((path) => {
      const { title, shelfmarks } = storedFingerprint(this.tables, path);
      const message = messages.update.copyKept({ copy: [...shelfmarks, title].join(', ') });
      return { rule: 'copy-kept', severity: 'warning', message, place: { file: '' }, path };
    });
  }
}

/** Its sources are records of other kinds, so the journal keeps them too. */
export const departedCopyKind: OverlaidKind = {
  storage: 'overlay',
  follow: (change) => new Departures(change),
};

// Hands a bibliographic record's notes and items to the copies in its records of holdings, whichever
// came first, and in whatever file.

import { cached, groupBy } from '../../../base/collections.js';
import { formatSettingsOf } from '../../../mapping/mapper.js';
import { KinFinder, type RecordOfHoldings } from '../../../mapping/marc21/holdings/kin.js';
import type { LocatedFinding } from '../../../model/stored/located-finding.js';
import { DEPARTED_KEY, HOLDINGS_KEY, ROW_KEY } from '../../../model/stored/record-keys.js';
import type { Kin, MarcRecord } from '../../../records/marc/record.js';
import type { StoredRecord } from '../../../store/tables/records.js';
import type { ChangeInProgress } from '../source-kind.js';
import { marcRecordFrom, storedMarcRecord } from './stored-form.js';

function recordOf({ source }: StoredRecord): MarcRecord {
  return marcRecordFrom(JSON.parse(source));
}

export class SharedNotes {
  /** What could be seen only once a record and its holdings were together. */
  readonly doubts: LocatedFinding[] = [];
  private readonly finderWith = cached((options) => {
    const { audiences, secret = '' } = this.change.settings;
    return new KinFinder(formatSettingsOf({ ...JSON.parse(options), audiences, secret }));
  });

  constructor(private readonly change: ChangeInProgress) {}

  private bookOf(edition: string): (StoredRecord & { key: string }) | undefined {
    const { records } = this.change.tables;
    const isBook = (key: string): boolean =>
      ![HOLDINGS_KEY, DEPARTED_KEY, ROW_KEY].some((other) => key.startsWith(other));
    const own = records.describersOf(edition).find(({ key }) => isBook(key));
    return own && { ...records.stored(own.id), key: own.key };
  }

  private withFinder(stored: StoredRecord): RecordOfHoldings {
    return { record: recordOf(stored), finder: this.finderWith(stored.options) };
  }

  /** One of a book's records of holdings, as a record that keeps what the book gave it. */
  standingAlone(
    own: StoredRecord,
    book: StoredRecord,
    holdings: readonly StoredRecord[],
  ): StoredRecord {
    const { record, finder } = this.withFinder(book);
    if (book.departure || !finder.hasAnythingToShare(record)) return own;
    const all = [own, ...holdings.filter(({ id }) => id !== own.id)];
    const shared = finder.shareOut(
      record,
      all.map((one) => this.withFinder(one)),
    );
    const { layout, ...lastKin } = shared.holdings[0] ?? {};
    const alone = { ...recordOf(own), ...(layout && { layout }), lastKin };
    return { ...own, source: JSON.stringify(storedMarcRecord(alone)) };
  }

  private deriveWith(stored: StoredRecord, kin: Kin | undefined): Promise<void> {
    return this.change.deriveAgainAs(stored, (source) => ({ ...source, kin }));
  }

  /** With `hasChanged`, its records may hold what they were given before. */
  private async shareOut(
    edition: string,
    ids: readonly number[],
    hasChanged: boolean,
  ): Promise<void> {
    const stored = this.bookOf(edition);
    const book = stored && recordOf(stored);
    const finder = stored && this.finderWith(stored.options);
    const shares = book && finder?.hasAnythingToShare(book);
    if (!shares && !hasChanged) return;
    const holdings = ids.map((id) => this.change.tables.records.stored(id));
    const own = (one: StoredRecord): RecordOfHoldings => this.withFinder(one);
    const shared =
      shares && holdings.length > 0 ? finder?.shareOut(book, holdings.map(own)) : undefined;
    for (const doubt of shared?.doubts ?? [])
      this.doubts.push({ ...doubt, place: { file: '' }, record: stored?.key });
    if (stored && shares) await this.deriveWith(stored, shared?.book);
    for (const [rank, one] of holdings.entries())
      await this.deriveWith(one, shared?.holdings[rank]);
  }

  /** `released` are those of the editions of which a record was replaced or removed. */
  async shareOutAll(editions: readonly string[], released: ReadonlySet<string>): Promise<void> {
    const rows = this.change.tables.holdingsRecords.ofEditions(editions);
    const byEdition = groupBy(rows, ([edition]) => edition);
    for (const edition of editions) {
      const ids = byEdition.get(edition)?.map(([, id]) => id) ?? [];
      if (ids.length > 0 || released.has(edition))
        await this.shareOut(edition, ids, released.has(edition));
    }
  }
}

import { tally } from '../base/collections.js';
import { messages } from '../base/messages/messages.js';
import { type Description, isItemPath } from '../model/description.js';
import { est } from '../model/vocabulary.js';
import { type FirstCopy, firstCopyOf } from './first-copy.js';
import { type BranchPlacing, partedBranches, placingsIn } from './parted-branches.js';
import type { DraftFinding, MappedRecord } from './statements/source.js';

/** What was read, whether it was imported, converted or validated. */
export interface ReadSummary {
  /** Records and spreadsheet rows, deletions included. */
  records: number;
  copies: number;
  /** How many of the records are authority records. */
  authorities: number;
  /** Records and files that could not be read. */
  skipped: number;
  /** Records by the profile that read them. */
  profiles: Record<string, number>;
  /** Item fields and subfields that no rule read, such as `941` or `995$o`. */
  unread: Record<string, number>;
}

/** Fewer copies than this may well all lack one. */
const FEWEST_TO_MISS_SHELFMARKS = 3;

/** Any library has some copies that are on order, or not yet shelved. */
const SHARE_WITH_NO_SHELFMARK = 0.25;

const FIRST_COPY = 'first ';
const PLACING = 'placing ';

/** A union catalogue often gives no shelfmark, but a copy that has a barcode should have one. */
function shelvingOf({ triples }: Description): 'shelved' | 'unshelved' | undefined {
  if (triples.some(({ p }) => p === est.shelfmark || p === est.url)) return 'shelved';
  return triples.some(({ p }) => p === est.barcode) ? 'unshelved' : undefined;
}

/** Counts in a form that threads can hand over and add up. */
export class Tally {
  readonly counts = new Map<string, number>();
  private hasFirstCopy = false;

  addRecord(record: MappedRecord, file = ''): void {
    const { kind, isDeleted, copies, profile, unread } = record;
    if (kind === 'library' || kind === 'departed') return;
    if (kind === 'bibliographic' && !isDeleted && file) tally(this.counts, `books ${file}`);
    if (kind === 'holdings') tally(this.counts, 'holdings');
    tally(this.counts, `held ${file}`, copies.size);
    if (copies.size === 0 && unread.length > 0) tally(this.counts, `local ${file}`);
    if (copies.size > 0 && !this.hasFirstCopy) this.addFirstCopy(record);
    this.addShelving(record, file);
    for (const placing of placingsIn(record))
      tally(this.counts, `${PLACING}${JSON.stringify([file, placing])}`);
    tally(this.counts, 'records');
    tally(this.counts, 'copies', copies.size);
    if (kind === 'authority') tally(this.counts, 'authorities');
    if (profile) tally(this.counts, `profile ${profile}`);
    for (const source of unread) tally(this.counts, `unread ${source}`);
  }

  private addShelving({ descriptions }: MappedRecord, file: string): void {
    for (const description of descriptions) {
      const shelving = isItemPath(description.path) && shelvingOf(description);
      if (shelving) tally(this.counts, `${shelving} ${file}`);
    }
  }

  /** It travels as the name of a count. Of those that are merged, the first stands. */
  private addFirstCopy(record: MappedRecord): void {
    this.hasFirstCopy = true;
    tally(this.counts, `${FIRST_COPY}${JSON.stringify(firstCopyOf(record) ?? {})}`);
  }

  firstCopy(): FirstCopy | undefined {
    const name = [...this.counts.keys()].find((one) => one.startsWith(FIRST_COPY));
    return name ? JSON.parse(name.slice(FIRST_COPY.length)) : undefined;
  }

  add(name: 'records' | 'skipped'): void {
    tally(this.counts, name);
  }

  merge(counts: ReadonlyMap<string, number>): void {
    for (const [name, count] of counts) tally(this.counts, name, count);
  }

  private filesOfBooks(): string[] {
    return [...this.counts.keys()]
      .filter((name) => name.startsWith('books '))
      .map((name) => name.slice('books '.length));
  }

  /** The files of records that gave no copy, with the reason. Holdings may be in another file. */
  copyless(): [file: string, finding: DraftFinding][] {
    if (this.counts.has('holdings')) return [];
    return this.filesOfBooks().flatMap((file): [string, DraftFinding][] => {
      if (this.counts.get(`held ${file}`)) return [];
      const message = this.counts.has(`local ${file}`)
        ? messages.reading.noKnownField
        : messages.reading.noItemField;
      return [[file, { rule: 'no-copy', severity: 'info', message }]];
    });
  }

  /** The files of records in which many copies lack a shelfmark, which shows that it was not found. */
  unshelved(): [file: string, finding: DraftFinding][] {
    return this.filesOfBooks().flatMap((file): [string, DraftFinding][] => {
      const all = this.counts.get(`held ${file}`) ?? 0;
      const hasSome = this.counts.has(`shelved ${file}`);
      const count = hasSome ? (this.counts.get(`unshelved ${file}`) ?? 0) : all;
      if (count < Math.max(FEWEST_TO_MISS_SHELFMARKS, all * SHARE_WITH_NO_SHELFMARK)) return [];
      const message =
        count === all
          ? messages.profileFindings.noneShelved({ count })
          : messages.profileFindings.manyUnshelved({ count, all });
      return [[file, { rule: 'no-shelfmarks', severity: 'info', message }]];
    });
  }

  /** The files that put the copies of one branch under several libraries. */
  parted(): [file: string, finding: DraftFinding][] {
    const placings = [...this.counts.keys()]
      .filter((name) => name.startsWith(PLACING))
      .map((name): [string, BranchPlacing] => JSON.parse(name.slice(PLACING.length)));
    return this.filesOfBooks().flatMap((file) => {
      const own = placings.filter(([other]) => other === file).map(([, placing]) => placing);
      return partedBranches(own).map((finding): [string, DraftFinding] => [file, finding]);
    });
  }

  summary(): ReadSummary {
    const of = (name: string): number => this.counts.get(name) ?? 0;
    const under = (prefix: string): Record<string, number> =>
      Object.fromEntries(
        [...this.counts].flatMap(([name, count]) =>
          name.startsWith(prefix) ? [[name.slice(prefix.length), count]] : [],
        ),
      );
    return {
      records: of('records'),
      copies: of('copies'),
      authorities: of('authorities'),
      skipped: of('skipped'),
      profiles: under('profile '),
      unread: under('unread '),
    };
  }
}

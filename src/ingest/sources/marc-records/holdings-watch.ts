// A record of holdings leaves its title and its notes to another record, which may come later, change or go.

import { cached } from '../../../base/collections.js';
import { messages } from '../../../base/messages/messages.js';
import type { BookFingerprint } from '../../../identity/fingerprints.js';
import { FROM, type Visibility } from '../../../model/audience.js';
import {
  capped,
  isItemPath,
  type PackedDescription,
  pack,
  unpack,
} from '../../../model/description.js';
import type { LocatedFinding } from '../../../model/stored/located-finding.js';
import { rdai, rdam } from '../../../model/vocabulary.js';
import { pathOf } from '../../../rdf/terms.js';
import type { ChangeInProgress, Follower, RecordBeingWritten } from '../source-kind.js';
import { storedFingerprint } from '../stored-fingerprint.js';
import { SharedNotes } from './shared-notes.js';

/** Follows the editions that one change touches, once the dataset has any holdings. */
export class HoldingsWatch implements Follower {
  private isNeeded: boolean;
  private readonly editions = new Set<string>();
  private readonly released = new Set<string>();
  private doubts: readonly LocatedFinding[] = [];

  constructor(private readonly change: ChangeInProgress) {
    this.isNeeded = change.tables.holdingsRecords.areThereAny();
  }

  private noteEdition(path: string | undefined): void {
    if (this.isNeeded && path) this.editions.add(path);
  }

  /** Who sees an edition's own record, if the dataset has it. */
  private audiencesOf(edition: string): Visibility | undefined {
    const records = this.change.tables.descriptions
      .storedAt(edition)
      .map(([, packed]) => unpack(packed));
    const own = records.filter((triples) => triples.some(({ p }) => p === rdam.title)).flat();
    return own.length > 0 ? own.reduce((all, { visibility }) => all | visibility, 0) : undefined;
  }

  /** The copies of a record that the library has suppressed are hidden with it. */
  beforeWriting({ kind, descriptions }: RecordBeingWritten): PackedDescription[] | undefined {
    if (kind === 'bibliographic') this.noteEdition(descriptions[0]?.path);
    if (kind !== 'holdings') return undefined;
    this.isNeeded = true;
    const copy = unpack(descriptions.find(({ path }) => isItemPath(path))?.triples ?? '');
    const edition = copy.find(({ p }) => p === rdai.edition)?.o;
    if (edition) this.noteEdition(pathOf(edition));
    const ceiling = (edition && this.audiencesOf(pathOf(edition))) || FROM.public;
    if (ceiling === FROM.public) return undefined;
    return descriptions.map(({ path, triples }) => ({
      path,
      triples: pack(capped(unpack(triples), ceiling)),
    }));
  }

  /** A record of holdings describes no edition, but its copies name one. */
  onRelease(book: BookFingerprint): void {
    if (!this.isNeeded) return;
    const [copy] = book.copies.keys();
    const edition = book.edition || (copy && this.change.tables.items.editionOf(copy));
    if (!edition) return;
    this.editions.add(edition);
    this.released.add(edition);
  }

  /** The index of their copies has the words of these editions as they no longer are. */
  async finish(): Promise<void> {
    if (this.editions.size === 0) return;
    const { holdingsRecords, items, descriptions } = this.change.tables;
    const toDerive: string[] = [];
    for (const path of holdingsRecords.copiesOf([...this.editions])) {
      const ceiling = this.audiencesOf(items.editionOf(path));
      const isPublic = descriptions.describe(path, 'public').length > 0;
      if (ceiling !== undefined && isPublic !== (ceiling === FROM.public)) toDerive.push(path);
      else this.change.indexAgain(path);
    }
    await this.change.deriveCopiesAgain(toDerive);
    const notes = new SharedNotes(this.change);
    await notes.shareOutAll([...this.editions], new Set(this.released));
    this.doubts = notes.doubts;
  }

  /** A note's $5, or a 361, may have made a copy of its own out of one that a record of holdings has. */
  private copiesCountedTwice(): LocatedFinding[] {
    const { tables } = this.change;
    const fingerprintOf = cached((path) => storedFingerprint(tables, path));
    // One with a barcode is an item that fits no holding.
    const beside = tables.holdingsRecords
      .copiesBeside([...this.editions])
      .filter((path) => !fingerprintOf(path).barcodes?.length);
    if (beside.length === 0) return [];
    const holdingOf = (path: string): string =>
      `${tables.items.editionOf(path)} ${fingerprintOf(path).library}`;
    const editions = beside.map((path) => tables.items.editionOf(path));
    const held = new Set(tables.holdingsRecords.copiesOf(editions).map(holdingOf));
    return beside
      .filter((path) => held.has(holdingOf(path)))
      .map((path) => ({
        rule: 'may-count-twice',
        severity: 'warning',
        message: messages.update.copyBesideHoldings,
        place: { file: '' },
        path,
        record: tables.records.describersOf(path)[0]?.key,
      }));
  }

  findings(): LocatedFinding[] {
    if (!this.isNeeded) return [];
    const { tables, settings } = this.change;
    const untitled = tables.holdingsRecords.withoutEdition(settings.generation).map(
      (record): LocatedFinding => ({
        rule: 'copy-without-record',
        severity: 'warning',
        message: messages.update.copyWithoutRecord,
        place: { file: '' },
        record,
      }),
    );
    return [...untitled, ...this.doubts, ...this.copiesCountedTwice()];
  }
}

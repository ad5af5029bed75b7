// Where copies are in records of holdings, their notes and their items stay in the bibliographic
// record. This works out which goes where, once all the records are at hand.

import { isDeepStrictEqual } from 'node:util';
import { groupBy } from '../../../base/collections.js';
import type { Field, Kin, MarcRecord } from '../../../records/marc/record.js';
import { type ProfileChooser, profileChooser } from '../../profiles/choose-profile.js';
import { libraryNotKnown, type ProfiledRecord, theOnly } from '../../profiles/field-group.js';
import type { FormatSettings } from '../../statements/format.js';
import type { DraftFinding } from '../../statements/source.js';
import { copiesIn, type HeldCopy } from '../copies.js';
import { describesSerial, profiled } from '../profiled.js';
import { isCommitment } from '../provenance.js';
import { codeIn } from '../ties/citations.js';
import { notesOnCopies } from '../ties/tie-notes.js';
import { NO_TIE, Ties } from '../ties/ties.js';
import { placeOf } from './holding-finder.js';

/** Nothing is published from here, so no path is needed. */
const NO_IDENTITY = { recordPath: '' };

/** Each record is read with the options of its own import, which its `finder` has. */
export interface RecordOfHoldings {
  readonly record: MarcRecord;
  readonly finder: KinFinder;
}

interface SharedKin {
  readonly book: Kin;
  /** In the order in which they were given. */
  readonly holdings: Kin[];
}

export interface SharedOut extends SharedKin {
  /** For the notes whose $5 may be the code of these copies, which only the user can say. */
  readonly doubts: DraftFinding[];
}

export class KinFinder {
  private readonly chooseProfile: ProfileChooser;

  constructor(private readonly settings: FormatSettings) {
    this.chooseProfile = profileChooser(settings.profile, 'marc21');
  }

  private contextOf(source: MarcRecord, kin?: Kin): ProfiledRecord {
    const { settings } = this;
    const plain = profiled({ ...source, kin }, settings, this.chooseProfile);
    return { ...plain, settings, identity: NO_IDENTITY };
  }

  /** The ranks and the places of the items that name where they stand. */
  private placedItems(book: MarcRecord): { rank: number; field: Field; place: string }[] {
    const profile = this.chooseProfile(book, false);
    return book.fields.flatMap((field, rank) => {
      const place = profile.copyFields[field.tag]?.isItem && placeOf(field, profile);
      return place ? { rank, field, place } : [];
    });
  }

  hasAnythingToShare(book: MarcRecord): boolean {
    if (!book.isMarc21) return false;
    return this.placedItems(book).length > 0 || notesOnCopies(this.contextOf(book)).length > 0;
  }

  /** An item goes to the one record of holdings that stands where it does, or to a book's only one. */
  private sharedItems(book: MarcRecord, holdings: readonly RecordOfHoldings[]): SharedKin {
    const placesOf = ({ record, finder }: RecordOfHoldings): (string | undefined)[] =>
      record.fields.map((field) => placeOf(field, finder.chooseProfile(record, false)));
    const places = new Map(holdings.map((one) => [one, placesOf(one)]));
    const fallback = describesSerial(book) ? undefined : theOnly(holdings);
    const takerOf = (place: string): RecordOfHoldings | undefined =>
      theOnly(holdings.filter((one) => places.get(one)?.includes(place))) ?? fallback;
    const byTaker = groupBy(this.placedItems(book), ({ place }) => takerOf(place));
    const itemsOf = (taker: RecordOfHoldings) => byTaker.get(taker) ?? [];
    return {
      book: { itemsGiven: holdings.flatMap(itemsOf).map(({ rank }) => rank) },
      holdings: holdings.map((one) => {
        const itemsTaken = itemsOf(one).map(({ field }) => field);
        return itemsTaken.length > 0 ? { itemsTaken, layout: book.layout } : {};
      }),
    };
  }

  shareOut(book: MarcRecord, holdings: readonly RecordOfHoldings[]): SharedOut {
    const items = this.sharedItems(book, holdings);
    const context = this.contextOf(book, items.book);
    const copiesOf = (one: ProfiledRecord): HeldCopy[] =>
      copiesIn(one, describesSerial(one.record)).copies;
    const contexts = holdings.map(({ record, finder }, rank) =>
      finder.contextOf(record, items.holdings[rank]),
    );
    const elsewhere = contexts.map(copiesOf);
    // A note is read with the profile of the record that takes it, which may not hide what the book's own does.
    const isReadAlike = ({ tag }: Field): boolean =>
      contexts.every(({ profile }) =>
        isDeepStrictEqual(profile.fields[tag], context.profile.fields[tag]),
      );
    const all = elsewhere.flat();
    const ofHoldings = contexts.flatMap(({ record }) => record.fields);
    const ties = new Ties([...copiesOf(context), ...all], context, ofHoldings);
    const tied = notesOnCopies(context)
      .map((field) => ({
        field,
        rank: context.record.fields.indexOf(field),
        ...(isReadAlike(field) ? ties.tie(field, isCommitment(field)) : NO_TIE),
      }))
      .sort((a, b) => a.rank - b.rank);
    const isGiven = ({ copies }: { copies: readonly HeldCopy[] }): boolean =>
      copies.length > 0 && copies.every((copy) => all.includes(copy));
    const takenBy = (own: readonly HeldCopy[]): Kin['notesTaken'] =>
      tied.flatMap(({ field, copies, isInferred = false }) =>
        copies
          .filter((copy) => own.includes(copy))
          .map((copy) => ({ copy: own.indexOf(copy), field, isInferred })),
      );
    const loose = tied.filter(({ copies }) => copies.length === 0);
    const inDoubt = loose.filter(({ field }) => ties.isCodeInDoubt(field));
    return {
      doubts: inDoubt.map(({ field }) => libraryNotKnown(field, codeIn(field))),
      book: {
        ...items.book,
        notesGiven: tied.filter(isGiven).map(({ rank }) => rank),
        notesLoose: loose.map(({ rank }) => rank),
        notesInDoubt: inDoubt.map(({ rank }) => rank),
      },
      holdings: elsewhere.map((own, rank) => ({
        ...items.holdings[rank],
        notesTaken: takenBy(own) ?? [],
      })),
    };
  }
}

// What a record cannot tell by itself, learnt from its file and kept with it.

import { once } from '../../../base/collections.js';
import { createMapper, formatSettingsOf } from '../../../mapping/mapper.js';
import { marc21Format } from '../../../mapping/marc21/format.js';
import { KinFinder } from '../../../mapping/marc21/holdings/kin.js';
import { profileChooser } from '../../../mapping/profiles/choose-profile.js';
import { type Survey, surveyRecords } from '../../../mapping/profiles/survey.js';
import type { Format } from '../../../mapping/statements/format.js';
import type { DraftFinding, MappingSettings } from '../../../mapping/statements/source.js';
import { unimarcFormat } from '../../../mapping/unimarc/format.js';
import type { RawRecord } from '../../../records/marc/cutting.js';
import {
  isHoldingsRecord,
  mayBeHoldings,
  parentAmong,
} from '../../../records/marc/holdings-link.js';
import type { Field, ItemLayout, Kin, MarcRecord } from '../../../records/marc/record.js';
import { haveOneNumber } from '../../../records/marc/versions.js';
import { parseRecord, type RawBatch } from '../../../records/read.js';

/** It travels with a batch, to whichever thread parses it. */
export interface Habits {
  readonly notKeys: readonly string[];
  readonly layout: ItemLayout | undefined;
  /** By the rank of a record of holdings. */
  readonly parents: Map<number, MarcRecord['parent']>;
  readonly kin: Map<number, Kin>;
}

export interface SurveyedBatch {
  readonly raw: RawBatch;
  readonly habits: Habits;
}

/** The survey reads this much of the start of a file. */
const SAMPLE_RECORDS = 200;
const SAMPLE_BYTES = 2_000_000;
/** A file may start with its e-books. Where a sample shows no copy, one so many times as long is taken, once. */
const LONGER_SAMPLE = 10;

export const MARC_FORMATS: readonly Format<MarcRecord>[] = [unimarcFormat, marc21Format];

function recordIn(batch: RawBatch, raw: RawRecord | undefined): MarcRecord | undefined {
  const parsed = raw && parseRecord(batch, raw);
  return parsed?.kind === 'record' ? parsed.record : undefined;
}

export function withHabits(record: MarcRecord, rank: number, habits: Habits): MarcRecord {
  const { notKeys, layout, parents, kin } = habits;
  const parent = parents.get(rank);
  if (parent) record.parent = parent;
  if (notKeys.length > 0) record.notKeys = notKeys;
  const isLaidOut = ({ tag }: Field): boolean => tag === layout?.tag || tag === layout?.holdingTag;
  if (layout && record.fields.some(isLaidOut)) record.layout = layout;
  if (kin.has(rank)) record.kin = kin.get(rank);
  return record;
}

/** A record of a batch that has not gone on yet. */
interface Member {
  readonly rank: number;
  readonly batch: SurveyedBatch;
  readonly record: () => MarcRecord | undefined;
}

function withOwnHabits({ rank, batch, record }: Member): MarcRecord[] {
  const parsed = record();
  return parsed ? [withHabits(parsed, rank, batch.habits)] : [];
}

/**
 * Takes the batches of one file. It holds back the first few until they have been surveyed, and
 * later those in which the holdings of a record may still go on.
 */
export class FileSurvey {
  readonly findings: DraftFinding[] = [];
  private readonly unsurveyed: RawBatch[] = [];
  private readonly waiting: SurveyedBatch[] = [];
  private found: Survey | undefined;
  private scale = 1;
  private lastBook: Member | undefined;
  private bookBefore: Member | undefined;
  /** The records of holdings that follow the last book and name it. */
  private holdings: Member[] = [];
  private isBookOpen = false;
  private readonly kinFinder = once(() => new KinFinder(formatSettingsOf(this.settings)));

  constructor(
    private readonly settings: MappingSettings,
    private readonly knownLayout: () => ItemLayout | undefined,
  ) {}

  private survey(): Survey {
    const { profile } = this.settings;
    const choosers = {
      unimarc: profileChooser(profile, 'unimarc'),
      marc21: profileChooser(profile, 'marc21'),
    };
    const sample = this.unsurveyed
      .flatMap((batch) => batch.records.map((raw) => [batch, raw] as const))
      .slice(0, SAMPLE_RECORDS * this.scale)
      .flatMap(([batch, raw]) => recordIn(batch, raw) ?? [])
      .map(
        (record) =>
          [record, choosers[record.isMarc21 ? 'marc21' : 'unimarc'](record, false)] as const,
      );
    const mapper = once(() => createMapper(this.settings, MARC_FORMATS));
    return surveyRecords(sample, {
      unreadIn: (record) => mapper()(record).unread,
      isProfileGiven: typeof profile === 'string' || profile?.copyFields !== undefined,
      knownLayout: this.knownLayout,
    });
  }

  /** Nothing while more of the file should be waited for. */
  private surveyIfReady(hasEnded: boolean): Survey | undefined {
    if (!hasEnded && !this.isSampleWhole()) return undefined;
    const found = this.survey();
    const hasMore = !hasEnded || this.unsurveyedRecords().length > SAMPLE_RECORDS;
    if (!found.hasCopies && hasMore && this.scale === 1) {
      this.scale = LONGER_SAMPLE;
      return this.surveyIfReady(hasEnded);
    }
    this.findings.push(...found.findings);
    return found;
  }

  /** Shares the last book's notes and items out among the holdings that followed it. */
  private closeBook(): void {
    const { lastBook, holdings } = this;
    this.isBookOpen = false;
    if (!lastBook || holdings.length === 0) return;
    this.holdings = [];
    const [book] = withOwnHabits(lastBook);
    if (!book || !this.kinFinder().hasAnythingToShare(book)) return;
    // The parts of a long record are told by their copies, so they keep them until they are joined.
    if (haveOneNumber(book, this.bookBefore?.record())) return;
    const finder = this.kinFinder();
    const following = holdings.flatMap(withOwnHabits).map((record) => ({ record, finder }));
    const shared = finder.shareOut(book, following);
    lastBook.batch.habits.kin.set(lastBook.rank, shared.book);
    for (const [at, { rank, batch }] of holdings.entries())
      batch.habits.kin.set(rank, shared.holdings[at] ?? {});
  }

  private follow(batch: SurveyedBatch, raw: RawRecord): void {
    const member = { rank: raw.number, batch, record: once(() => recordIn(batch.raw, raw)) };
    const record = mayBeHoldings(raw.bytes) ? member.record() : undefined;
    const book = record && isHoldingsRecord(record) && this.lastBook?.record();
    const parent = book ? parentAmong(record, book) : undefined;
    if (parent) batch.habits.parents.set(raw.number, parent);
    if (parent && this.isBookOpen) this.holdings.push(member);
    else this.closeBook();
    if (book) return;
    this.bookBefore = this.lastBook;
    this.lastBook = member;
    this.isBookOpen = true;
  }

  private unsurveyedRecords(): RawRecord[] {
    return this.unsurveyed.flatMap((one) => one.records);
  }

  private isSampleWhole(): boolean {
    const records = this.unsurveyedRecords();
    const bytes = records.reduce((sum, raw) => sum + raw.bytes.length, 0);
    return records.length >= SAMPLE_RECORDS * this.scale || bytes >= SAMPLE_BYTES * this.scale;
  }

  /** With no batch, the file has ended. Returns those that can go on. */
  take(next?: RawBatch): SurveyedBatch[] {
    if (next) this.unsurveyed.push(next);
    this.found ??= this.surveyIfReady(!next);
    if (!this.found) return [];
    const { notKeys, layout } = this.found;
    for (const raw of this.unsurveyed.splice(0)) {
      const batch = { raw, habits: { notKeys, layout, parents: new Map(), kin: new Map() } };
      this.waiting.push(batch);
      for (const record of raw.records) this.follow(batch, record);
    }
    if (!next) this.closeBook();
    const open = this.isBookOpen && this.lastBook ? this.waiting.indexOf(this.lastBook.batch) : -1;
    return this.waiting.splice(0, open < 0 ? this.waiting.length : open);
  }
}

// UNIMARC and MARC 21 records, in any of their syntaxes.

import { once } from '../../../base/collections.js';
import type { Wording } from '../../../base/language.js';
import { messages } from '../../../base/messages/messages.js';
import type { DraftFinding, MappingSettings } from '../../../mapping/statements/source.js';
import type { RawRecord } from '../../../records/marc/cutting.js';
import type { ItemLayout, MarcRecord } from '../../../records/marc/record.js';
import {
  isCorrection,
  joinParts,
  revisionOf,
  systemNumberOf,
} from '../../../records/marc/versions.js';
import { type FileContent, parseRecord, positionOf, type RawBatch } from '../../../records/read.js';
import {
  type Batch,
  batchesOf,
  type Entry,
  findingEntry,
  type UnparsedBatch,
  unreadableEntry,
} from '../entries.js';
import type { Destination, FileAccount, RecordedKind, SourceReader } from '../source-kind.js';
import { FileSurvey, MARC_FORMATS, type SurveyedBatch, withHabits } from './file-habits.js';
import { HoldingsWatch } from './holdings-watch.js';
import { marcRecordFrom, storedMarcRecord, withoutAsRead } from './stored-form.js';

interface MarcBatch extends UnparsedBatch, SurveyedBatch {}

const LAYOUT_KEY = ',"layout":{';

class MarcReader implements SourceReader {
  private survey: FileSurvey | undefined;

  private readonly knownLayout = once((): ItemLayout | undefined => {
    const source = this.destination?.records.recentSourceWith(this.settings.catalogue, LAYOUT_KEY);
    return source && JSON.parse(source).layout;
  });

  constructor(
    private readonly settings: MappingSettings,
    private readonly destination: Destination | undefined,
  ) {}

  claims({ kind }: FileContent): 'sure' | undefined {
    return kind === 'raw' ? 'sure' : undefined;
  }

  private *surveyed(survey: FileSurvey, file: string, raw?: RawBatch): Iterable<Batch> {
    for (const batch of survey.take(raw)) yield { sourceKind: 'marc', file, ...batch };
    yield* batchesOf(survey.findings.splice(0).map((finding) => findingEntry(finding, { file })));
  }

  *read(content: FileContent, account: FileAccount): Iterable<Batch> {
    if (content.kind !== 'raw') return;
    account.entries += content.records.length;
    this.survey ??= new FileSurvey(this.settings, this.knownLayout);
    yield* this.surveyed(this.survey, account.file, content);
  }

  *endFile({ file }: FileAccount): Iterable<Batch> {
    if (this.survey) yield* this.surveyed(this.survey, file);
    this.survey = undefined;
  }
}

function damage(repair: Wording): DraftFinding {
  const message = messages.reading.recordDamaged({ repair });
  return { rule: 'damaged-record', severity: 'warning', message };
}

function marcEntry({ file, raw: batch, habits }: MarcBatch, raw: RawRecord): Entry {
  const place = { file, position: positionOf(batch, raw) };
  const parsed = parseRecord(batch, raw);
  if (parsed.kind === 'unreadable') return unreadableEntry(parsed.reason, place);
  if (parsed.kind === 'deletion') return { ...parsed, place };
  const source = withHabits(parsed.record, raw.number, habits);
  const findings = parsed.repairs.map(damage);
  return { kind: 'source', place, source, findings, alias: parsed.alias };
}

export const marcRecordKind: RecordedKind<MarcRecord> = {
  storage: 'record',
  name: 'marc',
  open: (_, settings) => (destination) => new MarcReader(settings, destination),
  // One at a time, so that each is garbage before the next is parsed.
  *parse(batch: MarcBatch) {
    for (const raw of batch.raw.records) yield marcEntry(batch, raw);
  },
  knownBy: 'book',
  isCatalogued: true,
  versions: {
    versionOf: (record) => ({
      revision: revisionOf(record),
      isCorrection: isCorrection(record),
      ownNumber: systemNumberOf(record),
    }),
    join: joinParts,
  },
  storedForm: { write: storedMarcRecord, read: marcRecordFrom },
  contentOf: (_, text) => withoutAsRead(text),
  keepsLatestForm: true,
  formats: MARC_FORMATS,
  follow: (change) => new HoldingsWatch(change),
};

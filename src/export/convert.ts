import { checkedChoice, EstampilleError } from '../base/errors.js';
import { type Job, runJob } from '../base/jobs.js';
import { inEachLanguage, type Language } from '../base/language.js';
import { entriesOf, openInputs } from '../ingest/pipeline/read.js';
import type { Batch } from '../ingest/sources/entries.js';
import type { ReadOptions } from '../ingest/sources/read-options.js';
import { mapperFor } from '../ingest/sources/registry.js';
import type { Mapper } from '../mapping/mapper.js';
import { isLocalPath, sealedSegments } from '../mapping/statements/sealing.js';
import type { MappedRecord, MappingSettings } from '../mapping/statements/source.js';
import { type ReadSummary, Tally } from '../mapping/tally.js';
import { type Audience, checkedAudience } from '../model/audience.js';
import type { LocatedFinding } from '../model/stored/located-finding.js';
import { checkedBase, DEFAULT_BASE } from '../rdf/iri.js';
import type { Input } from '../records/bytes/input.js';
import { readAsStaff } from '../store/reader.js';
import {
  type Finding,
  findingIn,
  findingsOfWholeFiles,
  isUnreadable,
  locate,
  locationOf,
} from '../validation/findings.js';
import { RDF_FORMATS, type RdfFormat, resourceWriter, Written } from './formats.js';
import { HeldAuthorities } from './held-authorities.js';
import { KeyWatch, PASSING_SECRET } from './key-watch.js';
import { type OutputSettings, RecordWriter, type WrittenBatch } from './record-writer.js';

export interface ConvertOptions extends ReadOptions {
  /** `nt` by default. */
  readonly to?: RdfFormat | undefined;
  /** `public` by default. */
  readonly audience?: Audience | undefined;
  readonly base?: string | undefined;
  /** A dataset whose secret is used, so that hidden keys give the IRIs that they have there. */
  readonly db?: string | undefined;
  readonly language?: Language | undefined;
  /**
   * Told of each record that is damaged or cannot be read. Without it, an unreadable record
   * makes the stream end in an error, after all the others have been written.
   */
  readonly onFinding?: ((finding: Finding) => void) | undefined;
  readonly onProgress?: ((read: ReadSummary) => void) | undefined;
}

type ConvertSettings = MappingSettings & OutputSettings;

interface Converted extends WrittenBatch {
  readonly findings: LocatedFinding[];
  readonly counts: Map<string, number>;
  readonly file: string;
  /** The numbers of the records whose IRIs are made from them. */
  readonly localKeys: string[];
  readonly usedSecret: boolean;
}

/** Its IRI is made from a number that only its own catalogue keeps unique. */
function hasLocalKey({ kind, isKeyless, descriptions }: MappedRecord): boolean {
  return kind === 'bibliographic' && !isKeyless && isLocalPath(descriptions[0]?.path ?? '');
}

function convertBatch(batch: Batch, map: Mapper, writer: RecordWriter): Converted {
  const tally = new Tally();
  const findings: LocatedFinding[] = [];
  const localKeys: string[] = [];
  let usedSecret = false;
  for (const entry of entriesOf(batch)) {
    if (entry.kind === 'finding') findings.push(locate(entry.finding, entry.place));
    if (entry.kind !== 'source') continue;
    const mapped = map(entry.source);
    tally.addRecord(mapped, entry.place.file);
    for (const finding of entry.findings.concat(mapped.findings))
      findings.push(locate(finding, entry.place, mapped));
    if (hasLocalKey(mapped)) localKeys.push(mapped.key);
    usedSecret ||= [...mapped.copies.keys()].some((path) => sealedSegments(path).length > 0);
    writer.write(mapped);
  }
  const file = 'file' in batch ? batch.file : '';
  return { ...writer.take(), findings, counts: tally.counts, file, localKeys, usedSecret };
}

export const convertJob: Job<ConvertSettings, Batch, Converted> = {
  module: 'dist/export/convert.js',
  name: 'convertJob',
  transfer: ({ bytes }) => bytes,
  start(settings) {
    const map = mapperFor(settings);
    const writer = new RecordWriter(settings);
    return (batch) => convertBatch(batch, map, writer);
  },
};

/** Leaves out of a batch the shared resources that were already written. */
function withoutRepeats({ bytes, shared }: Converted, written: Written): Uint8Array {
  let kept = 0;
  let from = 0;
  for (const [key, [start, end]] of shared) {
    if (written.add(key)) continue;
    bytes.copyWithin(kept, from, start);
    kept += start - from;
    from = end;
  }
  bytes.copyWithin(kept, from);
  return bytes.subarray(0, kept + bytes.length - from);
}

function secretOf(db: string | undefined): string | undefined {
  return db ? readAsStaff(db, ({ settings }) => settings.secret) : undefined;
}

/** Tells the caller what is found as a conversion goes. */
class ConversionReport {
  private readonly tally = new Tally();
  private readonly keys = new KeyWatch();
  private firstUnreadable: LocatedFinding | undefined;

  /** With no lasting secret, the first IRI that rests on one is warned of. */
  constructor(
    private readonly options: ConvertOptions,
    private mustWarnOfSecret: boolean,
  ) {}

  private report(finding: LocatedFinding): void {
    if (isUnreadable(finding)) {
      this.tally.add('skipped');
      this.firstUnreadable ??= finding;
    }
    this.options.onFinding?.(findingIn(this.options.language ?? 'en', finding));
  }

  add({ findings, localKeys, file, usedSecret, counts }: Converted): void {
    for (const finding of findings) this.report(finding);
    if (usedSecret && this.mustWarnOfSecret) {
      this.report(PASSING_SECRET);
      this.mustWarnOfSecret = false;
    }
    for (const finding of this.keys.repeats(localKeys, file)) this.report(finding);
    this.tally.merge(counts);
    this.options.onProgress?.(this.tally.summary());
  }

  addFindingsOfWholeFiles(): void {
    for (const finding of findingsOfWholeFiles(this.tally)) this.report(finding);
  }

  /** A caller who hears of no finding must still learn that a record was skipped. */
  failIfUnheard(): void {
    const first = this.firstUnreadable;
    if (!first || this.options.onFinding) return;
    const wording = inEachLanguage(
      (language) =>
        `${locationOf(findingIn(language, first), language)}: ${first.message[language]}`,
    );
    throw new EstampilleError('data', wording);
  }
}

/** As `convert`, in UTF-8. Each chunk ends with a whole resource. */
export async function* convertToBytes(
  inputs: readonly Input[],
  options: ConvertOptions,
): AsyncIterable<Uint8Array> {
  const to = checkedChoice('to', options.to ?? 'nt', RDF_FORMATS);
  const audience = checkedAudience(options.audience ?? 'public');
  const base = checkedBase(options.base ?? DEFAULT_BASE);
  const secret = secretOf(options.db) ?? options.secret;
  const { settings, batches } = await openInputs(inputs, { ...options, secret });
  const { head, separator, tail } = resourceWriter(to, base);
  const report = new ConversionReport(options, !secret);
  const written = new Written();
  let isEmpty = true;
  function* chunkOf(bytes: Uint8Array): Iterable<Uint8Array> {
    if (bytes.length === 0) return;
    yield isEmpty ? Buffer.concat([Buffer.from(head), bytes.subarray(separator.length)]) : bytes;
    isEmpty = false;
  }
  const held = new HeldAuthorities();
  try {
    const output = { ...settings, to, audience, base };
    for await (const converted of runJob(convertJob, output, batches())) {
      report.add(converted);
      held.add(converted.agents);
      yield* chunkOf(withoutRepeats(converted, written));
    }
    report.addFindingsOfWholeFiles();
    for (const text of held.release()) yield* chunkOf(Buffer.from(text));
  } finally {
    held.close();
  }
  yield Buffer.from((isEmpty ? head : '') + tail);
  report.failIfUnheard();
}

/** Turns records into RDF as a stream of text, with no dataset and no validation. */
export async function* convert(
  inputs: readonly Input[],
  options: ConvertOptions = {},
): AsyncIterable<string> {
  const decoder = new TextDecoder();
  for await (const bytes of convertToBytes(inputs, options)) yield decoder.decode(bytes);
}

import { EstampilleError } from '../../base/errors.js';
import { type Job, runJob } from '../../base/jobs.js';
import type { Language } from '../../base/language.js';
import { messages } from '../../base/messages/messages.js';
import type { Mapper } from '../../mapping/mapper.js';
import { FIELDS_INFERRED } from '../../mapping/profiles/survey.js';
import type { TableReading } from '../../mapping/register/table-reading.js';
import type { MappedRecord, MappingSettings } from '../../mapping/statements/source.js';
import { type ReadSummary, Tally } from '../../mapping/tally.js';
import { type Audience, checkedAudience, ONLY } from '../../model/audience.js';
import type { LocatedFinding } from '../../model/stored/located-finding.js';
import {
  type Input,
  listFiles,
  type OpenableFile,
  openBytes,
  readWhole,
} from '../../records/bytes/input.js';
import { MEGABYTE } from '../../records/bytes/limits.js';
import { checkRecord } from '../../validation/check-record.js';
import { coreFindings, countLackingCore } from '../../validation/core-elements.js';
import {
  type Finding,
  findingIn,
  findingsOfWholeFiles,
  isUnreadable,
  locate,
} from '../../validation/findings.js';
import { checkRdf, RDF_BYTES, rdfMediaType } from '../../validation/rdf-files.js';
import { entriesOf, openInputs } from '../pipeline/read.js';
import type { Batch, Entry } from '../sources/entries.js';
import type { ReadOptions } from '../sources/read-options.js';
import { mapperFor } from '../sources/registry.js';

/** How much is checked, and for whom. */
interface Level {
  readonly audience: Audience;
  readonly core: boolean | undefined;
}

/** Below `staff`, findings are those of what the audience sees, and quote nothing else. */
function asSeenBy(audience: Audience, mapped: MappedRecord): MappedRecord {
  if (audience === 'staff') return mapped;
  const descriptions = mapped.descriptions.map(({ path, triples }) => ({
    path,
    triples: triples
      .filter(({ visibility }) => visibility & ONLY[audience])
      .map((triple) => ({ ...triple, origin: { ...triple.origin, value: undefined } })),
  }));
  return {
    ...mapped,
    descriptions,
    findings: [],
    copies: new Map(Array.from(mapped.copies.keys(), (path) => [path, path])),
  };
}

async function findingsOfEntry(
  entry: Entry,
  { map, audience, core, tally }: Level & { map: Mapper; tally: Tally },
): Promise<LocatedFinding[]> {
  if (entry.kind === 'deletion') {
    tally.add('records');
    return [];
  }
  if (entry.kind === 'finding') {
    // Its message quotes the fields.
    if (audience !== 'staff' && entry.finding.rule === FIELDS_INFERRED) return [];
    const value = audience === 'staff' ? entry.finding.value : undefined;
    return [locate({ ...entry.finding, value }, entry.place)];
  }
  const mapped = map(entry.source);
  tally.addRecord(mapped, entry.place.file);
  const seen = asSeenBy(audience, mapped);
  if (core) countLackingCore(seen, tally.counts);
  return checkRecord(seen, entry.findings, entry.place, audience);
}

export const validateJob: Job<
  MappingSettings & Level,
  Batch,
  { findings: LocatedFinding[]; counts: Map<string, number> }
> = {
  module: 'dist/ingest/operations/validate.js',
  name: 'validateJob',
  start(settings) {
    const map = mapperFor(settings);
    return async (batch) => {
      const context = { map, audience: settings.audience, core: settings.core, tally: new Tally() };
      const findings: LocatedFinding[][] = [];
      for (const entry of entriesOf(batch)) findings.push(await findingsOfEntry(entry, context));
      return { findings: findings.flat(), counts: context.tally.counts };
    };
  },
};

/** Reads a file whole if it is RDF, and otherwise gives it back as an input for the readers. */
async function sortFile(
  file: OpenableFile,
): Promise<{ rdf: Buffer; format: string } | { input: Input }> {
  const stream = await openBytes(file).catch(() => undefined);
  const format = stream && rdfMediaType(stream.head.toString());
  if (!stream || !format) {
    // A regular file is opened again in its turn, so that a long list does not hold them all open.
    if (stream && !file.isRegular) return { input: { name: file.name, content: stream.chunks } };
    if (stream) await readWhole(stream, 0);
    return { input: file.isRegular ? file.name : { name: file.name, content: file.open() } };
  }
  const rdf = await readWhole(stream, RDF_BYTES);
  if (rdf) return { rdf, format };
  const megabytes = RDF_BYTES / MEGABYTE;
  throw new EstampilleError('call', messages.reading.rdfTooLarge({ file: file.name, megabytes }));
}

export async function checkInputs(
  inputs: readonly Input[],
  options: ValidateOptions,
): Promise<{ findings: LocatedFinding[]; summary: ReadSummary; tables: TableReading[] }> {
  const findings: LocatedFinding[] = [];
  const tally = new Tally();
  const records: Input[] = [];
  for (const file of await listFiles(inputs)) {
    const sorted = await sortFile(file);
    if ('input' in sorted) records.push(sorted.input);
    else {
      const found = await checkRdf(file.name, sorted.rdf, sorted.format);
      for (const finding of found.findings) findings.push(finding);
      tally.merge(new Map([['copies', found.copies]]));
    }
  }
  const { settings, batches, files } = await openInputs(records, options);
  for await (const result of runJob(
    validateJob,
    { ...settings, audience: checkedAudience(options.audience ?? 'staff'), core: options.core },
    batches(),
  )) {
    for (const finding of result.findings) findings.push(finding);
    tally.merge(result.counts);
  }
  findings.push(...findingsOfWholeFiles(tally), ...coreFindings(tally.counts));
  // The reading of a table quotes its cells.
  const isStaff = (options.audience ?? 'staff') === 'staff';
  return {
    findings,
    tables: isStaff ? files.flatMap((file) => file.tables) : [],
    summary: { ...tally.summary(), skipped: findings.filter(isUnreadable).length },
  };
}

export interface ValidateOptions extends ReadOptions {
  /** `staff` by default. */
  readonly audience?: Audience | undefined;
  /** Also counts the copies of records and registers that lack each core element of RDA-FR. */
  readonly core?: boolean | undefined;
  /** Of the messages. English by default. */
  readonly language?: Language | undefined;
}

/** Checks records, registers or RDF files against the shapes. Nothing is stored. */
export async function validate(
  inputs: readonly Input[],
  options: ValidateOptions = {},
): Promise<ReadSummary & { findings: Finding[] }> {
  const { findings, summary } = await checkInputs(inputs, options);
  return {
    ...summary,
    findings: findings.map((finding) => findingIn(options.language ?? 'en', finding)),
  };
}

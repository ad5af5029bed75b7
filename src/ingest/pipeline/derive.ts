// The second and third steps: a source is mapped to triples, and those are validated.

import { cached, extended } from '../../base/collections.js';
import type { Job } from '../../base/jobs.js';
import type { Mapper } from '../../mapping/mapper.js';
import type {
  MappedRecord,
  MappingSettings,
  RecordKind,
  Source,
} from '../../mapping/statements/source.js';
import { Tally } from '../../mapping/tally.js';
import { isSharedPath, type PackedDescription, pack } from '../../model/description.js';
import { isAdjusted } from '../../model/stored/adjustments.js';
import type { FilePlace, LocatedFinding } from '../../model/stored/located-finding.js';
import { digest } from '../../rdf/iri.js';
import { type IndexEntry, indexer } from '../../store/search/index-entry.js';
import { postingsOf } from '../../store/tables/postings.js';
import type { StoredRecord } from '../../store/tables/records.js';
import { checkRecord } from '../../validation/check-record.js';
import { locate } from '../../validation/findings.js';
import type { Batch, Entry, SourceEntry } from '../sources/entries.js';
import {
  contentOfSource,
  kindNamed,
  mapperFor,
  readSource,
  sourceText,
} from '../sources/registry.js';
import { entriesOf } from './read.js';

/** A record with all that the dataset stores for it. */
export interface Derived {
  readonly key: string;
  readonly kind: RecordKind;
  readonly sourceKind: string;
  readonly isDeleted: boolean;
  readonly isKeyless: boolean;
  readonly alias: string | undefined;
  /** As it is stored. */
  readonly source: string;
  readonly digest: string;
  readonly descriptions: PackedDescription[];
  /** Of each of `descriptions` that is the record's own. They are made here, to spare the one thread that writes. */
  readonly postings: (string | undefined)[];
  readonly copies: IndexEntry[];
  /** How the source names each of `copies`. */
  readonly copyNames: string[];
  readonly findings: LocatedFinding[];
  readonly place: FilePlace;
}

function unchecked({ source, place, alias }: SourceEntry, mapped: MappedRecord): Derived {
  const byPath = new Map(mapped.descriptions.map(({ path, triples }) => [path, triples]));
  const descriptions = mapped.descriptions.map(({ path, triples }) => ({
    path,
    triples: pack(triples),
  }));
  const text = sourceText(source);
  const content = contentOfSource(source, text);
  return {
    key: mapped.key,
    kind: mapped.kind,
    sourceKind: source.kind,
    isDeleted: mapped.isDeleted,
    isKeyless: mapped.isKeyless,
    alias,
    source: text,
    digest: digest(content + descriptions.map(({ triples }) => triples).join('')),
    descriptions,
    postings: mapped.descriptions.map(({ path, triples }) =>
      isSharedPath(path) ? undefined : postingsOf(path, triples),
    ),
    copies: [...mapped.copies.keys()].map(indexer((path) => byPath.get(path) ?? [])),
    copyNames: [...mapped.copies.values()],
    findings: [],
    place,
  };
}

async function derive(entry: SourceEntry, mapped: MappedRecord): Promise<Derived> {
  // Nobody can mend the record of a copy that has left.
  if (mapped.kind === 'departed') return unchecked(entry, mapped);
  const findings = await checkRecord(mapped, entry.findings, entry.place);
  return extended(unchecked(entry, mapped), { findings });
}

/** The settings that belong to the dataset, and not to one import. */
export type DatasetMapping = Pick<MappingSettings, 'audiences' | 'secret'>;

/** A source as it is stored, or as it would be. */
export type FiledSource = Omit<StoredRecord, 'id'>;

/** Derives sources from their stored form, each with the options that it was read with. */
export class Rederiver {
  readonly tally = new Tally();
  private readonly mapperWith: (options: string) => Mapper;

  constructor({ audiences, secret }: DatasetMapping) {
    this.mapperWith = cached((options) => mapperFor({ ...JSON.parse(options), audiences, secret }));
  }

  map(
    filed: FiledSource,
    from?: FilePlace,
    source = readSource(filed.source),
  ): { entry: SourceEntry; mapped: MappedRecord } {
    const { options, alias } = filed;
    const place = from ?? { file: '', ...kindNamed(source.kind).placeOf?.(source) };
    const adjustments = isAdjusted(filed) ? filed : undefined;
    const mapped = this.mapperWith(options)(source, adjustments);
    return { entry: { kind: 'source', source, place, findings: [], alias }, mapped };
  }

  /** With no findings: enough to decide on, and not to store. */
  preview(filed: FiledSource, from?: FilePlace): Derived {
    const { entry, mapped } = this.map(filed, from);
    return unchecked(entry, mapped);
  }

  derive(filed: FiledSource, from?: FilePlace, source?: Source): Promise<Derived> {
    const { entry, mapped } = this.map(filed, from, source);
    this.tally.addRecord(mapped, entry.place.file);
    return derive(entry, mapped);
  }
}

export type DerivedEntry =
  | { readonly record: Derived }
  | { readonly deletedAlias: string }
  | { readonly finding: LocatedFinding };

export interface DerivedBatch<T> {
  readonly derived: T[];
  readonly counts: Map<string, number>;
}

async function deriveEntry(entry: Entry, map: Mapper, tally: Tally): Promise<DerivedEntry> {
  if (entry.kind === 'finding') return { finding: locate(entry.finding, entry.place) };
  if (entry.kind === 'deletion') {
    tally.add('records');
    return { deletedAlias: entry.alias };
  }
  const mapped = map(entry.source);
  tally.addRecord(mapped, entry.place.file);
  return { record: await derive(entry, mapped) };
}

export const deriveJob: Job<MappingSettings, Batch, DerivedBatch<DerivedEntry>> = {
  module: 'dist/ingest/pipeline/derive.js',
  name: 'deriveJob',
  start(settings) {
    const map = mapperFor(settings);
    return async (batch) => {
      const derived: DerivedEntry[] = [];
      const tally = new Tally();
      for (const entry of entriesOf(batch)) derived.push(await deriveEntry(entry, map, tally));
      return { derived, counts: tally.counts };
    };
  },
};

export const deriveAgainJob: Job<DatasetMapping, StoredRecord[], DerivedBatch<Derived>> = {
  module: 'dist/ingest/pipeline/derive.js',
  name: 'deriveAgainJob',
  start: (settings) => async (records) => {
    const rederiver = new Rederiver(settings);
    const derived: Derived[] = [];
    for (const stored of records) derived.push(await rederiver.derive(stored));
    return { derived, counts: rederiver.tally.counts };
  },
};

import type { Language } from '../../base/language.js';
import type { FirstCopy } from '../../mapping/first-copy.js';
import type { TableReading } from '../../mapping/register/table-reading.js';
import type { ReadSummary } from '../../mapping/tally.js';
import type { LocatedFinding } from '../../model/stored/located-finding.js';
import { checkedBase } from '../../rdf/iri.js';
import type { Input } from '../../records/bytes/input.js';
import { DEFAULT_DB } from '../../store/file/default-db.js';
import { unnamedLibraries } from '../../store/search/unnamed-libraries.js';
import type { ChangeLabel } from '../../store/tables/changes.js';
import { checkSettings, type DatasetSettings } from '../../store/tables/settings.js';
import {
  type Finding,
  findingIn,
  findingsOfWholeFiles,
  isUnreadable,
} from '../../validation/findings.js';
import type { Outcomes } from '../pipeline/account.js';
import { changeDataset, type WantedSettings } from '../pipeline/change.js';
import { clashFailure } from '../pipeline/explain.js';
import { Pipeline } from '../pipeline/pipeline.js';
import { type OpenedInputs, openInputs } from '../pipeline/read.js';
import { RemovalLimit } from '../pipeline/removal-limit.js';
import { removalWarnings } from '../pipeline/removal-warnings.js';
import { countAbsent, replaceRest } from '../pipeline/replace.js';
import {
  type StatusChange,
  statusChangesIn,
  statusesOfNewCopies,
} from '../pipeline/status-changes.js';
import type { Writer } from '../pipeline/writer.js';
import type { ReadOptions } from '../sources/read-options.js';
import type { Destination } from '../sources/source-kind.js';

export interface ImportOptions extends ReadOptions {
  /** The dataset file, made if need be. `estampille.db` by default. */
  readonly db?: string | undefined;
  /** For a new dataset; an existing one remembers its own. */
  readonly base?: string | undefined;
  /** Stores nothing if there is a violation or a record cannot be read. */
  readonly strict?: boolean | undefined;
  /** Removes the catalogue's records, or rows, that these files do not hold. */
  readonly replace?: boolean | undefined;
  /** Overwrites another book or a later version, and replaces even with an empty or partial file. */
  readonly force?: boolean | undefined;
  /** Stores nothing if more copies would go: a number, or a percentage of the dataset such as `5%`. */
  readonly maxRemoved?: number | string | undefined;
  /** Says what would change, and writes nothing. */
  readonly dryRun?: boolean | undefined;
  readonly language?: Language | undefined;
  readonly onFinding?: ((finding: Finding) => void) | undefined;
  /** Told how far the indexing of a file of format 1 has gone, from 0 to 1. */
  readonly onMigration?: ((share: number) => void) | undefined;
  readonly onProgress?: ((read: ReadSummary) => void) | undefined;
}

/** Of the copies that were `read`, all but the `removed` add up to that figure. */
export interface CopyAccount extends Outcomes {
  read: number;
  removed: number;
}

/**
 * `records` is the sum of `added`, `changed`, `unchanged`, `joined`, `leftOut` and `deletions`.
 * `copies` is what the dataset now holds from these files.
 */
export interface ImportSummary extends ReadSummary, Outcomes {
  removed: number;
  /** The records that only say that another is deleted. */
  deletions: number;
  copyAccount: CopyAccount;
  /** As it was read, to show whether the fields were understood. */
  firstCopy?: FirstCopy | undefined;
  /** New copies are among them in a dry run only. */
  statusChanges: StatusChange[];
  /** By spoliation status, how many of the new copies have it. */
  newStatuses?: Record<string, number>;
  /** How each table of a register was read. */
  tables: TableReading[];
  findings: { violation: number; warning: number; info: number };
  /** The codes of the dataset's libraries that have no name. `libraries` gives them one. */
  unnamedLibraries: string[];
  /** False in a dry run, when `strict` refused the import, or when nothing could be read. */
  stored: boolean;
}

const LOOSE_NOTE = 'tied-to-no-copy';
const CODE_IN_DOUBT = 'library-not-known';

/** One import, from its opened files to its summary. */
class Import {
  private readonly pipeline: Pipeline;
  /** A record of holdings that comes later may yet give them a copy. */
  private readonly looseNotes: LocatedFinding[] = [];
  /** The records whose $5 was asked about as they were read. Their holdings would ask again. */
  private readonly asked = new Set<string | undefined>();
  private readonly findings = { violation: 0, warning: 0, info: 0 };

  constructor(
    private readonly writer: Writer,
    private readonly opened: OpenedInputs,
    private readonly options: ImportOptions,
    private readonly onLocated: (finding: LocatedFinding) => void,
  ) {
    const { force, onProgress } = options;
    const onFinding = (finding: LocatedFinding): void => {
      if (finding.rule === CODE_IN_DOUBT) this.asked.add(finding.record);
      if (finding.rule === LOOSE_NOTE) this.looseNotes.push(finding);
      else this.report([finding]);
    };
    this.pipeline = new Pipeline(writer, opened.settings, { force, onProgress, onFinding });
  }

  private report(findings: readonly LocatedFinding[]): void {
    for (const finding of findings) {
      if (isUnreadable(finding)) this.pipeline.tally.add('skipped');
      else this.findings[finding.severity]++;
      this.onLocated(finding);
    }
  }

  private stillLoose(): LocatedFinding[] {
    const { records, findings, holdingsRecords } = this.writer.tables;
    if (!holdingsRecords.areThereAny()) return this.looseNotes;
    return this.looseNotes.filter(({ record = '', field }) => {
      const row = records.find(this.opened.settings.catalogue, record);
      return (
        !row ||
        findings.ofRecord(row.id).some((one) => one.rule === LOOSE_NOTE && one.field === field)
      );
    });
  }

  /** They stand until the same file comes again, or the whole catalogue does. */
  private keepFindingsOfFiles(found: readonly LocatedFinding[]): void {
    const { findings, journal } = this.writer.tables;
    const { settings, files } = this.opened;
    const names = this.options.replace ? undefined : files.map(({ file }) => file);
    findings.deleteOfFiles(settings.catalogue, names);
    for (const finding of found) findings.addOfFile(journal.change, settings.catalogue, finding);
  }

  async write(limit: RemovalLimit | undefined): Promise<void> {
    const { writer, opened, pipeline } = this;
    const { force = false, replace = false } = this.options;
    const { catalogue } = opened.settings;
    const { clashes, tally, kinds, spared } = pipeline;
    const absorbed = new Map<string, string>();
    const parted: string[] = [];
    const destination: Destination = {
      records: writer.tables.records,
      audiences: writer.settings.audiences,
      replace,
      force,
      onClash: (clash, place) => clashes.push({ ...clash, place }),
      onAbsorbed: (key, into) => absorbed.set(key, into),
      onParted: (key) => parted.push(key),
    };
    await pipeline.take(opened.batches(destination));
    if (clashes.length > 0) throw clashFailure(clashes, catalogue);
    for (const [key, into] of absorbed) writer.absorb(catalogue, key, into);
    writer.remove(parted.flatMap((key) => writer.tables.records.find(catalogue, key) ?? []));
    if (replace) {
      const { records, skipped } = tally.summary();
      const { files } = opened;
      const replacement = { catalogue, files, kinds, skipped, spared, force };
      const reason = replaceRest(writer, replacement);
      if (reason) {
        limit?.checkLacking(countAbsent(writer, replacement), records);
        this.report([reason]);
      }
    }
    const ofWholeFiles = findingsOfWholeFiles(tally);
    this.report(ofWholeFiles);
    this.keepFindingsOfFiles([...pipeline.findingsOfFiles, ...ofWholeFiles]);
    await writer.finish({ isImport: true });
    const isNews = ({ rule, record }: LocatedFinding): boolean =>
      rule !== CODE_IN_DOUBT || !this.asked.has(record);
    this.report([...this.stillLoose(), ...writer.lateFindings().filter(isNews)]);
  }

  private isSound({ records, skipped }: ReadSummary): boolean {
    if (this.options.strict) return skipped + this.findings.violation === 0;
    return records > 0 || skipped === 0;
  }

  review(): ImportSummary {
    const { writer, findings } = this;
    const { tally, account } = this.pipeline;
    const { dryRun = false } = this.options;
    const read = tally.summary();
    const stored = this.isSound(read) && !dryRun;
    this.report(removalWarnings(writer, !stored));
    const gained = account.countRegrouped(writer.regrouped);
    const { records, copies } = account.outcomes();
    const counts = writer.counts();
    return {
      ...read,
      ...records,
      removed: counts.records.removed,
      deletions: account.deletions,
      copies: copies.added + copies.changed + copies.unchanged,
      copyAccount: { read: read.copies + gained, ...copies, removed: counts.copies.removed },
      firstCopy: tally.firstCopy(),
      statusChanges: [...statusChangesIn(writer.tables, dryRun)],
      newStatuses: statusesOfNewCopies(writer.tables),
      tables: this.opened.files.flatMap((file) => file.tables),
      findings,
      unnamedLibraries: unnamedLibraries(writer.tables),
      stored,
    };
  }
}

/** As `importRecords`, but it hands over findings before their language is chosen. */
export async function importLocated(
  inputs: readonly Input[],
  options: ImportOptions,
  onLocated: (finding: LocatedFinding) => void,
  label?: Pick<ChangeLabel, 'files' | 'harvest'>,
): Promise<ImportSummary> {
  const { db = DEFAULT_DB, onMigration } = options;
  const base = options.base && checkedBase(options.base);
  const limit =
    options.maxRemoved === undefined ? undefined : new RemovalLimit(String(options.maxRemoved));
  const opened = await openInputs(inputs, options);
  const { catalogue, audiences, secret } = opened.settings;
  function settle(stored: DatasetSettings | undefined): WantedSettings {
    if (stored) checkSettings(db, stored, options);
    return stored ?? { base, audiences, secret };
  }
  return changeDataset(db, { mayCreate: true, onMigration, settle }, async (writer) => {
    const run = new Import(writer, opened, options, onLocated);
    await run.write(limit);
    limit?.checkRemoved(writer);
    const summary = run.review();
    const files = opened.files.map(({ file }) => file);
    if (summary.stored) writer.addToHistory({ action: 'import', catalogue, files, ...label });
    else writer.tables.abandon();
    return summary;
  });
}

/** Reads, maps, validates and stores. A record seen before in the same catalogue is replaced. */
export function importRecords(
  inputs: readonly Input[],
  options: ImportOptions = {},
): Promise<ImportSummary> {
  return importLocated(inputs, options, (finding) =>
    options.onFinding?.(findingIn(options.language ?? 'en', finding)),
  );
}

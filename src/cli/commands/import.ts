import { accessSync, constants } from 'node:fs';
import { dirname } from 'node:path';
import { fileFailure } from '../../base/errors.js';
import type { Language, Wording } from '../../base/language.js';
import { messages } from '../../base/messages/messages.js';
import { writeWhole } from '../../export/output-file.js';
import {
  type ImportOptions,
  type ImportSummary,
  importLocated,
} from '../../ingest/operations/import.js';
import { accountLines, statusSection } from '../../ingest/operations/import-account.js';
import { REMOVAL_RULES } from '../../ingest/pipeline/removal-warnings.js';
import { NOT_REPLACED } from '../../ingest/pipeline/replace.js';
import { readingFileText } from '../../mapping/register/table-reading.js';
import type { ReadSummary } from '../../mapping/tally.js';
import type { LocatedFinding } from '../../model/stored/located-finding.js';
import { DEFAULT_BASE } from '../../rdf/iri.js';
import { DEFAULT_DB } from '../../store/file/default-db.js';
import { type Finding, findingIn, isUnreadable } from '../../validation/findings.js';
import { countsOf, REPORT_FORMATS, report } from '../../validation/report.js';
import { sectionText, tableSection } from '../../validation/report-sections.js';
import { type Action, type Options, readOptions } from '../arguments/options.js';
import {
  isToldAtOnce,
  listed,
  Problems,
  recordsAndCopies,
  tellProfiles,
  tellUnnamedLibraries,
} from '../terminal/summary.js';
import {
  checkOutput,
  formatOf,
  migrationBar,
  progress,
  tell,
  tellDetail,
} from '../terminal/terminal.js';

const WORDS = messages.importCommand;

function checkWritable(file: string): void {
  try {
    accessSync(dirname(file), constants.W_OK);
  } catch (error) {
    throw fileFailure(file, error);
  }
}

function unreadLines({ unread }: ImportSummary, language: Language): string[] {
  const fields = listed(unread);
  return fields ? [messages.inputSummary.unreadFields({ fields })[language]] : [];
}

async function writeReport(
  file: string,
  findings: LocatedFinding[],
  summary: ImportSummary,
  { lang, base }: Options,
): Promise<void> {
  const { tables, firstCopy: _, ...counts } = summary;
  const sections = [
    {
      title: WORDS.accountTitle[lang],
      lines: [
        recordsAndCopies(summary, lang),
        ...accountLines(summary, lang),
        ...unreadLines(summary, lang),
      ],
    },
    ...statusSection(summary.statusChanges, lang, summary.statusChanges.length),
    ...tables.map((table) => tableSection(table, lang)),
  ];
  const format = formatOf(undefined, file, REPORT_FORMATS) ?? 'text';
  const preface = { sections, data: { summary: counts, tables } };
  await writeWhole(file, report(findings, format, lang, base ?? DEFAULT_BASE, preface));
}

function tellSections(
  { stored, statusChanges, tables }: ImportSummary,
  { lang, dryRun }: Options,
): void {
  const sections = stored || dryRun ? statusSection(statusChanges, lang) : [];
  if (dryRun) sections.push(...tables.map((table) => tableSection(table, lang)));
  for (const section of sections) tell(sectionText(section));
}

function headline(summary: ImportSummary, { lang, dryRun }: Options): Wording {
  const content = recordsAndCopies(summary, lang);
  if (dryRun) return WORDS.wouldImport({ content });
  return summary.stored ? WORDS.imported({ content }) : WORDS.onlyRead({ content });
}

const MOST_FAULTS_SHOWN = 5;

/** By rule, how many findings there were and what the first said. */
type Faults = Map<string, { count: number; readonly message: string; readonly isTold: boolean }>;

function addFault(faults: Faults, finding: Finding): void {
  if (isUnreadable(finding) || finding.severity === 'info') return;
  const fault = faults.get(finding.rule) ?? {
    count: 0,
    message: finding.message,
    isTold: isToldAtOnce(finding),
  };
  fault.count++;
  faults.set(finding.rule, fault);
}

/** The commonest kinds of fault, but for those that stand above the summary. */
function tellFindings(
  { findings }: ImportSummary,
  faults: Faults,
  { lang, report: reportFile }: Options,
): void {
  tellDetail(countsOf(findings, lang));
  const kinds = [...faults.values()]
    .filter(({ isTold }) => !isTold)
    .sort((a, b) => b.count - a.count);
  for (const { count, message } of kinds.slice(0, MOST_FAULTS_SHOWN))
    tellDetail(`  ${count} × ${message}`);
  const others = kinds.length - MOST_FAULTS_SHOWN;
  if (others > 0) tellDetail(`  ${WORDS.otherKinds({ count: others })[lang]}`);
  if (faults.size > 0 && !reportFile) tellDetail(WORDS.forDetails[lang]);
}

function tellFirstCopy({ firstCopy }: ImportSummary, language: Language): void {
  if (!firstCopy) return;
  const none = WORDS.notFound;
  const { library = none, shelfmark = none, barcode = none } = firstCopy;
  tellDetail(WORDS.firstCopy({ library, shelfmark, barcode })[language]);
}

function isFirstImport({ added, copies, records }: ImportSummary): boolean {
  return copies > 0 && added === records;
}

function tellSummary(summary: ImportSummary, faults: Faults, options: Options): void {
  const { lang, dryRun } = options;
  tell(headline(summary, options)[lang]);
  if (summary.stored || dryRun) for (const line of accountLines(summary, lang)) tellDetail(line);
  if (summary.added > 0) tellFirstCopy(summary, lang);
  tellProfiles(summary, lang);
  tellFindings(summary, faults, options);
  tellUnnamedLibraries(summary.unnamedLibraries, lang);
  const homeless = faults.get('item-library')?.count;
  if (homeless) tellDetail(WORDS.nameTheLibrary({ count: homeless })[lang]);
  if (!summary.stored) tell((dryRun ? WORDS.dryRun : WORDS.strict)[lang]);
  else if (isFirstImport(summary)) tell(WORDS.whatNext[lang]);
}

/** Runs an import of any source, reports what came of it, and returns the exit status. */
export async function importAndTell(
  start: (
    options: ImportOptions,
    observe: (finding: LocatedFinding) => void,
  ) => Promise<ImportSummary>,
  inputs: readonly string[],
  options: Options,
): Promise<number> {
  const { lang, db = DEFAULT_DB, base, strict, replace, force, dryRun, writeReading } = options;
  for (const output of [options.report, writeReading]) {
    checkOutput(output, [...inputs, db]);
    if (output) checkWritable(output);
  }
  const problems = new Problems(lang);
  const reported: LocatedFinding[] = [];
  const faults: Faults = new Map();
  const onProgress = (read: ReadSummary): void => progress(recordsAndCopies(read, lang));
  const summary = await start(
    {
      ...readOptions(options),
      db,
      base,
      strict,
      replace,
      force,
      dryRun,
      maxRemoved: options.maxRemoved,
      onProgress,
      onMigration: migrationBar(lang),
    },
    (finding) => {
      if (REMOVAL_RULES.includes(finding.rule)) tell(finding.message[lang]);
      const worded = findingIn(lang, finding);
      problems.add(worded);
      addFault(faults, worded);
      if (options.report) reported.push(finding);
    },
  );
  const { skipped, findings, stored, tables } = summary;
  problems.tell();
  tellSections(summary, options);
  if (options.report) await writeReport(options.report, reported, summary, options);
  if (writeReading) await writeWhole(writeReading, [readingFileText(tables)]);
  if (!stored && summary.records === 0 && skipped > 0) return 1;
  tellSummary(summary, faults, options);
  const isRefused = strict && findings.violation > 0;
  return skipped > 0 || isRefused || faults.has(NOT_REPLACED) ? 1 : 0;
}

export const importCommand: Action = (files, options) =>
  importAndTell((all, observe) => importLocated(files, all, observe), files, options);

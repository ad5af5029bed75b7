export const terminal = {
  indexing: 'Indexing the dataset',
  outputIsInput: '{output} is also being read, and would be lost. Name another output.',
  workbookInTerminal: 'A workbook cannot be shown in a terminal. Add -o FILE.xlsx.',
} as const;

export const assessCommand = {
  passwordShownOnce: `That is the password with which {name} signs in. It is not kept, and cannot be
    shown again.`,
  recorded: {
    one: 'Recorded {count} assessment; {unchanged} already there.',
    other: 'Recorded {count} assessments; {unchanged} already there.',
  },
  narrowed: {
    one: `Narrowed {count} assessment. Export and push again, if you published it
    that way.`,
    other: `Narrowed {count} assessments. Export and push again, if you published
    them that way.`,
  },
  erased: {
    one: `Erased details from {count} assessment. Backups, exports and external
    stores still have what they had.`,
    other: `Erased details from {count} assessments. Backups, exports and external
    stores still have what they had.`,
  },
  stillInRecords: `These records of the catalogue still have the words: {records}. Correct
    and import them, or remove them, then erase again.`,
  nothingErased: `Nothing was found to erase. Sources are searched only with --text, and
    assessors’ signatures are never erased.`,
  wouldRecord: 'Would record {count}; {unchanged} already there. Nothing was written.',
} as const;

export const convertCommand = {
  shardsNeedFolder: '--shard-size needs -o FOLDER, and nq or nt.',
  nothingRead: 'Nothing could be read, so nothing was written.',
  converted: 'Converted {content}.',
  convertedInPart: 'Converted {content}; {skipped} skipped.',
} as const;

export const exportCommand = {
  staffOnly: '--to {format} is for staff: it holds hidden fields.',
  frameFormats: '--frame writes jsonld or ndjson.',
  siteNeedsFolder: '--to site needs -o FOLDER.',
  outsideFrame: 'Copies that the frame does not match: {count}.',
  exported: 'Exported {copies} for the {audience} audience.',
  hiddenOwnersLeftOut: `Owners left out, since the dataset hides them and a catalogue would not:
    {owners}. To write them, add --audience staff.`,
  hiddenOwnersWritten: `Owners that the dataset hides, and that your catalogue will show:
    {owners}. Read the fields before you load them.`,
  noLegalStatus: `No 920 for {copies}: the owner is identified, but is not named here, or
    may be a person or a body. Add it by hand.`,
  notExact: {
    one: `The dataset does not have record {records} exactly as it came, so only
    the new fields are given. Do not load them in place of the record. Import it again,
    undamaged, to get it whole.`,
    other: `The dataset does not have {count} records exactly as they came
    ({records}), so only the new fields are given. Do not load them in place of the records.
    Import those again, undamaged, to get them whole.`,
  },
  ownLegalStatus: `The 920 of {copies} names an owner, and was left as it is. Compare it
    with the conclusion.`,
  notNamed: `No field was written for {copies}: it could not say which of the
    record’s copies it is about. Give each copy its own number or shelfmark.`,
  wholeRecordsAreForStaff: 'Whole records hold barcodes and staff notes. Do not publish this file.',
  contributionsNeedFolder:
    'Contributions are a workbook and its photographs. Give a folder with -o.',
  contributionsExported: `Exported {count} contributions and {pictures} photographs, for staff
    alone. Give the folder to “estampille assess”.`,
} as const;

export const harvestCommand = {
  fetched: 'Records fetched: {count}',
} as const;

export const historyCommand = {
  undone: 'Undone on {day}',
  cannotBeUndone: 'Can no longer be undone',
  empty: 'No change is on record yet.',
  records: 'Records: {outcomes}',
  copies: 'Copies: {outcomes}',
  undid: 'Undid {change}',
  lastIsNeverUndone: `The last line of the history, {last} ({action}), is never undone. This
    takes back an earlier one: {change}`,
  lastIsUndone: `The last line of the history, {last} ({action}), is already undone. This
    takes back an earlier one: {change}`,
  goOn: 'Go on? (yes/no)',
  yes: 'yes',
  nothingUndone: 'Nothing was undone.',
} as const;

/** {content} is a count of records and of copies, here and in the other commands. */
export const importCommand = {
  accountTitle: 'What became of the input',
  forDetails: 'For the details, add --report report.html or run "estampille validate FILE".',
  strict: 'Nothing was stored, because of --strict.',
  dryRun: 'Nothing was stored, because of --dry-run.',
  imported: 'Imported {content}.',
  onlyRead: 'Read {content}.',
  wouldImport: 'Would import {content}.',
  whatNext: `Next: look at the copies with "estampille serve", or list the looted
    ones with "estampille query spoliated".`,
  nameTheLibrary: `No library is known for {count} of the copies. Import again with
    --library CODE. They then get new IRIs, and count as removed and added.`,
  firstCopy: `Check the first copy: library {library}, shelfmark {shelfmark}, barcode
    {barcode}`,
  notFound: '(none)',
  otherKinds: { one: 'and {count} other kind', other: 'and {count} other kinds' },
} as const;

export const removeCommand = {
  recordsOrAll: 'Name the records to remove, or give --all alone.',
  removed: 'Removed {records}.',
} as const;

export const serveCommand = {
  serving: `Serving the {audience} audience at {url}
  SPARQL: {url}sparql
  Press Ctrl+C to stop.`,
  missingDetails: 'For portals to harvest {url}dataset, add to the config file: {missing}.',
  logOption: 'write a line for each request, with no names and no tokens',
} as const;

export const configFile = {
  refused: '{file}: {key}: {problem}',
  unknownOption: 'no such option.',
  misspeltOption: "no such option. Did you mean '{near}'?",
  booleanExpected: 'true or false is expected.',
  valueExpected: 'a value is expected.',
} as const;

export const terminalCounts = {
  rows: {
    one: '{count} row',
    other: '{count} rows',
  },
  agents: {
    one: '{count} agent',
    other: '{count} agents',
  },
  libraries: {
    one: '{count} library',
    other: '{count} libraries',
  },
} as const;

export const importOutcomes = {
  added: '{count} added',
  changed: '{count} changed',
  unchanged: '{count} unchanged',
  removed: '{count} removed',
  skipped: '{count} skipped',
  joined: '{count} joined to another',
  leftOut: '{count} left out',
  deletions: '{count} marked as deleted',
} as const;

export const importAccount = {
  copiesRead: 'Of the copies read ({count}): {outcomes}',
  copiesRemoved: 'Copies removed: {count}',
  newStatuses: 'Among the new copies: {statuses}',
  statusesTitle: 'Spoliation statuses ({count}):',
  noStatus: 'no status',
  newCopy: 'new',
  removedCopy: 'removed',
  moreStatuses: '… and {count} more, which --report lists',
  ofRecords: 'Records: {outcomes}',
} as const;

export const inputSummary = {
  profiles: 'Profiles: {profiles}',
  authorities: 'Authorities among them: {count}',
  unreadFields: 'Fields that no rule read: {fields}',
  morePlaces: 'and {count} more',
  moreProblems: '… and {count} more (estampille validate FILE)',
  unnamedLibraries: {
    one: `{count} library has no name, so pages show its code: {codes}. Name it
    with --libraries FILE, a table with the columns code and name.
    Keep your other options.`,
    other: `{count} libraries have no name, so pages show their codes: {codes}. Name
    them with --libraries FILE, a table with the columns code and name.
    Keep your other options.`,
  },
  manyUnread: '{count} kinds of field or subfield, in {tags} (--report lists them)',
  unknownColumns: `{count} columns are not recognised, and are kept for staff only. To
    publish one, name its element: --column "HEADER=ELEMENT" (docs/registers.md).`,
} as const;

export const enrichCommand = {
  enriched: 'Enriched {agents} and {libraries}.',
  notFound: 'Not found: {count}',
  withheld: 'Hidden, and so not asked for: {count}',
  failed: 'Failed: {count}. Run it again to ask for those alone.',
} as const;

export const rebuildCommand = {
  rebuilt: 'Rebuilt {content}.',
} as const;

export const validateCommand = {
  checked: 'Checked {content}.',
} as const;

export const infoCommand = {
  dataset: 'Dataset',
  base: 'Base',
  modified: 'Modified',
  content: 'Content',
  catalogues: 'Catalogues',
  spoliation: 'Spoliation',
  audiences: 'Audiences',
  noLongerHeld: 'No longer held',
} as const;

export const pushCommand = {
  progress: '{count} triples',
  retrying: '{reason} Trying again in {seconds} s.',
  replaced: 'Replaced the graph {graph}, for the {audience} audience.',
  updated: 'Updated the graph {graph}, for the {audience} audience.',
  totals: `Resources: {sent} sent, {removed} removed, {unchanged} unchanged. The store has {triples}
    triples, as it should.`,
} as const;

export const backup = {
  exists: '{file} exists, and a backup replaces nothing. Give another name.',
  damaged: `The backup failed its check, and was not kept. Check the disk, and the
    dataset with estampille info.`,
  written: 'Wrote and checked {file}: {copies}.',
} as const;

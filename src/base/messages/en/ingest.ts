export const reading = {
  noSuchProfile: "--profile: '{profile}' is neither a file nor one of {names}.",
  encodingDetected: `The file is not in UTF-8, and was read as {encoding}. If its text comes out
    wrong, give --encoding.`,
  optionNotUsed: '{option} matched nothing: it applies to the rows and headers of spreadsheets.',
  recordDamaged: 'The record was damaged: {repair}.',
  rdfTooLarge: `{file}: RDF is validated in memory, up to {megabytes} MB. Validate the records
    instead, or split the file.`,
  noKnownField: `This file gave no copy: its records have local fields, but none that a profile
    reads as a copy. If one of them holds your copies, describe it with --profile
    (docs/systems.md).`,
  noRecords:
    'This file gave no copy: it holds no record. Check the export or the search that made it.',
  noItemField: `This file gave no copy: its records describe editions alone. Export them with their
    items, or import their holdings records too, if you have not yet.`,
  secretTooShort: `The secret is too short to hide anything. Give at least {least} random
    characters.`,
  row: 'row {row}',
  rowOf: '{name}, row {row}',
} as const;

export const update = {
  olderRecord: `The record is older than the stored one, by its 005, and was left out. To go back to
    it, add --force.`,
  keyShared: `Another book has, or had, the same number. This one is kept apart, under an IRI of its
    own. If they come from different catalogues, import each with its own --catalogue.`,
  boundTogether: 'This copy is also under “{title}”, so the two were taken to be bound together.',
  copyMoved: 'The copy was on record {from} and is now on this record alone.',
  copyReturned:
    'This copy had left the catalogue, and is in it again. Its conclusion still applies.',
  copyKept: `{copy}: this copy has left the catalogue. It was concluded to be looted or restituted, so
    it stays on record, marked as no longer held. "estampille remove" takes it away. If it only got
    another shelfmark or barcode, assess it under its new IRI, and remove this one.`,
  conclusionSetAside: `{copy}: a conclusion may be about this copy or another, and now applies to
    none. Look at the book and assess it again; the query assessments-to-review lists such copies.`,
  libraryLostItsCopies: `This import removed all the copies of library {libraries} from the record.
    If the files come from different institutions, import each with its own --catalogue.
    If you only changed --library, that is as it should be.`,
  laterHasFewerCopies: `The record stands twice in this import, and the later one has fewer copies.
    If they are different records, import each file with its own --catalogue.`,
  unclearDeletion: `Several books have this number, so none was deleted. Use "estampille remove"
    with the IRI of a copy.`,
  partsJoined: `The record stands more than once, each time with other copies. Its parts were
    joined.`,
  repeatedRecord: 'The same record was already read, and stands once.',
  supersededRecord: `An earlier version of the record was read in this import, and is left out for
    this one.`,
  recordsMerged: `This record now has a barcode of another that has the same 001. If the two were merged, that copy counts
    twice until you import the whole catalogue with --replace.`,
  copyBesideHoldings: `A bibliographic record gives this copy, and records of holdings give others in the same library.
    If it is one of those, it is counted twice, and its notes are not on that one: put them in its record of holdings.`,
  copyWithoutRecord: `The bibliographic record that this one names in 004 is not in the catalogue,
    so its copy has no title. Import that record too.`,
  clashes: {
    one: "Nothing was stored: {count} number names another book than in the catalogue '{catalogue}'.",
    other: `Nothing was stored: {count} numbers name another book than in the catalogue
      '{catalogue}'.`,
  },
  clash: "{where}: {key} is '{stored}' in the dataset, and '{arriving}' here",
  clashRemedy: `If these files come from another catalogue or register, import them with --catalogue
    NAME. To overwrite, add --force.`,
  nothingToReplaceWith: `The files hold no record, so --replace would remove everything. Nothing was
    changed. Check the export, or add --force.`,
  notReplacedUnreadable: `--replace removed nothing, because a record that could not be read may be
    one to keep. Mend the files and import again, or add --force.`,
  notReplacedEmpty: `--replace removed nothing, because this file is empty. Mend the files and
    import again, or add --force.`,
  notReplacedUnreadSheets: `--replace removed nothing, because the missing rows may be in what was
    not read ({sheets}). Mend the files and import again, or add --force.`,
  gainedInRebuild: `Copies that now have a spoliation status, and had none: {copies} ({names}). Read their evidence.`,
  lostInRebuild: `Copies that are now read otherwise, and have lost their spoliation status or their IRI: {copies} ({names}).
    "estampille validate FILE" says why a note no longer reaches its copy. A conclusion on a copy that has a new IRI must be recorded again.`,
  lootedRemoved: `Looted or possibly looted copies removed: {copies} ({names}). To take this back,
    run "estampille undo".`,
  lootedWouldGo: 'Looted or possibly looted copies would be removed: {copies} ({names}).',
  manyRemoved: `Copies removed: {removed} of the dataset’s {before}. To take this back, run
    "estampille undo".`,
  manyWouldGo: 'Copies would be removed: {removed} of the dataset’s {before}.',
  noSuchRecord: `{db} has no record {names} in the catalogue '{catalogue}', so nothing was removed.
    "estampille info" lists the catalogues.`,
  undoWouldReveal: `Undoing change {number} would show what is now hidden, and a running server would
    publish it. Nothing was changed. If that is meant, add --force.`,
  undoIsAnother: 'The change to undo is now {number}, and not {expected}. Nothing was changed.',
  nothingToUndo: '{db} has no change left to undo. "estampille history" lists what was done.',
} as const;

export const harvestRun = {
  queryAndSet: '--query is for SRU and --oai-set for OAI-PMH. Give one of them.',
  needsQuery: '{source} needs --query, in CQL.',
  upToDate: 'Nothing has changed since the last harvest.',
  goingOn: 'Going on after {records} records.',
  shifted: `The number of results changed during the harvest, so some records may have been missed.
    Run it again.`,
  fewerThanAnnounced: `The server announced {total} records and sent {records}. Its figure may
    be an estimate; if it is not, some are missing. Ask its keeper.`,
} as const;

export const enrich = {
  unreadableFile: `{file} cannot be read ({cause}). Give Turtle, N-Triples or RDF/XML. Nothing was
    changed.`,
  tooLarge: 'over {megabytes} MB',
} as const;

export const assess = {
  notOneOf: "'{text}' is not one of: {allowed}",
  notAnAudience: "the audience '{text}' is not one of: {allowed}",
  notAPastDate: "'{text}' is not a past date since 1933; write it as YYYY-MM-DD",
  ambiguousDate: `'{text}' is ambiguous: it could be day first or month first, so only its year was
    kept. Write it as YYYY-MM-DD.`,
  orderUnknown: `'{text}' is ambiguous: it could be day first or month first, and which conclusion
    decides depends on that; write it as YYYY-MM-DD`,
  unknownColumn: "The column '{column}' was not read. The columns are, once each: {columns}.",
  notDeciding: `This conclusion is on record, but does not decide: a later one does ({conclusion},
    {date}). To go back to it, use the form, or give it today’s date in a new file.`,
  alreadySetAside: `This conclusion is on record, and was set aside: the catalogue no longer shows
    which copy it is about. To confirm it on this copy, give it today’s date in a new file.`,
  tooLong: '{column} has over {most} characters',
  noConclusion: 'give a conclusion, or something else to record',
  noSource: 'give the source that this rests on',
  noAssessor: 'name the assessor',
  severalCopies: "'{written}' names {copies} copies; give the IRI of one",
  noSuchCopy: "no copy has the IRI or the shelfmark '{written}'",
  damagedRow: `{place}: the row has a stray separator, an open quotation mark or an error value.
    Nothing was written.`,
  noTable:
    '{file}: no table has the columns item and conclusion, or source with item, owner or mark. The columns are: {columns}.',
  nothingWritten: 'Nothing was written.',
  assessorNeedsAName: 'Give the assessor’s name.',
  noSuchAssessor: "{db} has no assessor '{name}'.",
} as const;

export const amend = {
  unsigned: 'Say who does this, with --assessor.',
  noSuchAssessment: "There is no '{name}'. The query assessments gives their numbers.",
  nothingToNarrow: `No such assessment is shown more widely than that. Nothing was changed. To hide
    a conclusion too, add --for staff.`,
  notTheAuthor: `Only its author may narrow an assessment, and {name} signed none of these. Anyone
    on the staff may erase personal details from it.`,
  eraseWhat: 'Name an assessment or a copy, or give the words to erase with --text.',
  textTooShort: 'Give at least {least} characters to erase.',
} as const;

export const contribute = {
  severalAgents: '“{text}” fits several agents. Give the IRI of one: {choices}',
  unclearNumber: `{text} could be a number of several authority files. Give its whole
    address`,
  noSuchAgent: `the dataset has no owner “{text}”. Give the address of their page, an
    authority number or a name`,
  noSuchMark: `the dataset has no mark “{text}”. Give the address of its page, or fill
    in “item” to record it on a copy`,
  severalMarks: `several marks read “{text}” ({choices}). Fill in “markKind”, or give the
    IRI of one`,
  pictureNeedsFolder: '{file} is no web address, and no folder of photographs was given',
  pictureNotFound: `there is no file {file} in {folder}. Put the photograph beside the
    table, or give a web address`,
  pictureOutside: `{file} is outside the table’s folder. Put the photograph beside the
    table, or in a folder under it`,
  pictureTooHeavy: '{file} is over {most} MB. Save a smaller copy of it as JPEG',
  pictureTooLarge: '{file} is over {most} million pixels. Save a smaller copy of it',
  pictureIsHeic: `{file} is HEIC, which cannot be read. Export it as JPEG. On an iPhone,
    Settings > Camera > Formats > Most Compatible takes JPEG from then on`,
  notAPicture: `{file} is no picture, or is damaged. Give a JPEG, PNG, WebP, TIFF or GIF
    file`,
  notADate: `“{text}” is no past date. Write a year, or YYYY-MM-DD, and put any doubt
    in “note”`,
  twoDates: 'in “{text}”, the day cannot be told from the month. Write YYYY-MM-DD',
  endsBeforeStart: 'the step ends ({to}) before it starts ({from})',
  valueNotRead: `“{text}” is not understood as a value of {column}. Write it as in a
    register, or put it in “note”`,
  notItsOwner: `“{text}” is not named on this copy. Leave “item” empty to join two
    owners everywhere`,
  sameAsItself: `“sameAs” names “{text}” itself. Give the IRI of the other one, or a name
    that tells them apart, such as one with dates`,
  joinedTheOtherWay: `the other one is already joined to “{text}”. To turn that round,
    withdraw that join first`,
  notProposed: '“{text}” is no proposed name, so there is nothing to confirm',
  needsColumn: `“{column}” would not be recorded from this row. It goes in a row with
    {needed}, and a row is about one copy, one owner or one mark`,
  saysNothing: 'this row names an owner or a mark, and says nothing of it',
  withdrawsAlone: 'a row that withdraws says nothing else. Put “{column}” in a row of its own',
  noSuchContribution: `“{text}” is no contribution that can be withdrawn. The query
    “contributions” gives their numbers. A conclusion is withdrawn by the conclusion
    “withdrawn”`,
  ownerOfNoCopy: `No copy names “{text}” yet. What was said of them is kept, and shows
    once one does. Check the spelling.`,
  laterOneStands: 'This is recorded, but one with a later date stands in its place.',
  setAside: `{copy} may no longer be the book that was examined, so its contributions
    are set aside. The query “contributions” lists them.`,
  newMark: 'new mark: {text}',
  newPerson: 'new person: {text}',
  seenBy: 'seen by: {audience}',
  looksCatalogued: `This row looks like {copy}, which is catalogued as {iri}. It has made a
    second copy. To add to the catalogued one, give the row as a contribution instead. Undo this
    import, and run “estampille assess”.`,
  folderInUse: '{folder} is not empty. Give a new folder.',
  marksSheet: 'Marks seen',
  stepsSheet: 'Steps',
  casesSheet: 'Cases',
  conclusionsSheet: 'Conclusions',
  valuesSheet: 'Elements',
  ownersSheet: 'Owners',
  knownMarksSheet: 'Marks',
  withdrawalsSheet: 'Withdrawals',
  markNote: '{kind}: “{wording}”',
  stepNote: '{event}: {agent}',
  otherWayRound: `“{text}” has the words of “{known}”, with another surname. If it is the
    same person, write it the same way. If not, add their dates`,
  namesNobody: '“{text}” names nobody. Leave it empty',
  oneNameOnly: '“{text}” names several people, where only one can stand',
  nameForStaff: 'its recipient or agent: {audience}',
  ownerSeenBy: 'its owner: {audience}',
  sharesShelfmark: `This row has the shelfmark of another title, {copy} ({iri}). It has made
    a second copy. Unless they are bound together, check the shelfmark.`,
} as const;

export const proxy = {
  notHttp: '{name} is not the address of an HTTP proxy. Write it as http://host:port.',
  failed: '{fault}, through the proxy {proxy}',
  wantsPassword: `The proxy asks for a name and a password, or refuses those given (HTTP 407).
    Write {name} as http://name:password@host:port, with %40 for an @ in the password.`,
} as const;

export const removalLimit = {
  notALimit: `--max-removed {limit}: give a number of copies, such as 100, or a
    percentage, such as 5%.`,
  tooMany: `This would remove {gone, number} of {before, number} copies, which is
    more than --max-removed {limit}. Nothing was stored. Check that the export is whole; if it is,
    run it once without the limit.`,
  lacksTooMany: `Nothing was stored: the files could not be read whole, and lack {gone}
    of {before} records, which is over --max-removed {limit}. Check that the export was not cut
    short.`,
} as const;

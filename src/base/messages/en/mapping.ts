export const registerOptions = {
  misspeltElement: "{option}: '{name}' is not an element; did you mean '{near}'?",
  unknownElement: "{option}: '{name}' is not an element; the elements are {elements}.",
  valueNotAllowed: "--set {name}: '{value}' is not one of: {allowed}.",
} as const;

export const libraryList = {
  noLibrary: `{file}: no library found. Give Abes's iln2rcr XML, or a table with the columns code
    and name.`,
  unreadable: `{file}: no library found ({cause}). Give Abes's iln2rcr XML, or a table with the
    columns code and name.`,
} as const;

export const registerFindings = {
  unclearColumn: `The column '{header}' could mean several things, and is kept for staff only. Say
    which: {choices}.`,
  unknownColumn: `The column '{header}' is not recognised, and is kept for staff only. To publish
    it, name its element: {option}.`,
  privateColumn: "The column '{header}' seems to be private, and is kept for staff only.",
  inferredColumn: `The column '{header}' was read as {element}, from its header and its values. If
    that is wrong, name its element with --column, or set it to null with --write-reading.`,
  readByRoles: `Each name in '{header}' was read with the role in '{roles}'. A name with an unknown
    role, or that of the copy's holder, is kept for staff only. To ignore the roles, give
    --column "{header}={element}" --column "{roles}=nonPublicNote".`,
  readByCertainty: `A name in '{header}' was read as an owner only where '{grades}' is empty or says that it is certain.
    One in doubt became a public note, and one that is ruled out is for staff. To read them all, give
    --column "{grades}=nonPublicNote".`,
  readWithPeriod: `The dates beside '{header}' ({dates}) were read as when that owner had the copy. Those that are no plain
    date, such as 'c. 1920', and those of the present holder are for staff alone, so a copy's page may call years unknown that the register accounts for.
    If they mean something else, name their columns with --column.`,
  sentenceAmongOwners: `A cell of '{header}' has a sentence in place of a name. The sentence was read as a note of provenance, and gives no owner.
    To name one, leave only the name in that cell.`,
  ownerAmongAuthors: `A name under '{header}' is followed by a role such as 'former owner'. It was read with that role, and not as an author.`,
  readAsAbsence: `A copy that the column '{header}' marks was read as unavailable. If it means something else,
    give --column "{header}=nonPublicNote".`,
  noCurrency: `A price needs the code of its currency. Put it in the header, as in 'Price (USD)', or in a column 'Currency'.`,
  statusOnlyInTitle: `'{title}' speaks of looting or of returns, but no column gives a status, so a copy has one only if its notes do. If it holds for
    every row, give --set spoliation=spoliated, possibly-spoliated or restituted. That applies to all the sheets: where they differ, add a column.`,
  statusesDiffer:
    'The rows of this copy give it different statuses. Check the one that it has, and write only that.',
  rowsApartByStatus: `Several rows have one title and one shelfmark or number, and not the same status. They stay several copies.
    If they are one, make them agree in every column that differs ({headers}), and import the file again.`,
  alsoInAnotherSheet: `Another sheet has a row with this title and this shelfmark or number. They were read as two copies, each with its own
    owners and status. If they are one, put all that is known of it in one table.`,
  presentOwners: `The column '{header}' was read as today’s owner, which only staff see. If it names former
    owners, give --column "{header}=formerOwner".`,
  changesWithOwner: `The column '{header}' changes from one owner of a book to the next, so it is kept for
    staff and their rows are one copy. If they are several copies, give --column "{header}={element}".`,
  rowsOfOneBarcode: `Several rows have one title and one barcode, and were read as one copy. If they are
    several, correct their barcodes.`,
  headersOfSystem: `This table has no header, and was read as an export of {system}, from the form of
    its columns. If it is not one, name its columns by their letters: --column "B=title".`,
  damagedCell: 'The cell holds bytes that are no character; check it, or give --encoding.',
  errorCell: `The cell shows an error, or a formula with no result, and is read as empty. Mend its
    formula and save again.`,
  loneDitto: `The cell repeats the one above, which is empty, so it is read as empty. Write its
    value out.`,
  ambiguousDate: `'{date}' could be day first or month first, so only its year was kept; write it as
    YYYY-MM-DD.`,
  hiddenRow: `The row is hidden, perhaps by a filter, and was read like the others. Delete it if it
    is not to be published.`,
  hiddenColumn: `The column is hidden, and is kept for staff only. To publish it, show it in the
    spreadsheet.`,
  hiddenSheet: `The sheet '{sheet}' is hidden, and was not read. To take it in, add
    --hidden-sheets.`,
  sheetNotRead: `The sheet '{sheet}' has no header that is recognised, and was not read. If it lists
    copies, use --column.`,
  tableNotRead: {
    one: `The table that starts here ({count} row) does not seem to list copies, and was not read.
      If it does, name its column of titles or shelfmarks with --column.`,
    other: `The table that starts here ({count} rows) does not seem to list copies, and was not
      read. If it does, name its column of titles or shelfmarks with --column.`,
  },
  tooManyCells: `The row has more cells than its header, so they may be in the wrong columns. Any
    that could come from a hidden column is hidden. Check its separators and quotation marks.`,
  tooFewCells: `The row has fewer cells than its header, so they may be in the wrong columns. Any
    that could come from a hidden column is hidden. Check its separators and quotation marks.`,
  rowContinued: 'The row names no book of its own, and was read as part of the copy above.',
  rowParted: `An owner of this new copy was until now on a stored copy with the same title. A conclusion or a mark that was
    recorded stays with that copy: check which of the two books it is about.`,
  rowAlike: `A stored row has the same book under another shelfmark. Both are kept; if this one
    corrects it, import the whole register with --replace.`,
  severalCopies: {
    one: `The column '{header}' gives several copies for one row, which was read as one copy.
      Give each copy a row of its own.`,
    other: `The column '{header}' gives several copies for {count} rows. Each was read as one
      copy. Give each copy a row of its own.`,
  },
  rowsJoined: `Several rows have one title and one shelfmark or number, and differ in
    an owner or an event. They were read as one copy. If they are several, give each its own copy
    number.`,
  damagedNumber: `A spreadsheet has rounded this number, so it names no copy and is kept
    for staff only. Format its column as text, fill it in again from its source, and save again.`,
  notAnIsbn: 'This is no valid ISBN, or the cell has other text too, so it is kept for staff only.',
  dayNumber: `The cell holds a spreadsheet’s number for a day, and was read as a date
    counted from 1900. Check one, or write dates as YYYY-MM-DD.`,
  pickList: `The sheet '{sheet}' seems to list the choices of another sheet’s cells,
    and was not read. If it lists copies, rename it, or name its column of titles with --column.`,
  noHeader: `No header is recognised in this table. A register has one copy in each
    row, under a row of headers. Name its column of titles or shelfmarks: --column "HEADER=title".
    If it has no row of headers, name its columns by their letters: --column "B=title".`,
  rowsApart: `Several rows have one title and one shelfmark or number, and differ in
    more than their owners, such as in a date. They stay several copies. If they are one, name the
    column that differs with --column, as a note for instance.`,
} as const;

/** For a list of the rows that are not copies. */
export const registerAsideLabels = {
  title: 'a title above the table',
  section: 'a section, kept for staff with the rows under it',
  header: 'the header again',
  total: 'a total',
  legend: 'a legend',
  remark: 'a remark',
} as const;

/** The finding on a row that is not a copy, by what it is. */
export const registerAsideFindings = {
  title: `The row was read as a title above the table, and is not published. If it is a copy, say so
    with --write-reading and --reading.`,
  section: `The row was read as a section, kept for staff with the rows under it, and is not
    published. If it is a copy, say so with --write-reading and --reading.`,
  header: `The row was read as the header again, and is not published. If it is a copy, say so with
    --write-reading and --reading.`,
  total: `The row was read as a total, and is not published. If it is a copy, say so with
    --write-reading and --reading.`,
  legend: `The row was read as a legend, and is not published. If it is a copy, say so with
    --write-reading and --reading.`,
  remark: `The row was read as a remark, and is not published. If it is a copy, say so with
    --write-reading and --reading.`,
} as const;

export const profileFindings = {
  notAKey: `{subfield} repeats from one copy to another in this file, so it was not taken for a
    copy’s number.`,
  copiesNotRead: `The fields {tag} look like copies, and were not read. To read them, check this
    draft, name the library’s subfield (docs/systems.md) and give it as --profile FILE: {profile}`,
  copyOnlyInANote: `A note names a copy that is none of the record's items, so that copy is counted apart.
    If it is one of them, write its shelfmark or its number in the note as the item has it.`,
  copyWithoutRecord: `This record describes a copy and names no bibliographic record in 004, so the
    copy has no title. Export the copies within their records.`,
  fieldsInferred: `No profile knows the fields {tag}. They were read as copies, by the look
    of their values, and their other subfields are for staff alone. Check these first ones:{rows}To correct the reading, change this draft (docs/systems.md)
    and give it as --profile FILE:
    {profile} If they are no copies, give this one: {refusal}`,
  librariesAreBarcodes: `The fields {tag} have the codes of {profile}, but what would be their
    library is a barcode. They probably come from another system: check some copies.`,
  barcodesElsewhere: `The fields {tag} have their barcodes in another subfield than {profile} reads, so their other codes
    probably differ too: check some copies.`,
  almasOwnCodes: `The fields {tag} have Alma’s numbers, and codes that the library chose, so those of {profile} were not applied.`,
  almaReadAsAnother: `The fields {tag} have Alma’s numbers, and were read with the codes of {profile}. If your library chose other codes,
    its libraries or its notes may be misread: check some copies, and give a profile (docs/systems.md).`,
  barcodesAlike: `The fields {tag} have the codes of {profile}, but what would be their
    barcodes is the same words again and again. They probably come from another system: check some
    copies.`,
  noShelfmarks: `The fields {tag} have the codes of {profile}, but their shelfmarks are
    in another subfield. They probably come from another system.`,
  outOfForm: `The specification gives this subfield another form. In Sudoc, 959 $b is
    a day from 01 to 31, 959 $f and $h are numbers, and 930 $c has no accents.`,
  noneShelved: `None of these {count} copies has a shelfmark. If the file gives them,
    name their subfield in a profile (docs/systems.md).`,
  partedBranch: `Some copies of the branch {branch} name their library ({libraries}). The others name none, and are under the code {branch}.
    A question about one library finds only a part of them. To put them together, translate the branch's code in a profile (docs/systems.md).`,
  manyUnshelved: `{count} of these {all} copies have a barcode and no shelfmark. If it is in a field of the record, such as 050, name that field
    under “shelfmarkFrom” in a profile (docs/systems.md).`,
  coreLacking: `RDA-FR {number} makes “{element}” a core element. Copies that lack it:
    {count, number} of {total, number}.`,
  oddIndicators: 'The specification does not define these indicators; check them.',
} as const;

export const unimarcFindings = {
  tiedToOnlyCopy: `The field does not name its copy in $5, and was given to the only copy, or set
    of volumes, of the record.`,
  authorityNotRead: `Only authority records for agents, topics and genres (200, 210, 220, 250, 280)
    are published.`,
  leaderOverruled: `The leader says "authority", but the fields describe a book, and it was read as
    one. Correct position 6.`,
  mayCountTwice: `A Sudoc copy shares no EPN, barcode or shelfmark with the record's local
    items, so it is counted apart. If it is one of them, give both the same barcode or shelfmark.`,
} as const;

export const marc21Findings = {
  fieldOfSeveralCopies: `The field has several shelfmarks or barcodes. It was read as one copy, with the
    first. If they are several copies, export a field for each, or give a profile with “splits”
    (docs/systems.md).`,
  itemWithoutHolding: `Nothing says which holding this item belongs to, and one of them has no item. Both were counted. If they are
    one copy, export the holding’s number ($8) in both.`,
  libraryOnTrust: `An item was given to the library {library}, from its record’s only 852, though the two agree in neither place nor
    shelfmark. If that is not your library, take such 852s out of your export.`,
  mayBeOnline: `A holding with no barcode has the signs of an online resource, and was counted as a copy.
    If it is on no shelf, leave it out of your export.`,
  volumesOfARun: `The items of a serial’s holding were read as the volumes of one copy. There are
    therefore fewer copies than your system has items.`,
  tiedToOnlyCopy: `The field does not name its copy, and was given to the only one, or the
    only set of volumes, that it can be about.`,
  authorityNotRead: 'Only authority records for agents (100, 110, 111) are published.',
  noLibrary:
    'A copy needs its holding library; name it in 852 $a, or give --library. If another subfield has it, call that “library” in a profile.',
  tiedToNoCopy: `The field is about a copy but does not say which, so it stays on the edition; name
    the library in $5 and the copy in $3, or in 361 $s or $y. Holdings name their 852 in $8.
    If its $5 is another library’s, there is nothing to do.`,
  unknownRole: `The agent’s role is not known; give a relator code in $4, such as fmo for a former
    owner.`,
  noProgramme: 'A commitment to retain needs the name of its programme; add it in 583 $f.',
  oursOnNoCopy: `The $5 of this field is your code, {code}, but the record's copies are all under other codes, so it claims nothing of them.
    If one of those is yours, translate it in a profile (docs/systems.md).`,
  namedCopyOnTrust: `The field speaks of “{copy}”, and nothing says that this is yours. It was given to the only copy.
    If it is another library's, put that library's code in $5.`,
  libraryNotKnown: `The $5 of this field is {code}, and nothing says that the copies are
    that library’s, so the field claims nothing of them. If {code} is your own code, give it as
    --library.`,
} as const;

export const spoliationFindings = {
  lootingInUnreadColumn: `The column '{header}' speaks of looting, but is not read, so no query will find it. If it may be public,
    give --column "{header}=custodialHistory".`,
  lootingNotRead: `This speaks of looting, but is not read as a note on a copy, so no query will
    find it. Move it to a 317 or a 561 with a $5, or map it with --profile.`,
} as const;

export const cataloguedConclusion = {
  spoliated: 'Conclusion of provenance research: looted between 1933 and 1945.',
  possiblySpoliated: 'Conclusion of provenance research: possibly looted between 1933 and 1945.',
  restituted: `Conclusion of provenance research: looted between 1933 and 1945: since
    restituted.`,
  cleared: 'Conclusion of provenance research: not looted.',
  formerOwner: 'Former owner: {name}.',
} as const;

export const suppression = {
  anonymous: 'The row asks for anonymity, so its names and its notes are for staff alone.',
  dealings: `What this says of a borrower, a depositor, an heir, a contact, a bill or a price, or marks as internal, is for staff alone.`,
  record: `The library hides this record from its public catalogue, so it is for
    staff alone.`,
  copy: `The library hides this copy from its public catalogue, so it is for
    staff alone.`,
} as const;

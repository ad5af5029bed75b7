export const copyPage = {
  looted: 'Recorded as looted in 1933-1945',
  possiblyLooted: 'May have been looted in 1933-1945',
  restituted: 'Looted in 1933-1945, and since restituted',
  cleared: 'Examined and cleared. The rules had raised this',
  byAssessment: `This is the conclusion of an assessment, which prevails over the catalogue. It is
    not a legal finding.`,
  lead: 'Worth examining',
  byCatalogue: `This is what the catalogue says, as a rule reads the words that are quoted here. It is
    not a legal finding.`,
  contactLabel: 'If you know of this book or its owner, write to:',
  noLegalStatus: 'None is recorded.',
  legalStatusWithheld: `This site withholds the legal status of all copies. Researchers may ask the
    library for it.`,
  allTheCopies: 'All the copies',
  editionInDoubt: `The record of this edition speaks of looting without saying which copy is
    meant.`,
  editionInDoubtAt: `The record of this edition speaks of the looting of a copy at {codes}. Nothing shows that it is this one.`,
  readEdition: 'Read it',
  noProvenance: 'Nothing is recorded of this copy’s past.',
  holdings: 'Holdings',
  aboutThisCopy: 'About this copy',
  whereItIs: 'Where it is',
  legalStatus: 'Legal status',
  edition: 'Edition',
  otherCopies: 'Other copies',
  citeThisCopy: 'Cite this copy',
  provenance: 'Provenance',
  statedByCatalogue: 'Stated by the catalogue.',
  proposedNames: `Names that a rule proposes from the notes. No person has confirmed that
    they are owners.`,
  byRule: `A rule proposes this from the words of the catalogue. No person has
    confirmed it, and it is no legal finding.`,
  whereItWas: 'Where it was',
  statedOrSigned: 'Stated by the catalogue, but for what a person has signed for on this page.',
  wordingByRule: `Unless a person has signed for it, a mark’s wording is what a rule read in the catalogue’s words.`,
} as const;

export const dossierPage = {
  howWeKnow: `Owners and stages are stated by the catalogue, or signed by a person.
    Takings, returns and the wording of marks may be read from its notes by a rule.
    Each copy’s page says which.`,
  timeline: 'Timeline',
  editionsOnly: 'Editions of which they had a copy, not known which',
  cite: 'Cite this dossier',
  title: 'Title',
  role: 'Role',
  mark: 'Mark',
  status: 'Status',
  nowIn: 'Now in',
  withTheirMark: 'Other copies with their mark',
  markIsProposed: `Proposed by a rule: these bear the same mark as a book above. No
    catalogue names this owner for them.`,
} as const;

/** `{figure}` is the count, in bold. */
export const homePage = {
  copyCount: { one: '{figure} copy', other: '{figure} copies' },
  libraryCount: { one: '{figure} library', other: '{figure} libraries' },
  lootedCount: { one: '{figure} recorded as looted', other: '{figure} recorded as looted' },
  possiblyLootedCount: { one: '{figure} possibly looted', other: '{figure} possibly looted' },
  restitutedCount: { one: '{figure} restituted', other: '{figure} restituted' },
  defaultDescription: `Look for a family’s name in the history of library books: who owned
    each, whether it was looted in 1933-1945, and where it is today.`,
  allTheQuestions: 'All the questions',
  libraries: 'Libraries',
  plans: 'Shared-conservation plans',
  notListed: 'And {count, number} more.',
} as const;

export const matchPage = {
  title: 'Look for a list of names',
  lead: `Finds former owners, donors and sellers, and names in notes, in other spellings too. Your
    list is neither stored nor logged.`,
  names: 'Names, one on each line',
  file: 'Or a spreadsheet (CSV, XLSX or ODS, 2 MB at most)',
  submit: 'Look for them',
  download: 'Download as {format}',
  candidates: { one: '{count, number} candidate', other: '{count, number} candidates' },
  onlyFirst: 'Only the best for each name are shown. The download has them all.',
  nameHeader: 'Name',
  scoreHeader: 'Score',
  reasonHeader: 'Why',
  recordHeader: 'In the record',
  titleHeader: 'Title',
  nowInHeader: 'Now in',
} as const;

export const ontologyPage = {
  refines: 'refines {term}',
  title: 'Ontology',
  shaclShapes: 'SHACL shapes',
  jsonLdContext: 'JSON-LD context',
  subjects: 'Subjects',
  range: 'value: {term}',
  lead: `Copies are described with the RDA Registry’s elements where one fits, and otherwise with
    these terms, under {namespace}.`,
  domain: 'said of: {term}',
} as const;

/** By the name of their file in ontology/. The page follows this order. */
export const ontologyPageSubjects = {
  spoliation: 'Looting',
  assessment: 'Assessments',
  'legal-status': 'Legal status',
  provenance: 'Provenance',
  marks: 'Marks',
  agents: 'Agents',
  acquisition: 'Acquisition',
  location: 'Location',
  access: 'Access',
  notes: 'Notes and identifiers',
  holdings: 'Holdings',
  pcp: 'Shared conservation',
  manifestation: 'Edition',
  doubts: 'Doubts',
  borrowed: 'Terms of other vocabularies',
  ontology: 'Annotations',
  contributions: 'Marks, steps and cases that people sign',
} as const;

export const qualityPage = {
  findings: 'Findings',
  severity: 'Severity',
  where: 'Where',
  value: 'Value',
  sourceSection: 'Source fields and findings',
  noFinding: 'No finding.',
  title: 'Quality',
  noOneLibrary: 'No one library',
  byRule: 'By rule',
  byLibrary: 'By library',
  rule: 'Rule',
  library: 'Library',
  violations: 'Violations',
  warnings: 'Warnings',
  remarks: 'Remarks',
  message: 'What is wrong, and what to write',
  about: `What is wrong or doubtful in the records, as they were last imported.
    Correct them in the catalogue or the register, and import them again.`,
  skipped: {
    one: `{count, number} of the violations is a record that could not be read,
    and is not in the dataset.`,
    other: `{count, number} of the violations are records that could not be read,
    and are not in the dataset.`,
  },
  allFindings: 'All the findings',
  unnamedLibraries: `Visitors see only a code for these libraries: {codes}. Import a table
    with the columns “code” and “name” as the list of libraries.`,
} as const;

export const queryPage = {
  results: { one: '{count, number} result', other: '{count, number} results' },
  onRequest: 'on request',
  lead: 'Each gives a table that you can download and cite.',
  optional: '(optional)',
  ask: 'Ask',
  seeThem: 'See them',
  openEditor: 'Open in the editor',
  noResult: `No record of this dataset answers the question. That says what has been catalogued, not
    what is on the shelves. If you filled in the form, try a shorter or wider value.`,
  toAssess: 'with columns for conclusions',
  download: 'Download: {formats}',
} as const;

export const resourcePage = {
  coverage: 'Who holds which years',
  findYearIssue: 'Find a year or an issue',
  yearByYear: 'Year by year',
  description: 'Description',
  noAuthorityRecord: `No authority record stands behind this name. Copies are gathered by name and
    dates alone, so namesakes may be mixed.`,
  theirFormerLibrary: 'Their former library, as a table',
  markOnLooted: 'A looted copy bears this mark. The others that do are worth examining.',
  markOfNobody: 'No source says whose mark this is.',
  sameAgent: `Other catalogues name the same agent by another authority file. Those copies are
    under: {agents}`,
  sameName: `Other entries have the same name, and nothing says whether they are the same. See also: {agents}`,
  searchLibrary: 'Search in this library',
  itsLootedCopies: 'Its looted copies',
  titles: { one: '{count, number} title', other: '{count, number} titles' },
  chartScope: 'The charts count every library of this dataset, in the plan or not.',
  members: 'Members',
  titlesWithoutKeeper: 'Titles with no keeper',
  wordsOfANote: '“{name}”, in notes',
  allThatNamesThem: 'All that names them',
  likeMarks: 'Nearly the same wording',
  likeMarksAreProposed: `Suggestions by a rule. Only the books themselves can show that the mark
    is the same.`,
  placeByName: `These records give the same names, from the country down. No authority
    record says that they mean one place.`,
} as const;

export const errorPage = {
  whyWithheld: `The answer rests on legal status or on other data that the library does not make
    public. That does not mean that there are no such copies. Researchers may ask the library for
    research access.`,
  lootedListIsPublic: 'The list of all copies recorded as looted is public.',
  backHome: 'Back to the home page',
  badRequest: 'This request cannot be answered',
  withheld: 'This is withheld',
  notFound: 'Nothing is at this address',
  gone: 'This copy is no longer listed',
  tryLater: 'Please try again later',
  tooLarge: 'That is too large. Go back to your form, and send a smaller file',
} as const;

export const editorPage = {
  title: 'SPARQL editor',
  query: 'Query',
  run: 'Run',
  example: 'Example',
  firstExample: 'Twenty copies',
  lead: `Read-only. The prefixes {prefixes} are known, and the {ontology} explains the terms. Escape
    leaves the editor.`,
  ontologyLink: 'ontology',
  link: 'Link to this query',
  pageSize: 'Page size',
  withheld: `This site does not show {properties}. The answer leaves out whatever
    uses it, so no result does not mean that there is none.`,
} as const;

export const datasetPage = {
  title: 'The data',
  jsonld: 'Every copy as nested JSON-LD',
  ndjson: 'The same, one copy on each line',
  turtle: 'Every triple, in Turtle',
  nTriples: 'Every triple, in N-Triples',
  sparql: 'The SPARQL endpoint',
  reconciliation: 'The reconciliation service, for OpenRefine',
  openapi: 'The routes, in OpenAPI',
  description: 'This description, in VoID and DCAT',
  address: 'Address',
  content: 'Content',
  state: '{copies}, as of {date}.',
} as const;

export const searchPage = {
  yes: 'yes',
  boxLabel: 'A name, as you would spell it, or a title or a shelfmark',
  submit: 'Search',
  more: 'More',
  narrowDown: 'Narrow down',
  changedSince: 'Changed since',
  remove: '(remove)',
  byTitle: 'title',
  byYear: 'year',
  byShelfmark: 'shelfmark',
  order: 'Order: {orders}',
  downloadAll: 'Download all: {formats}',
  staticTitle: 'Copies',
  noCopyMatches: 'No copy matches',
  seeAllCopies: 'See all the copies',
  title: 'Search',
  byCatalogue: 'catalogue',
  sampled: 'Figures with a plus are counted on the first {count, number} copies.',
  advice: 'Other spellings were tried too. Try fewer words, or the surname alone.',
} as const;

export const staticSite = {
  folderInUse: '{folder} holds other files, and was left untouched. Name a new folder.',
} as const;

export const contributionSection = {
  photographOf: 'Photograph: {name}',
  signedByAPerson: 'Signed by a person',
  theCase: 'Restitution',
  caseFile: 'Case file',
  caseFileOf: 'Case file, to print',
  sources: 'Conclusions and sources',
  sourcesWithheld: `Some sources, and the names of those who signed, may be for the
    library’s staff alone.`,
  notOfThisCopy: 'This shows the same mark, but was not taken in this copy.',
} as const;

export const planPaper = {
  byRisk: 'Titles by risk',
  gravest: 'Gravest risk',
  uncommitted: 'Not kept whole by a keeper',
  keepers: 'Keepers',
  loads: 'Each keeper’s load',
  titles: 'Titles',
  yearsHeld: 'Years held',
  yearsWanted: 'Years to complete',
  transfers: 'Transfers to make, from members that are not keepers',
  from: 'From',
  to: 'To',
  none: 'None.',
  firstOf: `These are the first {shown, number} of {count, number}. The questions
    above give them all.`,
  gapsToFill: 'Gaps to fill',
  whatMayGo: 'What may be let go',
  proposals: 'Keepers to propose',
  notKeptWhole: 'No keeper is known to hold all of: {years}',
  asOf: `From the records as they stood on {date}. A run that is open is presumed
    to go on to today, though its library may have stopped.`,
  why: 'Why',
  fullestRun: 'Member with the fullest run',
  needs: 'Years it would need',
  noPrivateNotes: 'Private notes on losses are not weighed here. Weed by the staff’s tables.',
} as const;

/** What several pages share. */
export const pageText = {
  defaultSiteTitle: 'Library copies and their history',
  copies: { one: '{count, number} copy', other: '{count, number} copies' },
  label: '{label}:',
  untitled: '[Untitled]',
  copy: 'Copy',
  questions: 'Questions',
  citation: '{reference} (as of {date}).',
} as const;

export const pageLayout = {
  copies: 'Copies',
  search: 'Search',
  names: 'Names',
  ontology: 'Ontology',
  review: 'Review',
  quality: 'Quality',
  mainNavigation: 'Main',
  researchBanner: 'Research view: it shows legal status, which the public site does not.',
  staffBanner: 'Staff view: it shows owners’ names and other confidential data. Do not pass it on.',
  skipToContent: 'Skip to the content',
  licence: 'Licence: {licence}',
  download: 'Download the data',
  credit: 'Published with Estampille',
} as const;

export const pageLinks = {
  asData: 'As data: {formats}',
  unnamedLibrary: 'Library {code}',
  markWithWording: '{kind} “{wording}”',
} as const;

export const assessmentSection = {
  assessments: 'Assessments',
  superseded: 'superseded',
  evidenceChanged: `The catalogue’s evidence has changed since this assessment, which still
    stands.`,
  setAside: `A conclusion ({conclusion}) may be about this copy or another, and
    applies to none. Look at the book, and assess it again.`,
  seenByAll: 'all of it is public',
  noLongerHeld: `This copy is no longer held: it left the catalogue on {date}. What
    follows is its last description.`,
} as const;

export const evidenceQuote = {
  field: 'Field {field}',
  register: 'Register: {column}',
  withheld: 'The words of this field are shown to staff only.',
  rule: 'rule {rule}',
  seeBodies: 'See {bodies}.',
} as const;

/** The headings of a question's columns, by variable. */
export const pageColumns = {
  agents: 'Persons and bodies',
  assessor: 'Assessor',
  audience: 'Audience',
  conclusion: 'Conclusion',
  date: 'Date',
  note: 'Note',
  role: 'Role',
  source: 'Source',
  standing: 'Current conclusion',
  state: 'State',
  copies: 'Copies',
  depositors: 'Depositors',
  entered: 'Entered',
  evidence: 'Evidence',
  field: 'Field',
  formerOwner: 'Former owner',
  formerOwners: 'Former owners',
  holdings: 'Holdings',
  inventoryNumbers: 'Inventory numbers',
  issn: 'ISSN',
  kind: 'Stage',
  libraries: 'Libraries',
  library: 'Library',
  mark: 'Mark',
  markKind: 'Kind of mark',
  markOwners: 'Its owner',
  wording: 'Wording',
  notes: 'Notes',
  onlyHolder: 'Only holder',
  ownerCategory: 'Kind of owner',
  ownerIdentification: 'Owner',
  partial: 'In part',
  periods: 'Between',
  place: 'Place',
  places: 'Places',
  plan: 'Plan',
  plans: 'Plans',
  possiblySpoliated: 'Possibly looted',
  reasons: 'Reasons',
  restituted: 'Restituted',
  risk: 'Risk',
  rules: 'Rules',
  sharedOwners: 'Shared owners',
  shelfmark: 'Shelfmark',
  spoliated: 'Looted',
  spoliation: 'Looting',
  status: 'Status',
  statuses: 'Status',
  title: 'Title',
  unknown: 'Unknown',
  verdict: 'Reading',
  citedLibrary: 'Library that the note names',
  when: 'When',
  whole: 'Whole',
  year: 'Year',
  leftCatalogueOn: 'No longer held since',
  setAside: 'Conclusion set aside',
  number: 'Number',
  narrowed: 'Narrowed',
  erased: 'Details erased',
  returnMentioned: 'A return is mentioned',
  examined: 'Examined',
  cleared: 'Cleared',
  possiblyLooted: 'Possibly looted',
  looted: 'Found looted',
  returned: 'Returned',
  ownersIdentified: 'Owners identified',
  stage: 'Stage',
  since: 'Since',
  days: 'Days',
  recipient: 'Recipient',
  author: 'Author',
  imprint: 'Imprint',
  marks: 'Marks',
  pictures: 'Pictures',
  picturesOfTheMarks: 'Pictures of the marks, from any copy',
  sameAs: 'May be the same as',
  owner: 'Owner',
  score: 'Score',
  reason: 'Reason',
  gaps: 'Gaps',
  keepers: 'Keepers with all of it',
  committed: 'Committed',
  own: 'At this library',
  years: 'Years',
  suppliers: 'Can fill it',
  mayHelp: 'May have some',
  wholeYears: 'Whole years held',
  needs: 'Would still need',
  partner: 'At another library',
  likeness: 'How sure',
  lootedAt: 'Looted copy at another library',
} as const;

/** The labels of a question's form, by parameter. */
export const pageParameters = {
  from: 'From the year',
  issue: 'Issue',
  item: 'Shelfmark, identifier or address of the copy',
  library: 'Library',
  name: 'Name or authority number',
  place: 'Place',
  plan: 'Plan',
  title: 'Title, ISSN or record number',
  to: 'To the year',
  volume: 'Volume',
  words: 'Words of the mark or of its owner',
  year: 'Year',
  copies: 'Keepers needed (2 unless given)',
} as const;

export const copyList = {
  moreCopies: { one: '+ {count, number} more copy', other: '+ {count, number} more copies' },
} as const;

export const pager = {
  pages: 'Pages',
  previous: '← Previous',
  next: 'Next →',
  page: 'Page {page, number}',
  pageOf: 'Page {page, number} / {pages, number}',
} as const;

export const coverageChart = {
  noHoldingsYears: 'No holdings with years are recorded for this title.',
  libraryNotStated: 'Library not stated',
  everyYearHeld: `Every year has two holders at least, who together are known to have all
    of it.`,
  libraries: 'Libraries: {count, number}',
  yearsAtRisk: 'Years at risk',
  asTable: 'The same as a table',
  library: 'Library',
  title: 'Coverage of {title}',
  tableTitle: 'Coverage of {title} (table)',
  keeper: 'keeper',
  committed: 'Committed',
  gaps: 'Gaps',
  member: 'member',
  scrollForMore: '(scroll for more)',
} as const;

export const copyTimeline = {
  dated: 'dated',
  approximate: 'at some time within',
  unknown: 'unknown',
  wartimeStep: '{step}, overlapping 1933-1945',
  readByRule: 'Read by a rule from: “{words}”',
} as const;

export const factList = {
  yes: 'yes',
  no: 'no',
  gaps: 'Missing',
  notHere: 'a record that is not in this dataset',
  details: 'Details',
} as const;

export const amendForm = {
  summary: 'Show it to fewer people, or erase details',
  yourName: 'Your name',
  narrow: 'Keep the conclusion public, and the rest for staff',
  hide: 'Keep all of it for staff',
  confirmErasing: 'I understand that the note and the owner’s name cannot be brought back',
  erase: 'Erase the note and the owner’s name',
} as const;

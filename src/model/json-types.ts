// Generated from the ontology by "npm run generate".

/** A value from a controlled list. */
export interface Coded<Term extends string = string> {
  id: string;
  term: Term;
  labels: { en: string; fr: string; de: string };
}

/** A copy, or anything nested in its document. */
export interface Resource {
  id: string;
  type?: 'Price' | 'AgentRole' | 'OwnerAccessPoint' | 'NameInNote' | 'Assessment' | 'Item' | 'Manifestation' | 'Agent' | 'Person' | 'CorporateBody' | 'Family' | 'Place' | 'Concept' | 'Source' | 'Assessor' | 'Contribution' | 'UnattachedStatement' | 'UnknownColumn' | 'Holdings' | 'Range' | 'ParallelRange' | 'Gap' | 'Library' | 'ItemPart' | 'Mark' | 'PcpMembership' | 'Plan' | 'ProvenanceEvent' | 'NamedPlace' | 'SpoliationEvidence' | 'HistoryStep';
  /** Whether the copy is present in the collections. */
  availability?: Coded<'Available' | 'Unavailable'>;
  /** The library’s own words on why the copy is or is not there. */
  availabilityNotes?: string[];
  /** Whether the library lets the public see the copy. */
  communicability?: Coded<'Communicable' | 'NotCommunicable'>;
  /** Whether and how the copy is supplied to readers of other libraries. */
  interlibraryAvailability?: Coded<'LoanAvailable' | 'LoanAsReproduction' | 'LoanElectronic' | 'LoanOnConditions' | 'LoanForConsultation' | 'LoanTemporarilyUnavailable' | 'LoanOnOrder' | 'LoanUnavailable'>;
  /** Further terms of inter-library supply. */
  interlibraryNotes?: string[];
  /** A web address that gives access to this copy. */
  urls?: string[];
  /** A public note on online access. */
  urlNotes?: string[];
  /** The way in which the copy joined the collections. */
  acquisitionModes?: Coded<'BySubscription' | 'ByPurchase' | 'InLieuOfTax' | 'ByDeposit' | 'ByLegalDeposit' | 'ByGift' | 'ByDeedOfGift' | 'ByExchange' | 'ByUnknownMeans' | 'ByBequest' | 'BySeveralMeans' | 'ByReproduction' | 'BySeizure' | 'ByOwnProduction'>[];
  /** When the copy entered the library, as YYYY, YYYY-MM or YYYY-MM-DD. */
  entryDate?: string;
  /** The year in which the copy entered the library. */
  entryYear?: number;
  /** The library that a spoliation note says received the copy. */
  receivingLibrary?: string;
  /** What the library paid for the copy. */
  prices?: Resource[];
  /** The figure of a price. */
  amount?: string;
  /** The ISO 4217 code of a price’s currency. */
  currency?: string;
  /** A role that is kept with its code. */
  agentRoles?: Resource[];
  /** The agent that a role, an event or a statement names. */
  agents?: Resource[];
  /** A UNIMARC code for what an agent did. */
  relatorCodes?: string[];
  /** The dates of a heading, as catalogued. */
  agentDates?: string;
  /** The agent has no authority number, so namesakes with the same dates are taken as one. */
  matchedByName?: boolean;
  /** A name in lower case with no accents or punctuation, for queries that must ignore them. */
  searchKeys?: string[];
  /** Someone whom a program takes a note to name as having had the copy. No cataloguer stated it. */
  notedOwners?: Resource[];
  /** Where a noted owner was read. */
  namesInNotes?: Resource[];
  /** A program read this name from notes. It may be no owner, or no name. */
  readFromNote?: boolean;
  /** A former owner, donor or seller of some copy of this edition. */
  unattachedOwners?: Resource[];
  /** The name of the element that a role would have, were its copy known. */
  roleNames?: string[];
  /** The authority file that gave further names, dates and links, and when it was read. */
  enrichedFrom?: string;
  /** A conclusion about the copy, current or superseded. */
  assessments?: Resource[];
  /** What the assessor concluded. */
  conclusion?: Coded<'Cleared' | 'Withdrawn' | 'Spoliated' | 'PossiblySpoliated' | 'Restituted'>;
  /** The conclusion of the copy’s latest assessment, unless that is a withdrawal. */
  currentConclusion?: Coded<'Cleared' | 'Withdrawn' | 'Spoliated' | 'PossiblySpoliated' | 'Restituted'>;
  /** The day, month or year of the conclusion. */
  assessedOn?: string;
  /** No later assessment supersedes this one. */
  isCurrent?: boolean;
  /** How far the assessor holds the owner to be known. */
  assessedIdentification?: Coded<'OwnerIsHolder' | 'OwnerIdentified' | 'OwnerUndetermined' | 'OwnerToBeResearched'>;
  /** The former owner that the assessor names. */
  assessedOwner?: string;
  /** What the assessor adds. */
  assessmentNote?: string;
  /** The audience that the assessor chose for the whole assessment. */
  assessedFor?: string;
  /** The catalogue’s evidence has changed since the current assessment, or a conclusion was set aside. */
  needsReview?: boolean;
  /** The IRI, under the base, that the assessed copy had before it left the catalogue. */
  removedItem?: string;
  /** The shelfmark of that copy when it was assessed. */
  removedShelfmark?: string;
  /** The title of that copy when it was assessed. */
  removedTitle?: string;
  /** The number by which the assessment is named in its dataset. */
  assessmentNumber?: number;
  /** The assessment applies to no copy, since the catalogue no longer shows which is its book. */
  isSetAside?: boolean;
  /** A conclusion that may or may not be about this copy, and that waits for a person. */
  setAsideConclusion?: Coded<'Cleared' | 'Withdrawn' | 'Spoliated' | 'PossiblySpoliated' | 'Restituted'>;
  /** When, and by whom, the assessment was taken from a wider audience. */
  narrowing?: string;
  /** When, and by whom, personal details were erased from the assessment. */
  erasures?: string[];
  /** The copy has left the catalogue. It is kept as last described, since a person concluded that it was looted or restituted. */
  noLongerHeld?: boolean;
  /** The day of the import that no longer had the copy. */
  leftCatalogueOn?: string;
  /** edition */
  manifestation?: Resource;
  /** library */
  library?: Resource;
  /** identifier */
  identifiers?: string[];
  /** location */
  locations?: Resource[];
  /** access conditions */
  accessConditions?: string;
  /** restriction on use */
  useRestrictions?: string[];
  /** source of acquisition */
  acquisition?: string;
  /** custodial history */
  custodialHistory?: string[];
  /** note */
  notes?: string[];
  /** note on dimensions */
  dimensionsNotes?: string[];
  /** note on extent */
  extentNotes?: string[];
  /** note on modifications */
  modificationNotes?: string[];
  /** current owner */
  currentOwners?: Resource[];
  /** depositor */
  depositors?: Resource[];
  /** former owner */
  formerOwners?: Resource[];
  /** donor */
  donors?: Resource[];
  /** seller */
  sellers?: Resource[];
  /** binder */
  binders?: Resource[];
  /** illuminator */
  illuminators?: Resource[];
  /** inscriber */
  inscribers?: Resource[];
  /** annotator */
  annotators?: Resource[];
  /** autographer */
  autographers?: Resource[];
  /** honouree */
  honourees?: Resource[];
  /** dedicatee */
  dedicatees?: Resource[];
  /** related agent */
  relatedAgents?: Resource[];
  /** title */
  title?: string;
  /** parallel title */
  parallelTitles?: string[];
  /** other title information */
  subtitles?: string[];
  /** statement of responsibility */
  responsibility?: string[];
  /** edition statement */
  editionStatements?: string[];
  /** record number */
  recordIdentifiers?: string[];
  /** imprint, as printed */
  imprints?: string[];
  /** colophon, as printed */
  colophons?: string[];
  /** web address */
  webAddresses?: string[];
  /** publication */
  publicationStatements?: string[];
  /** place of publication */
  publicationPlaces?: string[];
  /** publisher */
  publishers?: string[];
  /** date of publication */
  publicationDates?: string[];
  /** production */
  productionStatements?: string[];
  /** place of production */
  productionPlaces?: string[];
  /** producer */
  producers?: string[];
  /** date of production */
  productionDates?: string[];
  /** distribution */
  distributionStatements?: string[];
  /** place of distribution */
  distributionPlaces?: string[];
  /** distributor */
  distributors?: string[];
  /** date of distribution */
  distributionDates?: string[];
  /** manufacture */
  manufactureStatements?: string[];
  /** place of manufacture */
  manufacturePlaces?: string[];
  /** manufacturer */
  manufacturers?: string[];
  /** date of manufacture */
  manufactureDates?: string[];
  /** copyright date */
  copyrightDates?: string[];
  /** name */
  name?: string;
  /** variant name */
  variantNames?: string[];
  /** identifier */
  agentIdentifiers?: string[];
  /** author */
  creators?: Resource[];
  /** contributor */
  contributors?: Resource[];
  /** language */
  languages?: string[];
  /** subject */
  subjects?: Resource[];
  /** label */
  label?: string;
  /** see also */
  seeAlso?: string[];
  /** same as */
  sameAs?: string[];
  /** preferred form */
  preferredLabel?: string;
  /** variant form */
  variantLabels?: string[];
  /** code */
  code?: string;
  /** broader term */
  broader?: string[];
  /** narrower term */
  narrower?: string[];
  /** related term */
  related?: string[];
  /** exact match */
  exactMatches?: string[];
  /** close match */
  closeMatches?: string[];
  /** bound with */
  boundWith?: string[];
  /** modifier */
  modifiers?: Resource[];
  /** assessor */
  assessor?: Resource;
  /** source */
  source?: Resource;
  /** supersedes */
  supersedes?: string;
  /** Something that a person has signed about this. Only staff see those that no longer stand. */
  contributions?: Resource[];
  /** What the contribution records. */
  contributionKind?: Coded<'MarkSeen' | 'StepAdded' | 'StageReached' | 'ValueGiven' | 'Identification' | 'Withdrawal'>;
  /** The day, month or year on which it was signed. */
  contributedOn?: string;
  /** The columns that the contribution filled, with their values. For staff. */
  contributionText?: string;
  /** The mark, the step, the agent or the property that the contribution is about. */
  concerns?: string[];
  /** A later contribution has superseded or withdrawn this one. */
  noLongerStands?: boolean;
  /** What happened, as a person has signed. */
  eventKind?: Coded<'OwnershipEvent' | 'SaleEvent' | 'GiftEvent' | 'SeizureEvent' | 'DepositEvent' | 'ReturnEvent'>;
  /** Where the return of the copy stands. While it is open, only staff see it. */
  caseStage?: Coded<'HeirsSought' | 'HeirsFound' | 'OfferMade' | 'Returned' | 'BoughtBack' | 'KeptByAgreement'>;
  /** The date of the present stage. */
  caseSince?: string;
  /** To whom the copy is offered or was given. For staff alone. */
  recipient?: string;
  /** An owner’s life, as a person has signed it. */
  biography?: string;
  /** An owner’s heirs, and how to reach them. For staff alone, whatever the settings. */
  heirs?: string;
  /** A person has found that these two owners, or these two marks, are not one. */
  distinctFrom?: string[];
  /** A name that a person has found to be no owner. For staff. */
  rejectedOwners?: string[];
  /** The picture of a mark, as it was seen in this very copy. */
  pictureTaken?: string;
  /** A statement that concerns some copy of this edition. */
  unattachedStatements?: Resource[];
  /** A cell kept under its own header. */
  unknownColumns?: Resource[];
  /** The code of the library that the field names in its $5. It may be another than the one whose catalogue has the record. */
  citedLibrary?: string;
  /** The tag of the field, or the header of the column, that a node comes from. */
  field?: string;
  /** The code of the subfield that a node comes from. */
  subfield?: string;
  /** Text kept as it stood in the source. */
  sourceTexts?: string[];
  /** A value that fits no rule. */
  unreadValues?: string[];
  /** A value that breaks the form which a specification sets for it. */
  malformedValues?: string[];
  /** The value of a subfield that may stand only once in its field. */
  repeatedValues?: string[];
  /** A value that disagrees with another field on the same copy. */
  conflictingValues?: string[];
  /** A mandatory subfield that a field lacks. */
  missingSubfields?: string[];
  /** An identifier whose check character is wrong. */
  doubtfulIdentifiers?: string[];
  /** The holdings of the serial itself. */
  holdings?: Resource[];
  /** The holdings of the serial’s supplements. */
  supplementHoldings?: Resource[];
  /** The holdings of the serial’s indexes. */
  indexHoldings?: Resource[];
  /** Whether further issues are expected. */
  holdingsStatus?: Coded<'HoldingsOpen' | 'HoldingsClosed'>;
  /** Sudoc’s status letter for the item record, such as x (ordinary) or r (retrospective conversion). */
  recordStatus?: string;
  /** The day the copy was entered in the catalogue, which is not the day it entered the library. */
  recordCreated?: string;
  /** The catalogue’s own text for the holdings. */
  holdingsTexts?: string[];
  /** A comment on the holdings or on their gaps as a whole. */
  holdingsNotes?: string[];
  /** A range of the holdings. */
  ranges?: Resource[];
  /** The same issues under another numbering. */
  parallelRanges?: Resource[];
  /** The rank of a node among its siblings, from 1, in the catalogue’s order. */
  position?: number;
  /** The range runs on with each new issue. */
  isOpen?: boolean;
  /** The range ends in another volume but gives no end year, so only its first year is counted. */
  endYearImplied?: boolean;
  /** A year of the range is malformed, and is kept as text on the holdings. */
  yearNotRead?: boolean;
  /** The year in which a range or a gap starts. */
  startYear?: number;
  /** The split year, such as 1990/91, in which a range starts. */
  startSplitYear?: string;
  /** The month, from 1 to 12, in which a range starts. */
  startMonth?: number;
  /** The day of the month on which a range starts. */
  startDay?: number;
  /** The volume with which a range starts. */
  startVolume?: number;
  /** The issue with which a range starts. */
  startNumber?: number;
  /** Other numbering where a range starts, such as a series. */
  startDesignation?: string;
  /** The year in which a range or a gap ends. An open range has none. */
  endYear?: number;
  /** The split year, such as 1990/91, in which a range ends. */
  endSplitYear?: string;
  /** The month, from 1 to 12, in which a range ends. */
  endMonth?: number;
  /** The day of the month on which a range ends. */
  endDay?: number;
  /** The volume with which a range ends. */
  endVolume?: number;
  /** The issue with which a range ends. */
  endNumber?: number;
  /** Other numbering where a range ends, such as a series. */
  endDesignation?: string;
  /** How long issues are kept before they are discarded. */
  retentionPeriod?: string;
  /** The year from which the library keeps the serial. */
  retentionStartYear?: number;
  /** A note speaks of gaps beyond any that are listed. */
  hasUnlistedGaps?: boolean;
  /** How many sets of the same serial are kept. */
  setsKept?: number;
  /** Issues are missing, whether or not they are listed. */
  hasGaps?: boolean;
  /** The catalogue’s own text on what is missing. */
  gapNotes?: string[];
  /** A listed gap of the holdings. */
  gaps?: Resource[];
  /** A volume in which the gap lies. */
  missingVolumes?: number[];
  /** An issue that is missing. */
  missingNumbers?: number[];
  /** The series to which the missing issues belong. */
  missingSeries?: string;
  /** A further number borne by the missing issue. */
  additionalNumber?: string;
  /** The kind of thing that is missing. */
  missingContents?: Coded<'MissingAppendix' | 'MissingYearbook' | 'MissingBibliography' | 'MissingMap' | 'MissingDictionary' | 'MissingFascicle' | 'MissingExtraIssue' | 'MissingIllustration' | 'MissingIndex' | 'MissingGlossary' | 'MissingHandbook' | 'MissingNotes' | 'MissingSpecialIssue' | 'MissingObject' | 'MissingSupplement'>[];
  /** The gap’s years lie in no range of the holdings. */
  outsideRanges?: boolean;
  /** The kind of legal owner that the copy has. */
  ownerCategories?: Coded<'State' | 'LocalAuthority' | 'DepositingPerson' | 'DepositingBody'>[];
  /** Whether the current owner is known. */
  ownerIdentification?: Coded<'OwnerIsHolder' | 'OwnerIdentified' | 'OwnerUndetermined' | 'OwnerToBeResearched'>;
  /** The source names the owner or depositor, though this audience may not see the name. */
  ownerOnRecord?: boolean;
  /** Free text on ownership, deposit, heritage or spoliation. */
  legalNotes?: string[];
  /** Whether the copy is heritage under article R311-1 of the Code du patrimoine. */
  heritage?: boolean;
  /** A part of a copy that is kept in several places. */
  parts?: Resource[];
  /** The mark by which the library shelves and cites the copy. */
  shelfmark?: string;
  /** A shelfmark that is no longer valid. */
  formerShelfmarks?: string[];
  /** A shelfmark that is not valid yet. */
  futureShelfmark?: string;
  /** The part of the shelfmark taken from a classification. */
  classNumber?: string;
  /** The code of the classification that the class number comes from. */
  classScheme?: string;
  /** The part of the shelfmark taken from the title or the author’s name. */
  bookMark?: string;
  /** Words that stand before or after the shelfmark, such as a format. */
  shelfmarkComplements?: string[];
  /** The volume or the qualifier that sets this copy apart under its shelfmark. */
  volumeDesignations?: string[];
  /** A number that gathers several copies. */
  groupingNumber?: string;
  /** The library’s code for the state of the copy, such as a missing heritage item. */
  statusCode?: string;
  /** Where in the library a place is: its levels, from the widest down. */
  locationComplement?: string;
  /** The first level of location under the library. */
  locationLevel2?: string;
  /** The second level of location under the library. */
  locationLevel3?: string;
  /** The third level of location under the library. */
  locationLevel4?: string;
  /** The library in which a place is. */
  inLibrary?: Resource;
  /** A place where the copy is no longer kept. */
  formerLocations?: Resource[];
  /** A place where the copy is to be kept. */
  futureLocations?: Resource[];
  /** The institution that keeps the copy on the library’s behalf. */
  depositary?: string;
  /** The branch of a network to which the copy is assigned. It is not a legal owner. */
  owningBranch?: string;
  /** The branch of a network where the copy is. */
  holdingBranch?: string;
  /** The name of a collection to which the copy belongs. */
  fonds?: string[];
  /** The persistent identifier of a collection to which the copy belongs. */
  fondsUris?: string[];
  /** The network whose rules the copy’s location field must follow. */
  locatedUnder?: Coded<'SudocRules'>;
  /** Tells apart a library’s copies under one shelfmark. */
  copyNumber?: string;
  /** The edition’s ISBN, as catalogued. */
  isbns?: string[];
  /** The serial’s ISSN, as catalogued. */
  issns?: string[];
  /** The year of publication, or a serial’s first year, where the record gives one in full. */
  publicationYear?: number;
  /** The last year that an uncertain date of publication allows. */
  latestPublicationYear?: number;
  /** The year in which a serial ceased. */
  lastYear?: number;
  /** A serial ceased in an unknown year, which is this one at the latest. */
  endedBy?: number;
  /** The edition is a continuing resource. */
  isSerial?: boolean;
  /** What the resource is, as against what it is about. */
  genreForms?: Resource[];
  /** A subject with its subdivisions, as one text. */
  subjectHeadings?: string[];
  /** Whether an authority record stands for a topic, a genre or a form. */
  conceptKind?: Coded<'Topic' | 'GenreOrForm'>;
  /** The coded data of an authority record’s 180 $a. */
  genreFormCode?: string;
  /** The preferred form in another language or script. */
  parallelLabels?: string[];
  /** The equivalent heading in another vocabulary, followed by that vocabulary’s name. */
  matchLabels?: string[];
  /** The title of the set, or of the whole, that the edition is a part of. */
  setTitle?: string;
  /** A mark that the copy bears. */
  marks?: Resource[];
  /** What the mark is. Two libraries may not agree. */
  markKinds?: Coded<'Stamp' | 'Bookplate' | 'Inscription' | 'BookLabel' | 'BindingMark' | 'OtherMark'>[];
  /** The words on the mark, as each source spells them. */
  wordings?: string[];
  /** The address of a picture of the mark, or of a page that has one. */
  pictures?: string[];
  /** Whose mark a source says that it is. */
  markOwners?: Resource[];
  /** A remarkable binding or case. */
  bindingNotes?: string[];
  /** The copy’s number or special paper. */
  printRunNote?: string;
  /** An event at which the copy was shown. */
  exhibitionNotes?: string[];
  /** A note meant for the library’s staff. */
  nonPublicNotes?: string[];
  /** A web address that a note cites. */
  noteUrls?: string[];
  /** How sound the copy is. */
  conditions?: Coded<'GoodCondition' | 'FairCondition' | 'PoorCondition'>[];
  /** Something done to protect the copy. */
  conservation?: string[];
  /** The key that the library’s system gives the copy. */
  systemIdentifier?: string;
  /** The number given to the copy for good when it came in. */
  inventoryNumbers?: string[];
  /** When an inventory number was given, as YYYY, YYYY-MM or YYYY-MM-DD. */
  inventoryDates?: string[];
  /** The barcode or chip number used for transactions. */
  barcode?: string;
  /** A URI that the library has given the copy. */
  itemUri?: string;
  /** An identifier that is no longer valid. */
  formerIdentifiers?: string[];
  /** The copy’s membership of a plan. */
  pcpMemberships?: Resource[];
  /** The plan to which a membership refers. */
  plan?: Resource;
  /** The copy’s role in the plan. */
  planStatus?: Coded<'ConservationCopy' | 'ReplacementCopy' | 'PlanMember'>;
  /** The volumes or years to which a commitment is limited, as written. */
  commitmentScope?: string;
  /** When a commitment ends, as written. */
  commitmentEnd?: string;
  /** A plan code that is not in Abes’s current list; it may be retired or misspelt. */
  unlistedPlanCode?: string;
  /** A stage in the copy’s history. */
  provenanceEvents?: Resource[];
  /** Where the copy was. */
  place?: Resource;
  /** A shared place that the place of an event is, or lies in. */
  inPlaces?: Resource[];
  /** The next wider place that a record names. */
  partOfPlaces?: string[];
  /** A continent or another wide area. */
  areas?: string[];
  /** The country of a place. */
  country?: string;
  /** The first division under the country. */
  region?: string;
  /** A division between the region and the town. */
  districts?: string[];
  /** The town or village of a place. */
  city?: string;
  /** A quarter or a street. */
  cityDistricts?: string[];
  /** A named building, vehicle or public space. */
  venues?: string[];
  /** A sea, an island, a mountain or the like. */
  geographicFeatures?: string[];
  /** A place beyond the Earth. */
  extraterrestrialAreas?: string[];
  /** The gazetteer or thesaurus from which a heading comes. */
  headingSource?: string;
  /** The number of the authority record for a heading. */
  authorityNumber?: string;
  /** The natural or farming season of an event. */
  season?: string;
  /** The feast or other occasion of an event. */
  occasion?: string;
  /** The date of an event, or its first date, in EDTF: X stands for an unknown digit. */
  date?: string;
  /** The last date of an event, in EDTF. */
  endDate?: string;
  /** The first day on which the event can fall. */
  earliestDate?: string;
  /** The last day on which the event can fall. */
  latestDate?: string;
  /** The first year in which the event can fall. */
  earliestYear?: number;
  /** The last year in which the event can fall. */
  latestYear?: number;
  /** The provenance note that $6 ties to the event. */
  eventNotes?: string[];
  /** An edition of which a copy is in the same binding. */
  boundWithEditions?: string[];
  /** The title of what is in the same binding. */
  boundWithTitles?: string[];
  /** What the latest assessment, or else the record, says of looting in 1933-1945. */
  spoliationStatus?: Coded<'Spoliated' | 'PossiblySpoliated' | 'Restituted'>;
  /** A field on which the spoliation status rests. */
  spoliationEvidence?: Resource[];
  /** The words of the field that is evidence. */
  evidenceText?: string;
  /** The name of the rule that read the evidence. */
  evidenceRule?: string;
  /** The status that this evidence gives, taken alone. */
  verdict?: Coded<'Spoliated' | 'PossiblySpoliated' | 'Restituted'>;
  /** When the looted copy was given back, as precisely as the source says. */
  restitutionDate?: string;
  /** A field that gives no spoliation status, but a reason to examine the copy. */
  researchLeads?: Resource[];
  /** A body of the history of looting that the evidence names. */
  historicalBodies?: Resource[];
  /** What a body did with looted books. */
  historicalRole?: Coded<'Taker' | 'NaziLibrary' | 'NaziBuyer' | 'Depot' | 'Recovery' | 'Channel'>;
  /** A note speaks of a return, in words that do not settle that this copy went back to its owner. */
  returnMentioned?: boolean;
  /** A dated fact that the catalogue gives about the copy. */
  historySteps?: Resource[];
  /** A year, a month or a day, or the interval within which it happened, in ISO 8601. */
  stepDate?: string;
  /** What happened to the copy. */
  stepKind?: Coded<'TakingStep' | 'PossibleTakingStep' | 'ReturnStep' | 'EntryStep' | 'InventoryStep'>;
}

export interface Item extends Resource {
  type: 'Item';
  manifestation: Resource;
}

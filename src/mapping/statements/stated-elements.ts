// Beside the elements that users name (model/elements.ts), these are stated by formats alone.

import { ELEMENTS, type Element } from '../../model/elements.js';
import { est, rdaa, rdai, rdam } from '../../model/vocabulary.js';
import { dct, owl, rdfs, skos } from '../../rdf/standard-terms.js';
import type { Term } from '../../rdf/terms.js';

const text = (term: Term): Element => ({ term, as: 'text' });
const count = (term: Term): Element => ({ term, as: 'integer' });
/** The value is an RDF term that the format has built. */
const ready = (term: Term): Element => ({ term, as: 'term' });

const OF_A_SOURCE = {
  unreadValue: text(est.unreadValue),
  unreadNote: { term: est.unreadValue, as: 'text', isNote: true },
  malformedValue: text(est.malformedValue),
  repeatedValue: text(est.repeatedValue),
  missingSubfield: text(est.missingSubfield),
  doubtfulIdentifier: text(est.doubtfulIdentifier),
  unknownColumn: { term: est.unknownColumn },
  // Its value is the code of the library that its field names, if any.
  unattachedStatement: { term: est.unattachedStatement },
  sourceText: text(est.sourceText),
} as const satisfies Record<string, Element>;

const OF_A_COPY = {
  part: { term: est.part },
  // What ties the copy's fields together in its source.
  key: { term: rdai.identifier },
  systemKey: { term: est.systemIdentifier },
  doubtfulKey: { term: est.doubtfulIdentifier },
  locatedUnder: { term: est.locatedUnder },
  agent: { term: est.agent },
  ownerAccessPoint: { term: est.agent },
  provenanceEvent: { term: est.provenanceEvent },
  supplementHoldings: { term: est.supplementHoldings },
  indexHoldings: { term: est.indexHoldings },
  gaps: { term: est.hasGaps },
  // A mark that the source describes in parts, with its kind, its wording and its picture as details.
  describedMark: { term: est.mark },
  markKind: { term: est.markKind },
  markWording: { term: est.markWording },
  // What is in the same binding, with the three after it as its details.
  binding: { term: rdai.boundWith },
  boundWith: ready(rdai.boundWith),
  boundWithEdition: ready(est.boundWithEdition),
  boundWithTitle: text(est.boundWithTitle),
} as const satisfies Record<string, Element>;

const OF_AN_AGENT = {
  annotator: { term: rdai.annotator, isRole: true },
  dedicatee: { term: rdai.dedicatee, isRole: true },
  honouree: { term: rdai.honouree, isRole: true },
  illuminator: { term: rdai.illuminator, isRole: true },
  inscriber: { term: rdai.inscriber, isRole: true },
  autographer: { term: rdai.autographer, isRole: true },
  // A role with no RDA element, and one that may stand for the current owner.
  otherRole: { term: est.relatorCode },
  possibleOwnerRole: { term: est.relatorCode },
  isni: { term: owl.sameAs },
  variantName: { term: rdaa.variantName },
  shortName: text(rdaa.variantName),
  agentName: text(rdaa.name),
  label: text(rdfs.label),
  enrichedFrom: text(est.enrichedFrom),
} as const satisfies Record<string, Element>;

const OF_AN_EVENT = {
  extraterrestrialArea: text(est.extraterrestrialArea),
  area: text(est.area),
  country: text(est.country),
  region: text(est.region),
  district: text(est.district),
  geographicFeature: text(est.geographicFeature),
  city: text(est.city),
  cityDistrict: text(est.cityDistrict),
  venue: text(est.venue),
  headingSource: text(est.headingSource),
  authorityNumber: text(est.authorityNumber),
  season: text(est.season),
  occasion: { term: est.occasion, as: 'text', isNote: true },
  eventDate: { term: est.date },
  eventEndDate: { term: est.endDate },
} as const satisfies Record<string, Element>;

const OF_HOLDINGS = {
  range: { term: est.range },
  holdingsText: { term: est.holdingsText },
  holdingsNote: { term: est.holdingsNote, as: 'text', isNote: true },
  gapNote: text(est.gapNote),
  retention: { term: est.retentionPeriod },
  keptSince: count(est.retentionStartYear),
  hasUnlistedGaps: ready(est.hasUnlistedGaps),
  commitmentScope: text(est.commitmentScope),
  commitmentEnd: text(est.commitmentEnd),
  setsKept: count(est.setsKept),
  gap: { term: est.gap },
  missingYears: { term: est.startYear },
  missingMonth: { term: est.startMonth },
  missingDay: { term: est.startDay },
  missingVolumes: { term: est.missingVolume },
  missingNumbers: { term: est.missingNumber },
  missingSeries: text(est.missingSeries),
  additionalNumber: text(est.additionalNumber),
  missingContent: { term: est.missingContent, as: 'concept' },
} as const satisfies Record<string, Element>;

const OF_AN_EDITION = {
  recordNumber: text(rdam.recordNumber),
  sameAs: ready(owl.sameAs),
  seeAlso: ready(rdfs.seeAlso),
  issn: text(est.issn),
  language: ready(dct.language),
  parallelTitle: text(rdam.parallelTitle),
  setTitle: text(est.setTitle),
  statementOfResponsibility: text(rdam.statementOfResponsibility),
  editionStatement: text(rdam.editionStatement),
  contributor: { term: dct.contributor },
  webAddress: { term: rdam.webAddress, as: 'url' },
  subject: { term: dct.subject },
  genreForm: { term: est.genreForm },
  subjectHeading: text(est.subjectHeading),
  production: text(rdam.production),
  placeOfProduction: text(rdam.placeOfProduction),
  producer: text(rdam.producer),
  dateOfProduction: text(rdam.dateOfProduction),
  distribution: text(rdam.distribution),
  placeOfDistribution: text(rdam.placeOfDistribution),
  distributor: text(rdam.distributor),
  dateOfDistribution: text(rdam.dateOfDistribution),
  manufacture: text(rdam.manufacture),
  placeOfManufacture: text(rdam.placeOfManufacture),
  manufacturer: text(rdam.manufacturer),
  dateOfManufacture: text(rdam.dateOfManufacture),
  copyrightDate: text(rdam.copyrightDate),
  imprintAsPrinted: text(rdam.imprintAsPrinted),
  colophonAsPrinted: text(rdam.colophonAsPrinted),
  isSerial: ready(est.isSerial),
  publicationYear: count(est.publicationYear),
  latestPublicationYear: count(est.latestPublicationYear),
  lastYear: count(est.lastYear),
  endedBy: count(est.endedBy),
} as const satisfies Record<string, Element>;

const OF_A_CONCEPT = {
  conceptKind: ready(est.conceptKind),
  genreFormCode: text(est.genreFormCode),
  prefLabel: text(skos.prefLabel),
  altLabel: text(skos.altLabel),
  parallelLabel: text(est.parallelLabel),
  broader: { term: skos.broader },
  narrower: { term: skos.narrower },
  related: { term: skos.related },
  matchLabel: text(est.matchLabel),
  closeMatch: ready(skos.closeMatch),
} as const satisfies Record<string, Element>;

const ALL = {
  ...ELEMENTS,
  ...OF_A_SOURCE,
  ...OF_A_COPY,
  ...OF_AN_AGENT,
  ...OF_AN_EVENT,
  ...OF_HOLDINGS,
  ...OF_AN_EDITION,
  ...OF_A_CONCEPT,
};

export type StatedElement = keyof typeof ALL;

export const STATED_ELEMENTS: Readonly<Record<StatedElement, Element>> = ALL;

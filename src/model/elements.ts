import { dct } from '../rdf/standard-terms.js';
import type { Term } from '../rdf/terms.js';
import type { Audience } from './audience.js';
import { est, rdai, rdam } from './vocabulary.js';

export interface Element {
  readonly term: Term;
  /** How a value is written. Without it, the rule of the element's family writes it. */
  readonly as?: 'text' | 'concept' | 'url' | 'date' | 'integer' | 'term';
  /** Free text, which is read for what it says of looting. */
  readonly isNote?: true;
  /** Its value names an agent, who had this role for the copy. */
  readonly isRole?: true;
  /** Public unless stated. */
  readonly audience?: Audience;
  /** A spreadsheet cell may hold several values, parted by a bar. */
  readonly many?: true;
}

/** Everything that can be said of a copy: what profiles, spreadsheet columns and `--set` name. */
const COPY = {
  library: { term: rdai.library },
  availability: { term: est.availability },
  availabilityNote: { term: est.availabilityNote, isNote: true, as: 'text' },
  communicability: { term: est.communicability, as: 'concept' },
  accessConditions: { term: rdai.accessConditions, isNote: true },
  interlibraryAvailability: { term: est.interlibraryAvailability },
  interlibraryNote: { term: est.interlibraryNote, as: 'text' },
  useRestriction: { term: rdai.restrictionOnUse, isNote: true, as: 'text', many: true },
  shelfmark: { term: est.shelfmark },
  classNumber: { term: est.classNumber },
  classScheme: { term: est.classScheme },
  bookMark: { term: est.bookMark },
  shelfmarkComplement: { term: est.shelfmarkComplement },
  volumeDesignation: { term: est.volumeDesignation, as: 'text' },
  copyNumber: { term: est.copyNumber, as: 'text' },
  groupingNumber: { term: est.groupingNumber, as: 'text' },
  statusCode: { term: est.statusCode, as: 'text' },
  formerShelfmark: { term: est.formerShelfmark, as: 'text', many: true },
  futureShelfmark: { term: est.futureShelfmark, as: 'text' },
  location: { term: rdai.location },
  locationLevel3: { term: est.locationLevel3 },
  locationLevel4: { term: est.locationLevel4 },
  formerLocation: { term: est.formerLocation, many: true },
  futureLocation: { term: est.futureLocation },
  depositary: { term: est.depositary, as: 'text' },
  owningBranch: { term: est.owningBranch, as: 'text' },
  holdingBranch: { term: est.holdingBranch, as: 'text' },
  url: { term: est.url, as: 'url' },
  urlNote: { term: est.urlNote, as: 'text' },
  holdings: { term: est.holdings },
  holdingsStatus: { term: est.holdingsStatus },
  recordCreated: { term: est.recordCreated },
  fonds: { term: est.fonds, isNote: true, many: true },
  pcp: { term: est.plan, many: true },
  pcpStatus: { term: est.planStatus },
  ownerCategory: { term: est.ownerCategory, audience: 'research', many: true },
  ownerIdentification: { term: est.ownerIdentification, audience: 'research' },
  heritage: { term: est.heritage, audience: 'research' },
  legalNote: { term: est.legalNote, isNote: true, as: 'text', audience: 'staff' },
  currentOwner: { term: rdai.currentOwner, isRole: true, audience: 'staff', many: true },
  depositor: { term: rdai.depositor, isRole: true, audience: 'staff', many: true },
  formerOwner: { term: rdai.formerOwner, isRole: true, many: true },
  donor: { term: rdai.donor, isRole: true, many: true },
  seller: { term: rdai.seller, isRole: true, many: true },
  binder: { term: rdai.binder, isRole: true, many: true },
  spoliation: { term: est.spoliationStatus },
  restitution: { term: est.restitutionDate },
  acquisition: { term: rdai.sourceOfAcquisition, isNote: true, as: 'text' },
  acquisitionMode: { term: est.acquisitionMode, as: 'concept', many: true },
  entryDate: { term: est.entryDate },
  price: { term: est.price, audience: 'staff', many: true },
  custodialHistory: { term: rdai.custodialHistory, isNote: true, as: 'text' },
  mark: { term: est.mark, isNote: true, many: true },
  markPicture: { term: est.markPicture },
  note: { term: rdai.note, isNote: true, as: 'text' },
  dimensionsNote: { term: rdai.noteOnDimensions, as: 'text' },
  extentNote: { term: rdai.noteOnExtent, as: 'text' },
  modificationNote: { term: rdai.noteOnModifications, isNote: true, as: 'text' },
  bindingNote: { term: est.bindingNote, isNote: true, as: 'text' },
  printRunNote: { term: est.printRunNote, as: 'text' },
  exhibitionNote: { term: est.exhibitionNote, as: 'text' },
  nonPublicNote: { term: est.nonPublicNote, isNote: true, as: 'text', audience: 'staff' },
  noteUrl: { term: est.noteUrl, as: 'url' },
  condition: { term: est.condition, as: 'concept', many: true },
  conservation: { term: est.conservation, isNote: true },
  identifier: { term: rdai.identifier, as: 'text' },
  systemIdentifier: { term: est.systemIdentifier, as: 'text' },
  inventoryNumber: { term: est.inventoryNumber, as: 'text', many: true },
  inventoryDate: { term: est.inventoryDate, as: 'date' },
  barcode: { term: est.barcode, as: 'text', audience: 'staff' },
  itemUri: { term: est.itemUri, as: 'url' },
  formerIdentifier: { term: est.formerIdentifier, as: 'text', many: true },
} as const satisfies Record<string, Element>;

/** What a spreadsheet row says of its edition. */
const EDITION = {
  title: { term: rdam.title, as: 'text' },
  author: { term: dct.creator, many: true },
  place: { term: rdam.placeOfPublication, as: 'text' },
  publisher: { term: rdam.publisher, as: 'text' },
  date: { term: rdam.dateOfPublication, as: 'text' },
  publication: { term: rdam.publication, as: 'text' },
  otherTitleInformation: { term: rdam.otherTitleInformation, as: 'text' },
  isbn: { term: est.isbn, as: 'text', many: true },
} as const satisfies Record<string, Element>;

export type ElementName = keyof typeof COPY | keyof typeof EDITION;

export const ELEMENTS: Readonly<Record<ElementName, Element>> = { ...EDITION, ...COPY };

export function isElementName(name: string): name is ElementName {
  return Object.hasOwn(ELEMENTS, name);
}

export const ELEMENT_NAMES: readonly ElementName[] = Object.keys(ELEMENTS).filter(isElementName);

export function isEditionElement(name: string): boolean {
  return Object.hasOwn(EDITION, name);
}

export function isRoleElement(name: ElementName | undefined): boolean {
  return name !== undefined && ELEMENTS[name].isRole === true;
}

/** A role whose names are public unless the config says otherwise. A depositor's is not. */
export function isPublicRole(name: ElementName): boolean {
  return isRoleElement(name) && ELEMENTS[name].audience === undefined;
}

/** It says that a copy was looted, or went back. */
export function isStatusElement(name: ElementName | undefined): boolean {
  return name === 'spoliation' || name === 'restitution';
}

/** It tells how an owner is known. */
export function isEvidenceElement(name: ElementName | undefined): boolean {
  return name === 'custodialHistory' || name === 'mark';
}

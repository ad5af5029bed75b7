import { cached, once } from '../../base/collections.js';
import { readPackageFile } from '../../base/package-files.js';
import { fold } from '../../base/text.js';

interface CatalogueWords {
  readonly volumes: readonly string[];
  readonly abbreviations: readonly string[];
  /** By UNIMARC's code, the codes and the words of MARC 21 for a role. */
  readonly roles: Readonly<Record<string, readonly string[]>>;
  /** The terms of T-PRO that together say whether a looted copy went back. */
  readonly provenanceTerms: Readonly<
    Record<'looted' | 'returned' | 'otherHistories', readonly string[]>
  >;
  readonly retention: readonly string[];
  /** Patterns for the words by which a note speaks of gaps, and for those that deny them. */
  readonly gaps: readonly string[];
  readonly noGaps: readonly string[];
  /** Patterns for other words by which a note says that a run may not be all there. They have no accents. */
  readonly doubts: readonly string[];
  /** Whole notes that say nothing against a run. */
  readonly harmlessNotes: readonly string[];
  /** Words that may stand in a note which only repeats the gaps that are listed. */
  readonly besideGaps: readonly string[];
  /** By a control field and a position in a holdings record, the codes that say something against a run. */
  readonly holdingsCodes: Readonly<Record<string, Readonly<Record<string, string>>>>;
  /** Patterns for a whole clause that says when the library got the copy. `{date}` stands for the date. */
  readonly entryInAHistory: readonly string[];
  readonly entryInAnAcquisition: readonly string[];
  /** Patterns. */
  readonly privateNote: string;
  readonly deposit: string;
  readonly copyNumber: string;
  /** A value that is a copy's number and nothing else. */
  readonly wholeCopyNumber: string;
  /** The "c.2" that ends a shelfmark. */
  readonly copyInShelfmark: string;
  /** A word that shows a value to be a library's name. */
  readonly libraryName: string;
  /** A status, a kind of loan, a room or a material, which shows a field to be an item. */
  readonly itemWord: string;
  /** A whole value that says whether an item is in or out. */
  readonly loanStatus: string;
  /** What shows a note to be about a borrower or a bill. */
  readonly aboutALoan: string;
  /** What a writer puts at the start or the end of a note that is for staff. */
  readonly markedForStaff: string;
  /** What shows an amount to be what the copy is worth. */
  readonly valuation: string;
  /** What shows a clause of a history to be the library's own purchase. */
  readonly ownPurchase: string;
  /** A clause that starts with a purchase and names no buyer. */
  readonly purchaseByNobody: string;
  /** "Lost by…", as a copy's status. */
  readonly statusWithAName: string;
  /** An address for e-mail, or a telephone number. */
  readonly contact: string;
  /** What a depositor's name follows, and a word that shows the name to be a family's. */
  readonly beforeDepositor: string;
  readonly family: string;
  /** What shows a sentence to be about a return or a claim, and what an heir's name follows in one. */
  readonly aboutAReturn: string;
  readonly beforeHeir: string;
  /** What follows an heir's name. Its case matters. */
  readonly afterHeir: string;
  /** What the name of whoever got a book back follows. */
  readonly beforeRecipient: string;
  /** A library's name that is in fact a person's. Its groups are what may be shown, and whose it is. */
  readonly privateCollection: string;
  /** In a note, what is called a barcode, or has the usual form of one. */
  readonly citedBarcode: string;
  /** An amount with its currency. */
  readonly price: string;
  /** What shows a field to be an order, or a resource online. */
  readonly orderWord: string;
  /** Where a MARC 21 record has the library's own call number. */
  readonly localCallNumbers: readonly string[];
  /** The fields in which a record has its class or its call number. */
  readonly classTags: Readonly<Record<'marc21' | 'unimarc', readonly string[]>>;
  /** The field of a record's main author. */
  readonly authorTags: Readonly<Record<'marc21' | 'unimarc', string>>;
  /** The signs of MARC 21's local fields that may look like copies, and are none. */
  readonly neverCopies: readonly { tag: string; codes?: string }[];
  /** A place or a shelfmark, and the signs of a field, that show a copy to be online. */
  readonly onlinePlace: string;
  readonly onlineFields: readonly { tag: string; indicators: string }[];
  /** In a web address, it shows a form by which to ask for a copy. */
  readonly requestLink: string;
  /** What stands before the number of a volume or of a part, and between two numbers. */
  readonly volumeWord: string;
  readonly partWord: string;
  readonly and: string;
  readonly upTo: string;
  /** The verb in "Vol. 2 has a bookplate". */
  readonly bears: string;
  /** In a note: "each volume"; what may single out a part of a set; and what shows that its volumes came from several. */
  readonly allVolumes: string;
  readonly partOfASet: string;
  readonly madeUpSet: string;
  readonly wholeSet: string;
  /** By format: the subfield that says what a note is about, the tags of a general note and of an acquisition, and a pattern for those of all notes on copies. */
  readonly notesOnCopies: Readonly<
    Record<
      'marc21' | 'unimarc',
      { materials: string; general: string; acquisition: string; tags: string }
    >
  >;
  /** A pattern for MARC 21's local tags of subjects and of cross-references. */
  readonly neverOwners: string;
  /** A $3 that is about what a reproduction was made from. */
  readonly ofTheOriginal: string;
  /** "Orvaux Library copy has…". */
  readonly openingNamedCopy: string;
  /** It shows that a general note is not about the work. */
  readonly aboutACopy: string;
  /** In MARC 21, the subfields in which a system, such as Swissbib, has a forename of its own. */
  readonly forenameCodes: string;
  /** A shelfmark that is a genre and an author. Its case matters. */
  readonly genreShelfmark: string;
  /** The signs of items whose subfield codes each library chooses. */
  readonly codesOfEachLibrary: readonly { tag: string; without: string }[];
  /** Those of copies that may be another library's, and are read only where nothing else is. */
  readonly othersCopies: readonly { tag: string; codes?: string }[];
  /** A note that starts "Copy 2", and speaks of no other. */
  readonly openingCopy: string;
  /** A note that opens so is about the Library of Congress's copy, with a $5 or without. */
  readonly copyOfCongress: string;
  /** A $3 that names a copy by whose it is. */
  readonly namedCopy: string;
  /** "Copy 2", anywhere in a note. */
  readonly someCopy: string;
  /** Two years, in one of which something happened. */
  readonly betweenYears: string;
  /** A year that only bounds what happened: "after 1940". */
  readonly beyondYear: string;
  /** The libraries whose 852 stays in the records that others take from them. */
  readonly holdingsThatTravel: readonly string[];
  /** Their $5 travels with their records to other catalogues. */
  readonly nationalLibraries: readonly string[];
}

export const catalogueWords = once(
  (): CatalogueWords => JSON.parse(readPackageFile('rules/catalogue.json')),
);

const compiled = cached((source) => new RegExp(source, 'iu'));

export function cataloguePattern(
  name:
    | 'privateNote'
    | 'deposit'
    | 'copyNumber'
    | 'copyInShelfmark'
    | 'libraryName'
    | 'itemWord'
    | 'loanStatus'
    | 'aboutALoan'
    | 'markedForStaff'
    | 'valuation'
    | 'wholeCopyNumber'
    | 'ownPurchase'
    | 'purchaseByNobody'
    | 'statusWithAName'
    | 'someCopy'
    | 'contact'
    | 'onlinePlace'
    | 'requestLink'
    | 'volumeWord'
    | 'and'
    | 'allVolumes'
    | 'partWord'
    | 'wholeSet'
    | 'neverOwners'
    | 'upTo'
    | 'bears'
    | 'partOfASet'
    | 'madeUpSet'
    | 'ofTheOriginal'
    | 'openingNamedCopy'
    | 'aboutACopy'
    | 'citedBarcode'
    | 'beforeDepositor'
    | 'aboutAReturn'
    | 'beforeHeir'
    | 'afterHeir'
    | 'beforeRecipient'
    | 'privateCollection'
    | 'family'
    | 'price'
    | 'orderWord'
    | 'openingCopy'
    | 'copyOfCongress'
    | 'namedCopy'
    | 'betweenYears'
    | 'beyondYear',
): RegExp {
  return compiled(catalogueWords()[name]);
}

/** By a folded word or code for a role, UNIMARC's code. */
export const roleCodesByWord = once(
  () =>
    new Map(
      Object.entries(catalogueWords().roles).flatMap(([code, names]) =>
        names.map((name) => [fold(name), code]),
      ),
    ),
);

// What a value of an unknown subfield looks like: a shelfmark, a barcode, a library.

import { once } from '../../base/collections.js';
import { fold, matchKey } from '../../base/text.js';
import { isIsil, isRcr } from '../../model/identifiers.js';
import { type Field, type MarcRecord, subfield } from '../../records/marc/record.js';
import { cataloguePattern, catalogueWords } from '../statements/catalogue-words.js';

const DATE =
  /^(1[5-9]|20)\d\d(-?[01]\d-?[0-3]\d)?([\d.:]{0,8}$|[ T]\d\d:)|^\d\d?[/.-]\d\d?[/.-]\d{2,4}$/;
export const SIERRA_ITEM = /^\.?i\d{6,8}[\dxa]?$/;
/** Alma's own numbers start with the kind of thing that they name. */
export const ALMA_HOLDING = /^22\d{13,17}$/;
export const ALMA_ITEM = /^23\d{13,17}$/;
/** Another system's number for a record, such as Sierra's .b1234567. */
const RECORD_NUMBER = /^\.?[bco]\d{6,8}[\dxa]?$/;
/** Aleph gives an item that has none its record's number and a sequence number. */
const BARCODE = /^\+?[A-Z]{0,6}\d{6,14}[A-Z$/+%.-]?$|^\d{5,9}-\d{2,6}$/i;
/** Short, and with no zero in front, it may as well be the system's own number for an item. */
export const RUNNING_NUMBER = /^[1-9]\d{0,6}$/;
const SHELFMARKS = [
  /^(?![A-Z]+-[\dX-]+$)(?=.*\d)(?=.*\p{Lu})(?=.*[ ./°-])[^(:|][^:|]{1,38}$/u,
  // FIC SMI
  /^\p{Lu}{1,4}( \p{Lu}{1,4})+$/u,
  // 823.9 Orw, 803(03)//038
  /^\d{3}(\.\d+)? \p{L}\w*$|^\d{3}\(\d+\)[\d/.]*$/u,
  // 2-1023.386
  /^\d{1,3}-\d+\.\d+$/,
];
const VOLUME = /^(v|vol|no|pt|t|bd|heft|suppl|index)\b|^\(?(1[5-9]|20)\d\d([:)/-]|$)/i;
export const PLACE = /^\p{L}[\p{L}\d '’_-]{1,40}$/u;
/** "Jun 15, 2021" and "EUR 12.50" have the capitals and the digits of a shelfmark. */
const DATE_IN_WORDS = /^\p{L}{3,9}\.? \d\d?, \d{4}$|^\d\d?[ -]\p{L}{3,9}\.?[ -]\d{4}$/u;
const PRICE =
  /^(?:EUR|USD|GBP|CHF|CAD|AUD|[$€£]) ?\d+[.,]\d\d$|^\d+[.,]\d\d ?(?:EUR|USD|GBP|CHF|[$€£])$/;
/** "04/11/94 AGR" is a day and a cataloguer, and "94-B7378-1" a number of a year's accessions. */
const PROCESSING = /^\d\d?\/\d\d?\/\d{2,4} |^(?:19|20)?\d\d-[A-Z]\d{3,}(?:-\d+)?$/;
const ISBN = /^97[89]\d{10}$/;
/** The Library of Congress's class, as "QA76.73", and the Cutter that follows it, as ".P98". */
const LC_CLASS = String.raw`[A-Z]{1,3} ?\d{1,4}(?:\.\d+)?`;
const CUTTER = String.raw` ?\.[A-Z]\d+`;
const DEWEY_AND_AUTHOR = String.raw`\d{3}\.\d+[ /-]\p{Lu}[\p{L}\d]{2,5}`;
const LC_CALL_NUMBER = new RegExp(`^${LC_CLASS}${CUTTER}`);
/** LC's or Dewey's, perhaps after the name of a collection. */
export const CALL_NUMBER = new RegExp(
  String.raw`^(?:\p{L}{1,8} )?(?:${LC_CLASS}${CUTTER}|${DEWEY_AND_AUTHOR})(?!\p{Ll}{3})`,
  'u',
);
/** The two halves of a call number, as "QA76.73" and ".P98 2019", or "823.9" and "ORW". */
export const CLASS_NUMBER = new RegExp(String.raw`^(?:${LC_CLASS}|\d{3}(?:\.\d+)?)(?:${CUTTER})?$`);
export const BOOK_NUMBER = /^\.?\p{Lu}\p{Ll}{0,3}\d+\w*(?: .*)?$|^\p{Lu}\p{L}{2}$/u;
/** What stands for a class on the shelves of fiction: "FIC", "YA F". */
export const GENRE = /^\p{Lu}{1,4}(?: \p{Lu}{1,4})?$/u;
/** The usual Codabar of an item, which neither a vendor's number nor a system's looks like. */
const ITEM_CODABAR = /^3\d{13}$/;
const BARE_PRICE = /^\D?\d+[.,]\d\d$/;
const SHORTEST_CLASS = 3;
/** A longer value is a note. */
const LONGEST_CODE = 40;

const genreShelfmark = once(() => new RegExp(catalogueWords().genreShelfmark, 'u'));

export function isShelfmark(written: string): boolean {
  const text = written.replace(/\|[a-z]/g, ' ').trim();
  return (
    [...SHELFMARKS, genreShelfmark()].some((form) => form.test(text)) &&
    ![DATE, DATE_IN_WORDS, PRICE, PROCESSING, VOLUME].some((other) => other.test(text)) &&
    !isCopyOrItsVolume(text)
  );
}

/** Words in small letters, with no digit. */
export function isProse(text: string): boolean {
  return !/\d/.test(text) && /(?:^| )\p{Ll}/u.test(text);
}

export function isCopyNumber(text: string): boolean {
  return cataloguePattern('wholeCopyNumber').test(text);
}

/** The 2 of "Copy 2". */
export function copyNumberIn(text: string): string | undefined {
  return cataloguePattern('copyNumber').exec(text)?.[1];
}

/** "c.2", or "c.2, v.1". */
function isCopyOrItsVolume(text: string): boolean {
  const [copy = '', volume] = text.split(/(?<=\d),? (?=\p{L})/u);
  return isCopyNumber(copy) && (volume === undefined || VOLUME.test(volume));
}

/** Whether a text is built on a class that its record gives, as "QA699 .A12" on an 050 of "QA699". */
export function followsClass(text: string, { fields, isMarc21 }: MarcRecord): boolean {
  const tags = catalogueWords().classTags[isMarc21 ? 'marc21' : 'unimarc'];
  const own = matchKey(text);
  return fields.some((field) => {
    const known = tags.includes(field.tag) ? matchKey(subfield(field, 'a') ?? '') : '';
    return known.length >= SHORTEST_CLASS && own.startsWith(known) && text.length <= LONGEST_CODE;
  });
}

/** Whether a text is all that its record has as the library's own call number, such as an 099 of "LIU". */
export function isLocalCallNumber(text: string, { fields, isMarc21 }: MarcRecord): boolean {
  const isLocal = (tag: string): boolean =>
    catalogueWords().localCallNumbers.some((source) => source.startsWith(tag));
  const saysIt = ({ tag, subfields }: Field): boolean =>
    isLocal(tag) && matchKey(subfields.map(({ value }) => value).join(' ')) === matchKey(text);
  return isMarc21 === true && matchKey(text) !== '' && fields.some(saysIt);
}

export function startsAuthorsName(text: string, { fields, isMarc21 }: MarcRecord): boolean {
  const wanted = catalogueWords().authorTags[isMarc21 ? 'marc21' : 'unimarc'];
  const author = fields.find(({ tag }) => tag === wanted);
  const own = matchKey(text);
  return own.length >= SHORTEST_CLASS && matchKey(subfield(author, 'a') ?? '').startsWith(own);
}

export function isBarcode(text: string): boolean {
  const others = [DATE, ISBN, SIERRA_ITEM, RECORD_NUMBER];
  return BARCODE.test(text) && !others.some((other) => other.test(text));
}

const TWO_BARCODES = /\d{5}\p{L}?[\s;,|/"]+\p{L}*\d{5}\d/u;

/** One barcode may be printed in groups, but none of them has six digits. */
export function listsBarcodes(text: string): boolean {
  return TWO_BARCODES.test(text);
}

/** Too long for a running number, and too short for Alma's own. */
export function isLongBarcode(text: string): boolean {
  return /^\d{11,14}$/.test(text) && isBarcode(text);
}

export function isItemCodabar(text: string): boolean {
  return ITEM_CODABAR.test(text);
}

/** Its last digit checks the others, by Luhn's rule. One number in ten would do so by chance. */
export function isCheckedCodabar(text: string): boolean {
  const weighted = [...text].map((digit, rank) => Number(digit) * (rank % 2 === 0 ? 2 : 1));
  const sum = [...weighted.join('')].reduce((all, digit) => all + Number(digit), 0);
  return isItemCodabar(text) && sum % 10 === 0;
}

export function isVolume(text: string): boolean {
  return VOLUME.test(text) && !DATE.test(text);
}

export function isLibrary(text: string): boolean {
  return (
    isRcr(text) ||
    (isIsil(text) && /^[A-Z]{2}-/.test(text)) ||
    cataloguePattern('libraryName').test(text)
  );
}

/** A status, a kind of loan, a room or a material, which only an item has. */
export function isItemWord(text: string): boolean {
  return text.length <= LONGEST_CODE && cataloguePattern('itemWord').test(text);
}

/** Whether it is in or out, which is never said of an order. */
export function isLoanStatus(text: string): boolean {
  return cataloguePattern('loanStatus').test(text);
}

/** What an order or a link to an e-book has, and a copy on a shelf seldom does. */
export function isOfAnOrder(text: string): boolean {
  const forms = [PRICE, BARE_PRICE, ISBN, cataloguePattern('orderWord')];
  return forms.some((form) => form.test(text));
}

/** "PT9 .Z9 1925" is another call number than "PT1 .A1", whatever their lengths. */
function isOtherCallNumber(own: string, cited: string): boolean {
  const areCallNumbers = [own, cited].every((text) => LC_CALL_NUMBER.test(text));
  return areCallNumbers && !fold(own).startsWith(fold(cited));
}

/** "Yc 900" is another shelfmark of the series of "Yc 5". */
export function isAnotherOfItsSeries(own: string, cited: string): boolean {
  if (isOtherCallNumber(own, cited)) return true;
  const shapeOf = (text: string): string => fold(text).replace(/\d+/g, '0');
  const isPlainNumber = /^\d+$/.test(own);
  return (
    /\d/.test(own) &&
    shapeOf(own) === shapeOf(cited) &&
    fold(own) !== fold(cited) &&
    (!isPlainNumber || own.length === cited.length)
  );
}

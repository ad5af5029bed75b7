// Works out what the subfields of an unknown field hold, from their values.

import { groupBy } from '../../base/collections.js';
import { matchKey } from '../../base/text.js';
import type { ElementName } from '../../model/elements.js';
import { LOCATION_TAG } from '../../records/marc/holdings-link.js';
import {
  type Field,
  type ItemLayout,
  type MarcRecord,
  subfield,
} from '../../records/marc/record.js';
import {
  ALMA_HOLDING,
  ALMA_ITEM,
  BOOK_NUMBER,
  CLASS_NUMBER,
  followsClass,
  GENRE,
  isBarcode,
  isCheckedCodabar,
  isCopyNumber,
  isItemCodabar,
  isItemWord,
  isLibrary,
  isLoanStatus,
  isLocalCallNumber,
  isOfAnOrder,
  isShelfmark,
  isVolume,
  PLACE,
  RUNNING_NUMBER,
  SIERRA_ITEM,
  startsAuthorsName,
} from './value-forms.js';

/** The share of the fields in which a subfield must look alike. */
const MOST = 0.7;
/** Most items have no volume and no copy number. */
const SOME = 0.2;

export interface FoundField {
  readonly record: MarcRecord;
  readonly field: Field;
  /** The shelfmarks of each holding that a profile finds in its record. */
  readonly holdings: () => readonly (readonly string[])[];
  /** A profile already finds items in its record. */
  readonly hasKnownItems: boolean;
}

/** One subfield of all the fields. */
interface Column {
  readonly code: string;
  readonly values: string[];
}

function countOf({ values }: Column, pattern: RegExp | ((text: string) => boolean)): number {
  const test = typeof pattern === 'function' ? pattern : (text: string) => pattern.test(text);
  return values.filter(test).length;
}

const varietyOf = ({ values }: Column): number => new Set(values).size;
const lengthOf = ({ values }: Column): number => values.join('').length / values.length;

class Inference {
  private readonly free: Set<Column>;
  readonly fields: Record<string, ElementName> = {};

  constructor(private readonly found: readonly FoundField[]) {
    const all = found.flatMap(({ field }) => field.subfields).filter(({ value }) => value);
    const columns = Array.from(
      groupBy(all, ({ code }) => code),
      ([code, own]) => ({
        code,
        values: own.map(({ value }) => value),
      }),
    );
    this.free = new Set(columns);
  }

  /** The free columns that have such values in most fields, or in a share of them. */
  like(pattern: RegExp | ((text: string) => boolean), share = MOST): Column[] {
    return [...this.free].filter((column) => {
      const count = countOf(column, pattern);
      return count >= this.found.length * share && count >= column.values.length * MOST;
    });
  }

  isUnique = (column: Column): boolean => varietyOf(column) >= column.values.length * MOST;

  /** It only repeats a number of its record. */
  isOfRecord = ({ code }: Column): boolean =>
    this.found.every(({ record, field }) => {
      const value = subfield(field, code);
      return !value || Object.values(record.controls).some((control) => control.endsWith(value));
    });

  /** The free columns whose value, in most fields, agrees with something else in its record. */
  agreeing(agrees: (value: string, found: FoundField) => boolean): Column[] {
    return [...this.free].filter(({ code }) => {
      const agreed = this.found.filter((one) => {
        const value = subfield(one.field, code);
        return value && agrees(value, one);
      });
      return agreed.length >= this.found.length * MOST;
    });
  }

  /** The column that says what a subfield of the record's own holdings says. */
  asInHolding(wanted: string, tag = LOCATION_TAG): Column | undefined {
    return this.agreeing((value, { record }) =>
      record.fields.some((one) => one.tag === tag && subfield(one, wanted) === value),
    )[0];
  }

  /** A class, and its book number under the next letter. */
  halvesOfShelfmark(): [Column, Column] | undefined {
    for (const first of this.like(CLASS_NUMBER)) {
      const next = String.fromCharCode(first.code.charCodeAt(0) + 1);
      const second = this.like(BOOK_NUMBER).find(({ code }) => code === next);
      if (second && /[a-y]/.test(first.code)) return [first, second];
    }
    return this.genreAndAuthor();
  }

  /** "FIC" and, under the next letter, the start of the author's name. */
  private genreAndAuthor(): [Column, Column] | undefined {
    const [second] = this.agreeing((value, { record }) => startsAuthorsName(value, record));
    const previous = second && String.fromCharCode(second.code.charCodeAt(0) - 1);
    const first = this.like((text) => GENRE.test(text) || CLASS_NUMBER.test(text)).find(
      ({ code }) => code === previous,
    );
    return first && second && [first, second];
  }

  /** Leaves a column to no further sign. */
  setAside(column: Column): void {
    this.free.delete(column);
  }

  take(column: Column | undefined, element: ElementName): string | undefined {
    if (!column) return undefined;
    this.free.delete(column);
    this.fields[column.code] = element;
    return column.code;
  }
}

export interface Inferred {
  readonly layout: ItemLayout;
  /** Enough shows for it to be read unasked. Otherwise it is only proposed. */
  readonly isSure: boolean;
  /** A number or a barcode tells each from the next. */
  readonly hasKeys: boolean;
  /** They may be another library's, so any other field of copies is preferred. */
  readonly isLastResort?: boolean;
}

interface ShelfmarkClue {
  readonly code: string;
  /** The subfields that make it together, where it has two. */
  readonly parts: string | undefined;
  /** It is that of just one of the record's holdings. */
  readonly namesHolding: boolean;
}

function isOfOneHolding(value: string, { holdings }: FoundField): boolean {
  const own = matchKey(value);
  return holdings().filter((marks) => marks.map(matchKey).includes(own)).length === 1;
}

function takeShelfmark(
  inference: Inference,
  holdingTag: string | undefined,
): ShelfmarkClue | undefined {
  const [first, second] = inference.halvesOfShelfmark() ?? [];
  const whole = (value: string, { field }: FoundField): string =>
    second ? `${value} ${subfield(field, second.code) ?? ''}` : value;
  const [ofHolding] = inference.agreeing((value, found) =>
    isOfOneHolding(whole(value, found), found),
  );
  const classed = inference
    .agreeing(
      (value, { record }) => followsClass(value, record) || isLocalCallNumber(value, record),
    )
    .sort((a, b) => lengthOf(b) - lengthOf(a));
  const [mostVaried] = inference.like(isShelfmark).sort((a, b) => varietyOf(b) - varietyOf(a));
  const column =
    first ?? ofHolding ?? inference.asInHolding('h', holdingTag) ?? mostVaried ?? classed[0];
  if (!column) return undefined;
  inference.take(column, 'shelfmark');
  if (second) inference.setAside(second);
  return {
    code: column.code,
    parts: second && column.code + second.code,
    namesHolding: column === ofHolding,
  };
}

/** The subfields that tell a copy from the next, and those that say where it is. A `barcode` may be a running number. */
interface Clues
  extends Record<
    'number' | 'barcode' | 'library' | 'branch' | 'location' | 'link' | 'holdingTag',
    string | undefined
  > {
  readonly shelfmark: ShelfmarkClue | undefined;
  readonly copyNumber: string | undefined;
  /** Its barcodes have an item's form, and a check digit or a word of items bears that out. */
  readonly hasItemBarcode: boolean;
  readonly isSierra: boolean;
  readonly hasItemWord: boolean;
  readonly mayBeOrder: boolean;
  /** The subfields that are left, and could name a place. */
  readonly places: readonly Column[];
}

/** A shorter $8 is a rank within the record, which any small number could equal. */
const HOLDING_NUMBER = /^\w{6,}$/;

/** Alma copies a holding's 852 to the tag that the library chose, and adds its number in $8. */
function holdingNumbered(number: string, { record, field }: FoundField): Field | undefined {
  if (!ALMA_HOLDING.test(number)) return undefined;
  return record.fields.find(
    (one) => one.tag !== field.tag && subfield(one, '8') === number && subfield(one, 'b'),
  );
}

type Link = Pick<ItemLayout, 'link' | 'holdingTag'>;

function takeAlmaLink(inference: Inference, found: readonly FoundField[]): Link {
  const areItems = inference.like(ALMA_ITEM).length > 0;
  const [column] = inference.agreeing((value, one) => Boolean(holdingNumbered(value, one)));
  if (!areItems || !column) return {};
  const holdings = found.map((one) => holdingNumbered(subfield(one.field, column.code) ?? '', one));
  inference.setAside(column);
  return { link: column.code, holdingTag: holdings.find(Boolean)?.tag };
}

function takeLink(inference: Inference, found: readonly FoundField[]): Link {
  const column = inference.asInHolding('8');
  if (!column) return takeAlmaLink(inference, found);
  if (!column.values.every((value) => HOLDING_NUMBER.test(value))) return {};
  inference.setAside(column);
  return { link: column.code };
}

/** Each subfield is taken once, so the surest signs come first. */
function takeClues(inference: Inference, found: readonly FoundField[]): Clues {
  const { link, holdingTag } = takeLink(inference, found);
  const ofSierra = inference.like(SIERRA_ITEM).find(inference.isUnique);
  const ofAlma = inference.like(ALMA_ITEM).find(inference.isUnique);
  const number = inference.take(ofSierra ?? ofAlma, 'systemIdentifier');
  // Of a barcode and a system's own number, the barcode is the longer.
  // Items that have just come may have no barcode yet.
  const codabars = inference.like(isItemCodabar, SOME);
  const [longest] = [...inference.like(isBarcode), ...codabars]
    .filter((column) => inference.isUnique(column) && !inference.isOfRecord(column))
    .sort((a, b) => lengthOf(b) - lengthOf(a));
  const hasCodabar = codabars.some((column) => column === longest);
  const isChecked = longest?.values.every(isCheckedCodabar) === true;
  const isRunningNumber = longest?.values.every((value) => RUNNING_NUMBER.test(value)) === true;
  if (longest && isRunningNumber) inference.setAside(longest);
  else inference.take(longest, 'barcode');
  const barcode = longest?.code;
  const shelfmark = takeShelfmark(inference, holdingTag);
  const copyNumber = inference.take(inference.like(isCopyNumber, SOME)[0], 'copyNumber');
  inference.take(inference.like(isVolume, MOST / 2)[0], 'volumeDesignation');
  const hasItemWord = inference.like(isItemWord).length > 0;
  const isOnAShelf = inference.like(isLoanStatus).length > 0;
  const mayBeOrder = !isOnAShelf && inference.like(isOfAnOrder).length > 0;
  // In MARC 21, nine digits are rather a barcode than a French library's number.
  const mayBeLibrary = (text: string): boolean =>
    isLibrary(text) && !(found[0]?.record.isMarc21 && isBarcode(text));
  const libraries = inference.like(mayBeLibrary).filter((column) => !inference.isOfRecord(column));
  const library = inference.take(libraries[0], 'library');
  const branch = inference.take(inference.asInHolding('b', holdingTag), 'holdingBranch');
  const location = inference.take(inference.asInHolding('c', holdingTag), 'location');
  const places = inference.like(PLACE);
  return {
    number,
    isSierra: ofSierra !== undefined,
    barcode,
    shelfmark,
    copyNumber,
    library,
    branch,
    location,
    link,
    holdingTag,
    hasItemBarcode: hasCodabar && (isChecked || hasItemWord),
    hasItemWord,
    mayBeOrder,
    places,
  };
}

/** Where nothing else describes copies, two signs that only an item would have together are enough. */
function isSurelyACopy(clues: Clues): boolean {
  const { number, barcode, shelfmark, library, hasItemBarcode, hasItemWord, mayBeOrder } = clues;
  if (number) return true;
  if (!shelfmark) return hasItemBarcode;
  const speaksOfACopy = hasItemWord || clues.copyNumber !== undefined;
  return Boolean(barcode ?? library) || (speaksOfACopy && !mayBeOrder);
}

/** Beside holdings, a field is an item only if it has a key and shows which holding is its own. */
function isSurelyAnItem(clues: Clues, found: readonly FoundField[]): boolean {
  const { number, barcode, shelfmark, branch, location, hasItemBarcode } = clues;
  if (!(number ?? barcode) || found.some(({ hasKnownItems }) => hasKnownItems)) return false;
  if (clues.link || (branch && location)) return true;
  // Only MARC 21 has items under holdings.
  if (!found[0]?.record.isMarc21) return false;
  const haveOneHolding = found.every(({ holdings }) => holdings().length <= 1);
  return (
    Boolean(shelfmark?.namesHolding) || (haveOneHolding && (hasItemBarcode || Boolean(number)))
  );
}

function mayBeCopies(clues: Clues, found: readonly FoundField[], hasOtherCopies: boolean): boolean {
  const { number, barcode, shelfmark, library, branch, places, hasItemBarcode } = clues;
  if (hasItemBarcode && !found.some(({ hasKnownItems }) => hasKnownItems)) return true;
  const signs = [shelfmark, number ?? barcode, library ?? branch ?? places[0]].filter(Boolean);
  return signs.length >= (hasOtherCopies ? 3 : 2) && (shelfmark !== undefined || found.length > 1);
}

/** A field without this subfield is no copy, so one that every field has is preferred. */
function subfieldOfEach(clues: Clues, found: readonly FoundField[]): string | undefined {
  const { number, barcode, shelfmark, library, branch } = clues;
  // The record's own call number may stand under the same tag, and has no barcode.
  if (found[0]?.field.tag.startsWith('0')) return barcode;
  const codes = [number, branch, library, shelfmark?.code, barcode].flatMap((code) => code ?? []);
  return codes.find((code) => found.every(({ field }) => subfield(field, code))) ?? codes[0];
}

/** Sierra's own code for the subfield of a location. */
const SIERRA_PLACE = 'l';

/** `found` are fields with one tag and the same indicators. Nothing if they do not look like copies. */
export function inferLayout(
  found: readonly FoundField[],
  hasOtherCopies: boolean,
): Inferred | undefined {
  const { tag = '', indicators = '' } = found[0]?.field ?? {};
  const inference = new Inference(found);
  const clues = takeClues(inference, found);
  const { number, barcode, shelfmark, library, branch, location, places } = clues;
  const isSure = hasOtherCopies ? isSurelyAnItem(clues, found) : isSurelyACopy(clues);
  const mayBe = mayBeCopies(clues, found, hasOtherCopies);
  const needs = subfieldOfEach(clues, found);
  const place = branch && location && branch + location;
  if (!needs || !(isSure || mayBe || place)) return undefined;

  const ofSierra = clues.isSierra ? places.find(({ code }) => code === SIERRA_PLACE) : undefined;
  const sierraPlace = inference.take(ofSierra, 'location');
  const layout = {
    tag,
    indicators,
    needs,
    fields: inference.fields,
    number,
    library,
    branch: branch ?? sierraPlace,
    // Two holdings may be in one place, and never have one number.
    place: clues.link ? undefined : place,
    link: clues.link,
    holdingTag: clues.holdingTag,
    shelfmarkParts: shelfmark?.parts,
    system: clues.isSierra ? 'marc21-sierra' : undefined,
  };
  return { layout, isSure, hasKeys: Boolean(number ?? barcode) };
}

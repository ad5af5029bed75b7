// What a spreadsheet makes of long numbers and of dates when it saves them as text.

import type { ElementName } from '../../model/elements.js';

/** 9.91214E+15: the last digits are gone. */
const EXPONENT = /^\d([.,]\d+)?E\+\d\d$/i;
/** A spreadsheet keeps fifteen digits, and puts zeros for the rest. Fewer than three may be there by chance. */
const PADDED = /^\d{15}0{3,}$/;
const NUMBERS: readonly (ElementName | undefined)[] = [
  'barcode',
  'inventoryNumber',
  'identifier',
  'systemIdentifier',
  'formerIdentifier',
  'shelfmark',
];

export function isDamagedNumber(text: string, element: ElementName | undefined): boolean {
  return NUMBERS.includes(element) && (EXPONENT.test(text) || PADDED.test(text));
}

export const DATE_ELEMENTS: readonly (ElementName | undefined)[] = [
  'entryDate',
  'inventoryDate',
  'restitution',
];

/** From 1927 to 2036. A number of four figures is more likely a year. */
const DAY_NUMBER = /^[1-4]\d{4}$/;
const DAY_ZERO = Date.UTC(1899, 11, 30);
const DAY = 86_400_000;

export function dateOfDayNumber(
  text: string,
  element: ElementName | undefined,
): string | undefined {
  if (!DATE_ELEMENTS.includes(element) || !DAY_NUMBER.test(text)) return undefined;
  return new Date(DAY_ZERO + Number(text) * DAY).toISOString().slice(0, 'YYYY-MM-DD'.length);
}

/** A spreadsheet may turn 1906 into 1906.0. */
export function wholeYear(text: string): string {
  return text.replace(/^(\d{4})[.,]0+$/, '$1');
}

// A copy as it was read, by which a librarian sees at once whether the fields were understood.

import { type Description, isItemPath } from '../model/description.js';
import { est, rdaa, rdai } from '../model/vocabulary.js';
import { type Term, textOf } from '../rdf/terms.js';
import type { MappedRecord } from './statements/source.js';

export interface FirstCopy {
  /** The code of its library. */
  readonly library?: string;
  readonly shelfmark?: string;
  readonly barcode?: string;
}

export function libraryCodeOf(
  copy: Description,
  others: readonly Description[],
): string | undefined {
  const library = copy.triples.find(({ p }) => p === rdai.library)?.o;
  const code = others
    .find(({ path }) => `<${path}>` === library)
    ?.triples.find(({ p }) => p === rdaa.identifier)?.o;
  return code && textOf(code);
}

export function firstCopyOf({ descriptions }: MappedRecord): FirstCopy | undefined {
  const copies = descriptions.filter(({ path }) => isItemPath(path));
  // One that only a note names may be another library's.
  const copy =
    copies.find(({ triples }) => triples.some(({ p }) => p === est.shelfmark)) ?? copies[0];
  if (!copy) return undefined;
  const objectOf = (property: Term): Term | undefined =>
    copy.triples.find(({ p }) => p === property)?.o;
  const library = libraryCodeOf(copy, descriptions);
  const shelfmark = objectOf(est.shelfmark);
  const barcode = objectOf(est.barcode);
  return {
    ...(library && { library }),
    ...(shelfmark && { shelfmark: textOf(shelfmark) }),
    ...(barcode && { barcode: textOf(barcode) }),
  };
}

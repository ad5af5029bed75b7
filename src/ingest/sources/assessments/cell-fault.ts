import { EstampilleError } from '../../../base/errors.js';
import type { Wording } from '../../../base/language.js';

/** What is wrong with one cell of a row, so that a form can say it beside its field. */
export class CellFault extends EstampilleError {
  constructor(
    readonly column: string,
    wording: Wording,
  ) {
    super('data', wording);
  }
}

/** The same error, with the cell that was being read when it came. */
export function blamedOn(column: string | undefined, error: unknown): unknown {
  const isUnplaced = error instanceof EstampilleError && !(error instanceof CellFault);
  return column && isUnplaced && error.fault === 'data'
    ? new CellFault(column, error.wording)
    : error;
}

export function inCell<T>(column: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw blamedOn(column, error);
  }
}

import { EstampilleError } from '../base/errors.js';
import { messages } from '../base/messages/messages.js';
import type { QueryLimits } from './engine.js';

/** WebAssembly gives the engine 4 GB. docs/performance.md has the measurement. */
const MOST_TRIPLES = 5_000_000;
/** In the engine and beside it, while it is loaded. */
const BYTES_TO_A_TRIPLE = 1000;

/** The rows of all the pieces of a query are held together, each at the cost of some triples. */
export const MOST_COMBINED_ROWS = 1_000_000;
const TRIPLES_TO_A_ROW = 4;

/** How many triples one load may have. */
export function capacityOf({ memory }: QueryLimits): number {
  return Math.min(MOST_TRIPLES, Math.floor(memory / BYTES_TO_A_TRIPLE));
}

export function beyondCapacity(pattern: string, limits: QueryLimits): EstampilleError {
  const most = capacityOf(limits);
  return new EstampilleError('too-large', messages.sparqlLimits.beyondCapacity({ most, pattern }));
}

/** How many rows may be held beside the engine, to be combined or put in order. */
export function mostHeldRows(limits: QueryLimits): number {
  return Math.floor(Math.min(MOST_COMBINED_ROWS, capacityOf(limits) / TRIPLES_TO_A_ROW));
}

export function tooManyToCombine(limits: QueryLimits): EstampilleError {
  const most = mostHeldRows(limits);
  return new EstampilleError('too-large', messages.sparqlLimits.tooManyToCombine({ most }));
}

import { EstampilleError } from '../base/errors.js';
import { messages } from '../base/messages/messages.js';
import type { Triple } from '../rdf/terms.js';
import { MEGABYTE } from '../records/bytes/limits.js';
import type { GraphChoice, Query } from './algebra/algebra.js';
import type { UnreadQuery } from './algebra/outline.js';
import { type Answer, rowsOf } from './answer.js';
import type { ResultFormat } from './result-formats.js';

/** Who asks, so that one client cannot take every worker and a query stops when they leave. */
export interface Asker {
  readonly client?: string | undefined;
  readonly signal?: AbortSignal | undefined;
  /** Is given what the embedded engine loaded. */
  readonly onExplained?: ((explanation: Explanation) => void) | undefined;
}

/** One pattern that was fetched. */
export interface LoadStep {
  readonly pattern: string;
  /** The places that were known when it was fetched. */
  readonly by: readonly (keyof Triple)[];
  readonly triples: number;
}

/** What was loaded for a query, and why. */
export interface Explanation {
  /** Those of its first piece. */
  readonly steps: LoadStep[];
  /** The triples that the engine was given, in all. */
  triples: number;
  pieces: number;
  /** The variable by whose values the work was cut. */
  pivot?: string;
}

export interface QueryRequest extends Asker {
  readonly tree: Query | UnreadQuery;
  /** The protocol's `default-graph-uri` and `named-graph-uri`. */
  readonly graphs?: GraphChoice | undefined;
  /** It is run even if its answer is remembered. */
  readonly isFresh?: boolean | undefined;
  /** It has filters that narrow what the planner loads, but that a store applies last. */
  readonly isForPlanner?: boolean | undefined;
}

/** Something that answers SPARQL: the embedded engine, an external store, several sources. */
export interface Engine {
  answer(request: QueryRequest): Promise<Answer>;
  /** The answer as text, where the engine can write it away from the caller's thread. */
  write?(request: QueryRequest, format: ResultFormat): Promise<string>;
}

export interface QueryLimits {
  /** In seconds. */
  readonly timeout: number;
  readonly rows: number;
  readonly bytes: number;
  /** What one query may add to the process's memory. */
  readonly memory: number;
  /** The process's memory past which a query may add much less. */
  readonly ceiling?: number | undefined;
}

export const SERVER_LIMITS: QueryLimits = {
  timeout: 30,
  rows: 100_000,
  bytes: 64 * MEGABYTE,
  memory: 1024 * MEGABYTE,
};

/** At the command line, only what the engine itself cannot survive is refused. */
export const OWN_LIMITS: QueryLimits = {
  timeout: Number.POSITIVE_INFINITY,
  rows: Number.POSITIVE_INFINITY,
  bytes: 500 * MEGABYTE,
  memory: Number.POSITIVE_INFINITY,
};

export function tooLarge({ rows, bytes }: QueryLimits): EstampilleError {
  const megabytes = bytes / MEGABYTE;
  const wording = Number.isFinite(rows)
    ? messages.sparqlLimits.overRowsOrSize({ rows, megabytes })
    : messages.sparqlLimits.overSize({ megabytes });
  return new EstampilleError('too-large', wording);
}

export function withinRows(answer: Answer, limits: QueryLimits): Answer {
  if (rowsOf(answer).length > limits.rows) throw tooLarge(limits);
  return answer;
}

export function timedOut({ timeout }: QueryLimits): EstampilleError {
  return new EstampilleError('timeout', messages.sparqlLimits.timedOut({ timeout }));
}

export const OUT_OF_MEMORY = new EstampilleError('too-large', messages.sparqlLimits.outOfMemory);

export const ABANDONED = new EstampilleError('unavailable', messages.sparqlLimits.cancelled);

// How a server shares out its memory. docs/deployment.md explains it to users.

import { EstampilleError } from '../../base/errors.js';
import { messages } from '../../base/messages/messages.js';
import { MEGABYTE } from '../../records/bytes/limits.js';

/** In megabytes. */
export const USUAL_BUDGET = 2048;
export const LEAST_BUDGET = 512;

/** Parts of the budget. The ceilings leave room for what a query takes before it is stopped. */
const SHARES = {
  graph: 0.55,
  /** The graph with what past queries have left to its engine, which never gives memory back. */
  grownGraph: 0.65,
  query: 0.5,
  answers: 1 / 64,
  plannerCeiling: 0.78,
  /** Higher, so that the planner's queries are stopped before the graph is lost. */
  graphCeiling: 0.83,
};

/** In bytes. */
export type MemoryBudget = Readonly<Record<keyof typeof SHARES, number>>;

/** What the process holds already belongs to the program that starts the server. */
export function memoryBudget(megabytes: number): MemoryBudget {
  if (!(megabytes >= LEAST_BUDGET && Number.isFinite(megabytes)))
    throw new EstampilleError('call', messages.sparqlLimits.budgetTooLow({ least: LEAST_BUDGET }));
  const held = process.memoryUsage.rss();
  const bytes = megabytes * MEGABYTE;
  return {
    graph: bytes * SHARES.graph,
    grownGraph: bytes * SHARES.grownGraph,
    query: bytes * SHARES.query,
    answers: bytes * SHARES.answers,
    plannerCeiling: held + bytes * SHARES.plannerCeiling,
    graphCeiling: held + bytes * SHARES.graphCeiling,
  };
}

import type { GraphChoice, Query } from '../algebra/algebra.js';
import { isUnread, type UnreadQuery } from '../algebra/outline.js';
import type { Answer } from '../answer.js';
import { beyondCapacity, capacityOf } from '../capacity.js';
import { MemoryStore } from '../embedded/memory-store.js';
import { type Explanation, type QueryRequest, withinRows } from '../engine.js';
import type { PlanSettings } from './cut.js';
import { Loader, TooManyTriples } from './loader.js';
import { Planner } from './planner.js';

/** A text that only Oxigraph can read may touch any triple, so it needs them all. */
async function answerUnread(
  query: UnreadQuery,
  graphs: GraphChoice | undefined,
  settings: PlanSettings,
): Promise<Answer> {
  const { base, limits, ontology } = settings;
  const store = new MemoryStore(base, limits);
  try {
    // On an empty store, a fault in the text is found before anything is loaded.
    store.answerUnread(query, graphs);
    const loader = new Loader({ ...settings, mostTriples: capacityOf(limits), passing: () => [] });
    await loader.describe(undefined);
    store.loadApart(loader.triples, ontology);
    return store.answerUnread(query, graphs);
  } finally {
    store.free();
  }
}

/** The protocol's graphs prevail over the query's own. */
export function withGraphs(query: Query, graphs: GraphChoice | undefined): Query {
  return graphs ? { ...query, graphs } : query;
}

/** Answers a query with no graph loaded beforehand. */
export async function runPlan(
  { tree, graphs }: Pick<QueryRequest, 'tree' | 'graphs'>,
  settings: PlanSettings,
): Promise<{ answer: Answer; explanation?: Explanation }> {
  try {
    if (isUnread(tree)) return { answer: await answerUnread(tree, graphs, settings) };
    const planner = new Planner(withGraphs(tree, graphs), settings);
    const answer = withinRows(await planner.answer(), settings.limits);
    return { answer, explanation: planner.explanation };
  } catch (error) {
    throw error instanceof TooManyTriples ? beyondCapacity(error.pattern, settings.limits) : error;
  }
}

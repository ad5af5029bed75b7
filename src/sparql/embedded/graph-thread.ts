// The thread that keeps a server's graph loaded.

import { takeTasks } from '../../base/take-tasks.js';
import type { Reader } from '../../store/reader.js';
import type { Query } from '../algebra/algebra.js';
import { writtenTable } from '../algebra/written-table.js';
import { type Answer, countOfRows } from '../answer.js';
import { type QueryLimits, tooLarge, withinRows } from '../engine.js';
import type { PlanSettings } from '../plan/cut.js';
import { answerOnStore, steadyOnStore } from '../plan/on-loaded-graph.js';
import { KeptCursors } from '../plan/row-cursor.js';
import { withGraphs } from '../plan/run-plan.js';
import { type DatasetThreadSettings, datasetTasks } from './dataset-tasks.js';
import { type FollowOutcome, LoadedGraph } from './loaded-graph.js';
import type { MemoryStore } from './memory-store.js';
import {
  ontologyTriples,
  planSettingsFor,
  type QueryReply,
  type QueryTask,
  resultFor,
} from './query-task.js';

export type GraphTask =
  | { readonly kind: 'follow'; readonly mostMemory: number }
  | ({ readonly kind: 'query'; readonly tree: Query } & QueryTask);

export interface GraphReply {
  readonly outcome: FollowOutcome;
  /** The state of the dataset that the graph holds. */
  readonly state: string | undefined;
  /** Absent if the dataset has changed since then. */
  readonly reply?: QueryReply | undefined;
  /** What the engine holds, in bytes. */
  readonly memory: number;
}

/** The shortest that a row can be in JSON. */
const LEAST_ROW_LENGTH = '{},'.length;

/** A page only lists its subjects, and does not come back to them. */
const FEW_DESCRIPTIONS = 100;

/** What pages have found out about one state of the dataset. */
interface Paging {
  readonly settings: PlanSettings;
  readonly cursors: KeptCursors;
}

let graph: LoadedGraph | undefined;
let paging: Paging | undefined;

/** To V8, WebAssembly's memory is external. */
function heldMemory(): number {
  return process.memoryUsage().external;
}

/** Oxigraph's JSON is sent as it is, and read only where its rows could be too many. */
function jsonOf(query: Query, store: MemoryStore, limits: QueryLimits): string {
  const text = store.text(query);
  if (text.length > limits.rows * LEAST_ROW_LENGTH && countOfRows(text) > limits.rows)
    throw tooLarge(limits);
  return `${text}\n`;
}

async function resultOf(
  task: GraphTask & { kind: 'query' },
  { store }: LoadedGraph,
  { settings, cursors }: Paging,
): Promise<Answer | string> {
  const { limits } = settings;
  const query = await steadyOnStore(withGraphs(task.tree, task.graphs), store, settings, cursors);
  const hasColumns = query.form.kind === 'select' && query.select.columns.length > 0;
  if (task.format === 'json' && hasColumns && !writtenTable(query))
    return jsonOf(query, store, limits);
  return resultFor(task, withinRows(answerOnStore(query, store), limits), limits);
}

async function obey(task: GraphTask, dataset: Reader, limits: QueryLimits): Promise<GraphReply> {
  graph ??= new LoadedGraph(dataset.settings.base, limits, ontologyTriples());
  if (task.kind === 'follow') {
    paging = undefined;
    const outcome = graph.follow(dataset, () => heldMemory() > task.mostMemory);
    return { outcome, state: graph.state, memory: heldMemory() };
  }
  const { state } = graph;
  if (state !== dataset.state) return { outcome: 'level', state, memory: heldMemory() };
  paging ??= {
    settings: planSettingsFor(dataset, limits, FEW_DESCRIPTIONS),
    cursors: new KeptCursors(),
  };
  const result = await resultOf(task, graph, paging);
  return { outcome: 'level', state, reply: { result, state }, memory: heldMemory() };
}

await takeTasks((settings: DatasetThreadSettings) => datasetTasks(settings, obey));

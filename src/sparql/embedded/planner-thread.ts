// One thread of the embedded engine. It keeps nothing from one query to the next.

import { readFileSync } from 'node:fs';
import { takeTasks } from '../../base/take-tasks.js';
import type { Triple } from '../../rdf/terms.js';
import { DatasetTriples } from '../../store/dataset-triples.js';
import type { Reader } from '../../store/reader.js';
import type { Answer } from '../answer.js';
import type { Explanation, QueryLimits, QueryRequest } from '../engine.js';
import { runPlan } from '../plan/run-plan.js';
import { type ResultFormat, writeAnswer } from '../result-formats.js';
import { type DatasetThreadSettings, datasetTasks } from './dataset-tasks.js';

export interface ThreadTask {
  /** With none, the thread only starts. */
  readonly request?: Pick<QueryRequest, 'query' | 'graphs'> | undefined;
  readonly format?: ResultFormat | undefined;
}

export interface ThreadResult {
  readonly result: Answer | string;
  readonly explanation?: Explanation;
}

/** The build writes it, since parsing its Turtle would slow every first query. */
const ontology: Triple[] = JSON.parse(
  readFileSync(new URL('ontology.json', import.meta.url), 'utf8'),
);

async function answerTask(
  { request, format }: ThreadTask,
  dataset: Reader,
  limits: QueryLimits,
): Promise<ThreadResult> {
  if (!request) return { result: '' };
  const source = new DatasetTriples(dataset);
  const { answer, explanation } = await runPlan(request, {
    source,
    ontology,
    base: dataset.settings.base,
    limits,
  });
  return { result: format ? writeAnswer(answer, format) : answer, explanation };
}

await takeTasks((settings: DatasetThreadSettings) => datasetTasks(settings, answerTask));

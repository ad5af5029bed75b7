// One thread of the planner. It keeps nothing from one query to the next.

import { takeTasks } from '../../base/take-tasks.js';
import type { Reader } from '../../store/reader.js';
import type { QueryLimits } from '../engine.js';
import { runPlan } from '../plan/run-plan.js';
import { type DatasetThreadSettings, datasetTasks } from './dataset-tasks.js';
import { planSettingsFor, type QueryReply, type QueryTask, resultFor } from './query-task.js';

async function answerTask(
  task: QueryTask,
  dataset: Reader,
  limits: QueryLimits,
): Promise<QueryReply> {
  const { answer, explanation } = await runPlan(task, planSettingsFor(dataset, limits));
  return { result: resultFor(task, answer, limits), state: dataset.state, explanation };
}

await takeTasks((settings: DatasetThreadSettings) => datasetTasks(settings, answerTask));

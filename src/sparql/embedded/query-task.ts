// What both kinds of thread are asked, and what they give.

import { once } from '../../base/collections.js';
import { readBuiltTurtle } from '../../model/package-turtle.js';
import type { Triple } from '../../rdf/terms.js';
import { DatasetTriples } from '../../store/dataset-triples.js';
import type { Reader } from '../../store/reader.js';
import type { Answer } from '../answer.js';
import { type Explanation, type QueryLimits, type QueryRequest, tooLarge } from '../engine.js';
import type { PlanSettings } from '../plan/cut.js';
import { type ResultFormat, writeAnswer } from '../result-formats.js';

export interface QueryTask extends Pick<QueryRequest, 'tree' | 'graphs'> {
  readonly format?: ResultFormat | undefined;
}

export interface QueryReply {
  /** Text where the task has a format. */
  readonly result: Answer | string;
  /** The state of the dataset that it comes from. */
  readonly state: string;
  readonly explanation?: Explanation | undefined;
}

/** As it was built, so that a thread needs no parser of Turtle. */
export const ontologyTriples = once((): Triple[] => readBuiltTurtle('ontology').triples);

export function planSettingsFor(
  dataset: Reader,
  limits: QueryLimits,
  mostRemembered?: number,
): PlanSettings {
  return {
    source: new DatasetTriples(dataset, mostRemembered),
    ontology: ontologyTriples(),
    base: dataset.settings.base,
    limits,
  };
}

export function resultFor(
  { format }: QueryTask,
  answer: Answer,
  limits: QueryLimits,
): Answer | string {
  if (!format) return answer;
  const text = writeAnswer(answer, format);
  if (text.length > limits.bytes) throw tooLarge(limits);
  return text;
}

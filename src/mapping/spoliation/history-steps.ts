// The dated facts of a copy with a status, each as a step of its history.

import { readDate } from '../../base/dates.js';
import { type Visibility, widestAudienceOf } from '../../model/audience.js';
import { FIRST_YEAR_OF_LOOTING, LAST_YEAR_OF_LOOTING } from '../../model/looting-years.js';
import { est } from '../../model/vocabulary.js';
import type { Term } from '../../rdf/terms.js';
import { WRITTEN_DATE } from '../copy/acquisition.js';
import type { Copy } from '../copy/copy.js';
import { cataloguePattern } from '../statements/catalogue-words.js';
import { isConclusionNote } from '../statements/conclusion-notes.js';
import type { VerdictKind } from '../statements/declared.js';
import { type Origin, seenBy } from '../statements/origin.js';
import type { StatedElement } from '../statements/stated-elements.js';
import type { Statement } from '../statements/statement.js';

/** What a field says of looting, clause by clause. */
export interface StepSource {
  readonly verdicts: readonly {
    kind: VerdictKind;
    clause?: string;
    isTaking?: boolean;
    hasAnothersYear?: boolean;
  }[];
  readonly origin: Statement;
}

function addStep(copy: Copy, kind: Term, date: string, origin: Origin, words?: string): void {
  copy.node
    .child(est.historyStep, `step-${widestAudienceOf(origin.visibility)}`, est.HistoryStep, origin)
    .add(est.stepKind, kind, origin)
    .text(est.stepDate, date, origin)
    .text(est.sourceText, words, origin);
}

/** One year, or the two between which it happened. Any other two do not say which is that of the verb. */
function yearsIn(clause: string): number[] {
  const years = [...new Set(clause.match(/(?<![\d-])\d{4}(?![\d-])/g))].map(Number);
  const [first = 0, last = 0] = years;
  const isSpan =
    years.length === 2 && first < last && cataloguePattern('betweenYears').test(clause);
  const isOneYear = years.length === 1 && !cataloguePattern('beyondYear').test(clause);
  return isOneYear || isSpan ? years : [];
}

const DATES = new RegExp(WRITTEN_DATE, 'gu');

/** With its month and its day, where the clause has them. */
function dateIn(clause: string, years: readonly number[]): string {
  const [written, other] = clause.match(DATES) ?? [];
  const date = written && !other ? readDate(written) : undefined;
  return date ?? years.join('/');
}

function stepKindOf(
  { kind, isTaking }: StepSource['verdicts'][number],
  year: number,
): Term | undefined {
  if (kind === 'restituted') return year >= FIRST_YEAR_OF_LOOTING ? est.ReturnStep : undefined;
  if (!isTaking || year < FIRST_YEAR_OF_LOOTING || year > LAST_YEAR_OF_LOOTING) return undefined;
  if (kind === 'stated') return est.TakingStep;
  return kind === 'possible' ? est.PossibleTakingStep : undefined;
}

function addDatedSteps(
  copy: Copy,
  element: StatedElement,
  kind: Term,
  withStatus: Visibility,
): void {
  for (const statement of copy.all(element)) {
    const date = readDate(statement.value);
    // The step alone would tell that there is a status.
    const seen = seenBy(statement, statement.visibility & withStatus);
    if (date && seen.visibility) addStep(copy, kind, date, seen);
  }
}

/** `withStatus` are the audiences that see a status. */
export function addHistorySteps(
  copy: Copy,
  sources: readonly StepSource[],
  withStatus: Visibility,
): void {
  for (const { verdicts, origin } of sources) {
    const seen = seenBy(origin, origin.visibility & withStatus);
    // The years in a conclusion that was written back are those of the period, and date nothing.
    if (!seen.visibility || isConclusionNote(origin.value)) continue;
    for (const verdict of verdicts.filter(({ hasAnothersYear }) => !hasAnothersYear)) {
      const years = yearsIn(verdict.clause ?? '');
      const [kind, ...others] = new Set(years.map((year) => stepKindOf(verdict, year)));
      if (kind && others.length === 0)
        addStep(copy, kind, dateIn(verdict.clause ?? '', years), seen, verdict.clause);
    }
  }
  addDatedSteps(copy, 'entryDate', est.EntryStep, withStatus);
  addDatedSteps(copy, 'inventoryDate', est.InventoryStep, withStatus);
}

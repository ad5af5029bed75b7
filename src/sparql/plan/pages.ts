// Makes LIMIT and OFFSET take the same rows, whichever engine answers and whatever the page.
//
// With ORDER BY, or with groups, ties are broken. Without, sorting everything for ten rows would be
// slow, so the rows come in the order of their pivot in the dataset, and then in that of their text.

import { groupBy, inBatches } from '../../base/collections.js';
import { xsd } from '../../rdf/standard-terms.js';
import type { TermKey } from '../../rdf/term-key.js';
import { literal } from '../../rdf/terms.js';
import {
  columnNames,
  constant,
  endOfSlice,
  type GroupPattern,
  groupPattern,
  isSliced,
  plainSelect,
  type Query,
  type QueryPattern,
  rowsPattern,
  type Select,
  withRowLimit,
} from '../algebra/algebra.js';
import {
  aggregatesIn,
  changedSelect,
  expressionsOf,
  isUnsteady,
  variablesIn,
} from '../algebra/walk.js';
import { type Row, rowKey } from '../answer.js';
import { mostHeldRows, tooManyToCombine } from '../capacity.js';
import { PatternCutter, type PivotCut, type PlanSettings, piecesOf } from './cut.js';
import { GatheredRows } from './gathered-rows.js';
import { type KeptCursors, RowCursor } from './row-cursor.js';
import { totallyOrdered } from './total-order.js';

/** Where the triples are: in one loaded graph, or fetched for each query. */
export interface Evaluator {
  /** Every row of a select. */
  rows(select: Select): Promise<Row[]>;
  /** Those from the solutions whose pivot has one of these values. */
  rowsOfPiece(select: Select, cut: PivotCut, subjects: readonly TermKey[]): Promise<Row[]>;
  /** Only a loaded graph has them. There, a few rows of any select also come at little cost. */
  readonly cursors?: KeptCursors;
}

/** A piece that gives too many rows is taken again in this many parts. */
const PARTS_OF_A_FULL_PIECE = 10;
const STEPS_BEFORE_DOUBT = 3;

/** `SELECT … { SELECT … ORDER BY … } LIMIT …` is how clients of Virtuoso page. The slice moves in. */
function withSliceInside(select: Select): Select {
  const { where, keys, having, order, isDistinct, offset, limit } = select;
  const [inner, other] = where.members;
  if (inner?.kind !== 'select' || other || inner.order.length === 0 || !isSliced(select))
    return select;
  const names = columnNames(select);
  const dropsNoRow =
    !isDistinct || (inner.isDistinct && columnNames(inner).every((one) => names.includes(one)));
  if (keys || having.length > 0 || order.length > 0 || !dropsNoRow) return select;
  const left =
    inner.limit === undefined
      ? limit
      : Math.max(0, Math.min(inner.limit - offset, limit ?? inner.limit));
  const sliced = { ...inner, offset: inner.offset + offset, limit: left };
  return { ...select, where: groupPattern([sliced]), offset: 0, limit: undefined };
}

/** As in `SELECT (COUNT(*) AS ?n) { SELECT * { … } LIMIT 10000 }`, where any rows will do. */
function onlyCountsItsSubquery(select: Select): boolean {
  const [inner, other] = select.where.members;
  const isOneGroup = select.keys?.length === 0 && variablesIn(expressionsOf(select)).size === 0;
  const isDistinct = aggregatesIn(expressionsOf(select)).some((aggregate) => aggregate.isDistinct);
  return inner?.kind === 'select' && !other && isOneGroup && !isDistinct;
}

class Pager {
  private readonly mostRows: number;

  constructor(
    private readonly query: Query,
    private readonly evaluator: Evaluator,
    private readonly settings: PlanSettings,
  ) {
    this.mostRows = mostHeldRows(settings.limits);
  }

  /** The rows of a piece, in their lasting order. `select` has the pivot among its columns. */
  private async *orderedRows(
    select: Select,
    cut: PivotCut,
    subjects: TermKey[],
  ): AsyncIterable<Row[]> {
    const rows = await this.evaluator.rowsOfPiece(
      { ...select, limit: this.mostRows + 1 },
      cut,
      subjects,
    );
    if (rows.length > this.mostRows) {
      if (subjects.length === 1) throw tooManyToCombine(this.settings.limits);
      for (const fewer of inBatches(subjects, Math.ceil(subjects.length / PARTS_OF_A_FULL_PIECE)))
        yield* this.orderedRows(select, cut, fewer);
      return;
    }
    const names = columnNames(select);
    const bySubject = groupBy(rows, (row) => this.settings.source.keyOf(row[cut.pivot] ?? ''));
    const byText = (one: Row, other: Row): number =>
      rowKey(one, names) < rowKey(other, names) ? -1 : 1;
    yield subjects.flatMap((subject) => bySubject.get(subject)?.sort(byText) ?? []);
  }

  /** Every row of a select that is not yet sliced, a piece at a time. */
  private async *allRows(select: Select, cut: PivotCut, wanted: number): AsyncGenerator<Row[]> {
    const hasPivot = columnNames(select).includes(cut.pivot);
    const columns = hasPivot ? select.columns : [...select.columns, { variable: cut.pivot }];
    for await (const subjects of piecesOf(cut, this.settings, wanted))
      yield* this.orderedRows({ ...select, columns }, cut, subjects);
  }

  /** The page, if it is all the rows or none of them. Then no order is needed. */
  private async trivialPage(select: Select): Promise<Row[] | undefined> {
    const { offset, limit = this.mostRows } = select;
    if (offset === 0) {
      const rows = await this.evaluator.rows({ ...select, limit: limit + 1 });
      return rows.length <= limit ? rows : undefined;
    }
    const first = await this.evaluator.rows({ ...select, limit: 1 });
    return first.length === 0 ? [] : undefined;
  }

  private async page(select: Select, cut: PivotCut): Promise<Row[]> {
    const { limits } = this.settings;
    const { cursors } = this.evaluator;
    const { offset } = select;
    const end = endOfSlice(select);
    const unsliced = { ...select, offset: 0, limit: undefined };
    const key = JSON.stringify([this.query.graphs, this.query.base, unsliced]);
    const cursor =
      cursors?.take(key, offset) ?? new RowCursor(this.allRows(unsliced, cut, end), select, limits);
    const page = new GatheredRows({ ...select, isDistinct: false }, limits);
    for (let step = 0; cursor.position < end; step++) {
      // The rows may be too rare for the pieces to be the quick way.
      const trivial =
        cursors && step === STEPS_BEFORE_DOUBT ? await this.trivialPage(select) : undefined;
      if (trivial) return trivial;
      const isBefore = cursor.position < offset;
      const rows = await cursor.next((isBefore ? offset : end) - cursor.position);
      if (!rows) break;
      if (!isBefore) page.add(rows);
    }
    cursors?.keep(key, cursor);
    return page.rows;
  }

  /** A sliced subquery does not depend on what is around it, so it is answered first. */
  private async withSubqueriesAnswered(pattern: QueryPattern): Promise<QueryPattern> {
    switch (pattern.kind) {
      case 'select': {
        const steady = await this.steady(pattern);
        if (!isSliced(steady) || isUnsteady(steady)) return steady;
        const rows = await this.evaluator.rows({
          ...steady,
          limit: Math.min(steady.limit ?? Number.POSITIVE_INFINITY, this.mostRows + 1),
        });
        if (rows.length > this.mostRows) return steady;
        return rowsPattern(columnNames(steady), rows);
      }
      case 'group':
        return this.groupAnswered(pattern);
      case 'optional':
      case 'minus':
        return { ...pattern, group: await this.groupAnswered(pattern.group) };
      case 'union': {
        const arms: GroupPattern[] = [];
        for (const arm of pattern.arms) arms.push(await this.groupAnswered(arm));
        return { ...pattern, arms };
      }
      default:
        return pattern;
    }
  }

  private async groupAnswered(group: GroupPattern): Promise<GroupPattern> {
    const members: QueryPattern[] = [];
    for (const member of group.members) members.push(await this.withSubqueriesAnswered(member));
    return groupPattern(members);
  }

  /** A select with the same meaning, whose rows do not depend on the engine. */
  async steady(written: Select): Promise<Select> {
    if (onlyCountsItsSubquery(written)) return written;
    const moved = withSliceInside(written);
    const select = { ...moved, where: await this.groupAnswered(moved.where) };
    const isTable =
      select.where.members.every(({ kind }) => kind === 'values') && select.order.length === 0;
    if (!isSliced(select) || isTable || isUnsteady(select)) return select;
    const isUnordered = !select.keys && !select.closingValues && select.order.length === 0;
    const cut = isUnordered ? new PatternCutter(select, this.settings).forPage() : undefined;
    if (!cut) return totallyOrdered(select);
    const names = columnNames(select);
    return plainSelect(names, [rowsPattern(names, await this.page(select, cut))]);
  }
}

/** The query that an engine is to run. NOW has one value in all its pieces. */
export async function steadyQuery(
  query: Query,
  evaluator: Evaluator,
  settings: PlanSettings,
): Promise<Query> {
  const now = constant(literal(new Date().toISOString(), xsd.dateTime));
  const select = changedSelect(query.select, {
    expression: (one) => (one.kind === 'operator' && one.operator === 'now' ? now : one),
  });
  const { rows } = settings.limits;
  // A slice is cut down before it is taken. A query with none must not be taken for a page.
  const bounded = isSliced(select) ? withRowLimit({ ...query, select }, rows).select : select;
  const pager = new Pager(query, evaluator, settings);
  // Whether there is a row does not depend on which.
  const { offset, limit } = bounded;
  const steady =
    query.form.kind === 'ask'
      ? { ...(await pager.steady({ ...bounded, offset: 0, limit: undefined })), offset, limit }
      : await pager.steady(bounded);
  return withRowLimit({ ...query, select: steady }, rows);
}

// Answers a query on the triples that it can touch: in one load, or a piece at a time.

import type { TermKey } from '../../rdf/term-key.js';
import { absolute, integer, type Term, textOf } from '../../rdf/terms.js';
import { matches } from '../../rdf/triple-source.js';
import {
  columnNames,
  type Expression,
  groupPattern,
  hiddenVariable,
  isHiddenVariable,
  isSliced,
  plainSelect,
  type Query,
  type QueryPattern,
  rowsPattern,
  type Select,
  type Slot,
  selecting,
  type Variable,
} from '../algebra/algebra.js';
import { valuesFor } from '../algebra/bind-values.js';
import { nodesUnder } from '../algebra/walk.js';
import { writtenTable } from '../algebra/written-table.js';
import { type Answer, cellOf, type Row, rowsOf } from '../answer.js';
import { capacityOf } from '../capacity.js';
import { MemoryStore } from '../embedded/memory-store.js';
import type { Explanation } from '../engine.js';
import {
  PatternCutter,
  PIECE_SIZES,
  type PieceSizes,
  type PivotCut,
  type PlanSettings,
  piecesOf,
} from './cut.js';
import { GatheredRows } from './gathered-rows.js';
import { Loader, TooManyTriples } from './loader.js';
import { type Evaluator, steadyQuery } from './pages.js';
import { partsOf } from './read-pattern.js';
import { splitOf } from './split.js';
import type { Split } from './split-form.js';

const RANK = hiddenVariable('rank');
/** The first rows of the pieces are sorted down to those of the slice when they are this many more. */
const MOST_SPARE_ROWS = 50_000;

export class Planner implements Evaluator {
  readonly explanation: Explanation = { steps: [], triples: 0, pieces: 0 };
  private readonly sizes: PieceSizes;

  constructor(
    private readonly query: Query,
    private readonly settings: PlanSettings,
  ) {
    this.sizes = settings.sizes ?? PIECE_SIZES;
  }

  /** Works on a store of what a loader chose, or of nothing. */
  private withStore<Result>(
    loader: Loader | undefined,
    work: (store: MemoryStore) => Result,
  ): Result {
    const store = new MemoryStore(this.settings.base, this.settings.limits);
    try {
      if (loader && loader.steps.length + loader.triples.size > 0) {
        const { triples, steps } = loader;
        this.explanation.triples += triples.size;
        if (this.explanation.pieces === 0) this.explanation.steps.push(...steps);
        this.explanation.pieces++;
        store.loadApart(triples, this.settings.ontology);
      }
      return work(store);
    } finally {
      store.free();
    }
  }

  private readonly evaluate = (select: Select): Row[] =>
    this.withStore(undefined, (store) => store.rows(selecting(this.query, select)));

  private readonly passing = (variable: Variable, test: Expression, terms: Term[]): Term[] => {
    const rows = terms.map((term, at) => ({
      [RANK]: integer(at),
      [variable]: absolute(term, this.settings.base),
    }));
    const filter: QueryPattern = { kind: 'filter', expression: test };
    const passed = this.evaluate(
      plainSelect([RANK], [rowsPattern([RANK, variable], rows), filter]),
    );
    return passed.flatMap((row) => terms[Number(textOf(row[RANK] ?? ''))] ?? []);
  };

  private loader(mostTriples = capacityOf(this.settings.limits)): Loader {
    return new Loader({ ...this.settings, mostTriples, passing: this.passing });
  }

  /** GRAPH lists only the graphs that hold something. */
  private async markGraphs(select: Select, { triples }: Loader): Promise<void> {
    if (!nodesUnder([select]).some(({ kind }) => kind === 'graph')) return;
    for (const triple of this.settings.ontology.slice(0, 1)) triples.add(triple);
    for await (const [triple] of this.settings.source.find({})) {
      if (!triple) continue;
      triples.add(triple);
      return;
    }
  }

  private async inOneLoad(query: Query, mostTriples?: number): Promise<Answer> {
    const loader = this.loader(mostTriples);
    await loader.solutions(partsOf(query.select));
    await this.markGraphs(query.select, loader);
    return this.withStore(loader, (store) => store.answer(query));
  }

  /** The rows of each of some selects, which have one pattern, from one piece. */
  private async onePiece(
    selects: readonly Select[],
    { pivot, probes }: PivotCut,
    subjects: readonly TermKey[],
  ): Promise<Row[][]> {
    const { source, base } = this.settings;
    const [first] = selects;
    if (!first) return [];
    this.explanation.pivot = isHiddenVariable(pivot) ? '[]' : pivot;
    const piece = new Set(subjects);
    const loader = this.loader();
    const exists = selects.flatMap((select) => partsOf(select).exists);
    await loader.solutions({ ...partsOf(first), exists }, new Map([[pivot, piece]]));
    await this.markGraphs(this.query.select, loader);
    // What was loaded for another pattern may match this one too, and belong to another piece.
    const strays = new Set<Term>();
    for (const triple of loader.triples) {
      const isStray =
        !piece.has(source.keyOf(triple.s)) &&
        probes.some((probe) => matches(triple, probe, source.keyOf));
      if (isStray) strays.add(absolute(triple.s, base));
    }
    const without: QueryPattern = {
      kind: 'minus',
      group: groupPattern([valuesFor(pivot, [...strays])]),
    };
    const where = strays.size > 0 ? groupPattern([first.where, without]) : first.where;
    return this.withStore(loader, (store) =>
      selects.map((select) => store.rows(selecting(this.query, { ...select, where }))),
    );
  }

  async rowsOfPiece(select: Select, cut: PivotCut, subjects: readonly TermKey[]): Promise<Row[]> {
    const [rows = []] = await this.onePiece([select], cut, subjects);
    return rows;
  }

  /** Keeps only the rows that can still be in the slice of an ordered select. */
  private dropSpareRows(partial: Select, gathered: GatheredRows): void {
    const { order, limit } = partial;
    if (order.length === 0 || limit === undefined || gathered.rows.length < limit + MOST_SPARE_ROWS)
      return;
    const names = columnNames(partial);
    gathered.replace(
      this.evaluate({ ...plainSelect(names, [rowsPattern(names, gathered.rows)]), order, limit }),
    );
  }

  private async inPieces(cut: PivotCut, split: Split): Promise<Select> {
    const { partials, enough } = split;
    const tables = partials.map((partial) => ({
      partial,
      gathered: new GatheredRows(partial, this.settings.limits),
    }));
    for await (const subjects of piecesOf(cut, this.settings, enough)) {
      const found = await this.onePiece(partials, cut, subjects);
      for (const [at, { partial, gathered }] of tables.entries()) {
        gathered.add(found[at] ?? []);
        this.dropSpareRows(partial, gathered);
      }
      if (tables.some(({ gathered }) => gathered.rows.length >= enough)) break;
    }
    return split.combined(
      tables.map(({ gathered }) => gathered.rows),
      this.evaluate,
    );
  }

  /** Answers in one load where that is small, and otherwise in pieces if they give the same answer. */
  private async answerOf(query: Query): Promise<Answer> {
    const { select } = query;
    const table = writtenTable(query);
    if (table) return table;
    const cutter = new PatternCutter(select, this.settings);
    const cut = cutter.forSize(isSliced(select));
    const split = cut && splitOf(select, cut.pivot);
    if (!cut || !split) return this.inOneLoad(query);
    const { firstPiece, largestPiece, oneLoad } = this.sizes;
    const stopsEarly = split.enough <= largestPiece;
    if (cutter.startsFromFew(stopsEarly ? firstPiece : largestPiece))
      try {
        return await this.inOneLoad(query, Math.min(oneLoad, capacityOf(this.settings.limits)));
      } catch (error) {
        if (!(error instanceof TooManyTriples)) throw error;
      }
    const final = { ...query, select: await this.inPieces(cut, split) };
    return writtenTable(final) ?? this.inOneLoad(final);
  }

  async rows(select: Select): Promise<Row[]> {
    return rowsOf(await this.answerOf(selecting(this.query, select)));
  }

  /** What is described is known first, so that no more than that is loaded. */
  private async description(query: Query, resources: readonly Slot[]): Promise<Answer> {
    const names = columnNames(query.select);
    const isDistinct = !isSliced(query.select);
    const rows = await this.rows({ ...query.select, isDistinct });
    const select = plainSelect(names, [rowsPattern(names, rows)]);
    const loader = this.loader();
    const described = resources.flatMap((slot) =>
      slot.kind === 'term' ? [slot.term] : rows.flatMap((row) => cellOf(row, slot.variable) ?? []),
    );
    await loader.describe(new Set(described.map(this.settings.source.keyOf)));
    return this.withStore(loader, (store) => store.answer({ ...query, select }));
  }

  async answer(): Promise<Answer> {
    const query = await steadyQuery(this.query, this, this.settings);
    const { form, select } = query;
    if (form.kind === 'describe') return this.description(query, form.resources);
    if (form.kind !== 'ask') return this.answerOf(query);
    return this.answerOf({
      ...query,
      select: { ...select, limit: Math.min(select.limit ?? 1, 1) },
    });
  }
}

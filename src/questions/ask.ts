import { setImmediate } from 'node:timers/promises';
import { EstampilleError } from '../base/errors.js';
import type { Language, Wording } from '../base/language.js';
import { messages } from '../base/messages/messages.js';
import type { Audience } from '../model/audience.js';
import type { AudienceOverrides } from '../model/audience-table.js';
import { ontology } from '../model/ontology.js';
import { literal, textOf } from '../rdf/terms.js';
import type { Issue } from '../research/plans/holdings.js';
import { columnNames, type Query } from '../sparql/algebra/algebra.js';
import { withFewerColumns } from '../sparql/algebra/fewer-columns.js';
import { type Answer, rowsOf, type Table } from '../sparql/answer.js';
import type { Asker, Engine, QueryLimits } from '../sparql/engine.js';
import type { Reader } from '../store/reader.js';
import { choicesNamed, noSuchChoice } from '../store/search/choices.js';
import { shelfOrder } from '../store/search/index-entry.js';
import { checkVisible, isVisible } from '../store/search/withheld.js';
import { derive } from './derivations.js';
import { indexLookup } from './lookups.js';
import { type NamedQuery, namedQuery, type Parameter } from './named-queries.js';
import {
  type Arguments,
  type Bindings,
  bindingsFor,
  boundText,
  givenText,
  type ValueFinder,
} from './parameters.js';
import { askOfPlan, type DirectAccess } from './plan-questions.js';
import { isPlanTable } from './plan-tables.js';
import { treeOf, withBindings } from './query-trees.js';
import { labelled, settled } from './tables.js';

/** Where questions are put. */
export interface Backend extends ValueFinder {
  readonly engine: Engine;
  /** Given where it answers from its dataset and nothing else, which can then be read directly. */
  readonly direct?: DirectAccess;

  /** Throws if an element that the query needs is withheld. */
  check(query: NamedQuery): Promise<void>;
}

export function checkNeeds(
  { name, needs, isForStaff }: NamedQuery,
  audience: Audience,
  audiences: AudienceOverrides,
): void {
  if (isForStaff && audience !== 'staff')
    throw new EstampilleError('withheld', messages.questionErrors.forStaff({ name }));
  for (const element of needs) checkVisible(element, audience, audiences);
}

export function isWithheld(
  { reader }: { readonly reader: Reader },
  { needs, isForStaff }: NamedQuery,
): boolean {
  if (isForStaff && reader.audience !== 'staff') return true;
  return needs.some((element) => !isVisible(element, reader.audience, reader.settings.audiences));
}

export function localBackend(dataset: () => Reader, engine: Engine, limits: QueryLimits): Backend {
  const check = async (query: NamedQuery): Promise<void> =>
    checkNeeds(query, dataset().audience, dataset().settings.audiences);
  return {
    engine,
    lookup: indexLookup(dataset),
    dataset,
    check,
    direct: { reader: dataset, limits },
  };
}

/** Something to know beside an answer, with the query that says more. */
export interface AnswerNote {
  readonly message: Wording;
  readonly query?: string;
  /** The words that named nothing, and so made the answer empty. */
  readonly unmatched?: string;
  /** It says what an empty table means. */
  readonly isAnswer?: boolean;
}

export interface QueryOutcome {
  readonly answer: Answer;
  readonly notes: AnswerNote[];
  readonly isIncomplete: boolean;
  /** The SPARQL that was run. */
  readonly text: string;
}

const EXAMPLES = 5;

/** The column by which a note names a row: a copy by its shelfmark, and an edition by its title. */
function namingColumnOf({ select }: Query): string {
  return columnNames(select).includes('edition') ? 'title' : 'shelfmark';
}

async function select(
  backend: Backend,
  unbound: Query,
  bindings: Bindings,
  asker: Asker,
): Promise<Table> {
  const tree = withBindings(unbound, bindings);
  const answer = await backend.engine.answer({ ...asker, tree, isForPlanner: true });
  if (answer.type === 'bindings') return settled(answer, tree.select);
  throw new EstampilleError('unavailable', messages.questionErrors.notATable);
}

/** How many rows another query has, and the first few. */
async function glance(
  backend: Backend,
  query: NamedQuery,
  bindings: Bindings,
  { client, signal }: Asker,
): Promise<[number, string[]]> {
  const whole = await treeOf(query);
  const column = namingColumnOf(whole);
  const tree = withFewerColumns(whole, [column]);
  const { rows } = await select(backend, tree, bindings, { client, signal });
  const names = rows
    .flatMap((row) => row[column] ?? [])
    .map((name) => [shelfOrder(name), textOf(name)]);
  return [
    rows.length,
    names
      .sort()
      .slice(0, EXAMPLES)
      .map(([, name = '']) => name),
  ];
}

function notListed({ name, title }: NamedQuery, count: number, first: string[]): Wording {
  const found =
    name === 'spoliation-unattached'
      ? messages.answerNotes.mentions({ count })
      : messages.counts.copies({ count });
  if (first.length === 0) return messages.answerNotes.notListed({ found, title });
  const examples = (count > first.length ? [...first, '…'] : first).join(', ');
  return messages.answerNotes.notListedWithExamples({ found, examples, title });
}

function nothingMatches({ name, type }: Parameter, given: Arguments): AnswerNote {
  const text = givenText(given, name);
  const message =
    type === 'agent'
      ? messages.answerNotes.noSuchAgent({ name, text })
      : messages.answerNotes.nothingMatches({ name, text });
  return { message, unmatched: text };
}

function planWithNoCopy({ dataset }: Backend, given: Arguments): AnswerNote[] {
  const text = givenText(given, 'plan').replace(/^.*\bplan\//, '');
  if (!text || !dataset || choicesNamed(dataset(), 'pcp', text).length > 0) return [];
  return [{ message: noSuchChoice(dataset(), 'pcp', text), isAnswer: true }];
}

/** That nobody holds a year is an answer, and no failure to find one. */
function nobodyHolds({ derivation }: NamedQuery, { rows }: Table, issue: Issue): AnswerNote[] {
  const isAsked = Object.values(issue).some((value) => value !== undefined);
  if (derivation !== 'holders' || !isAsked) return [];
  if (rows.some(({ status }) => status !== literal('unknown'))) return [];
  const message =
    rows.length > 0
      ? messages.parameterChoices.nobodyKnownToHold({ count: rows.length })
      : messages.parameterChoices.nobodyHolds;
  return [{ message, isAnswer: true }];
}

/** What an answer leaves out, which a reader could otherwise take for not existing. */
async function leftOut(
  backend: Backend,
  query: NamedQuery,
  bindings: Bindings,
  asker: Asker,
): Promise<AnswerNote[]> {
  const notes: AnswerNote[] = [];
  for (const other of query.also.map(namedQuery)) {
    const [count, examples] = await glance(backend, other, bindings, asker);
    if (count === 0) continue;
    notes.push({ message: notListed(other, count, examples), query: other.name });
  }
  return notes;
}

export interface NamedAnswer {
  readonly table: Table;
  readonly notes: AnswerNote[];
  /** The SPARQL that was run. */
  readonly text: string;
}

export async function ask(
  backend: Backend,
  query: NamedQuery,
  given: Arguments,
  language: Language,
  asker: Asker = {},
): Promise<NamedAnswer> {
  await backend.check(query);
  const bindings = await bindingsFor(query, given, backend, asker);
  const unmatched = [...bindings]
    .filter(([, terms]) => terms.length === 0)
    .map(([parameter]) => parameter);
  // A term that nothing has keeps the query valid and its columns known.
  for (const parameter of unmatched) bindings.set(parameter, ['<urn:estampille:nothing>']);
  const text = boundText(query, bindings);
  const notes = [
    ...unmatched.map((parameter) => nothingMatches(parameter, given)),
    ...planWithNoCopy(backend, given),
  ];
  if (isPlanTable(query.derivation)) {
    const gather = async (): Promise<Table> =>
      select(backend, await treeOf(query), bindings, asker);
    const table = await askOfPlan(
      query.derivation,
      { direct: backend.direct, gather },
      bindings,
      language,
      asker.signal,
    );
    return { table, notes, text };
  }
  // The labels are read while the engine works.
  const [found] = await Promise.all([
    select(backend, await treeOf(query), bindings, asker),
    setImmediate().then(ontology),
  ]);
  const others = await leftOut(backend, query, bindings, asker);
  const [year, volume, number] = ['year', 'volume', 'issue'].map((name) =>
    givenText(given, name) ? Number(given[name]) : undefined,
  );
  const [from, to] = ['from', 'to'].map((name) => givenText(given, name) || undefined);
  const table = query.derivation
    ? derive(query.derivation, rowsOf(found), language, { year, volume, number, from, to })
    : labelled(found, query.labels, language);
  if (notes.length === 0) notes.push(...nobodyHolds(query, table, { year, volume, number }));
  return {
    table,
    notes: [...notes, ...others],
    text,
  };
}

import { groupBy } from '../base/collections.js';
import type { Language } from '../base/language.js';
import { est, rdai, rdam } from '../model/vocabulary.js';
import { Graph } from '../rdf/graph.js';
import { rdfs } from '../rdf/standard-terms.js';
import { integer, literal, type Term } from '../rdf/terms.js';
import { chainOf, stepLabelOf, whenText } from '../research/chain.js';
import { coverageOf, issueState, RISK_LABELS } from '../research/coverage.js';
import { type Issue, STATE_LABELS, STATES } from '../research/holdings.js';
import type { Row, Table } from '../sparql/answer.js';
import { MOST_COMBINED_ROWS } from '../sparql/capacity.js';
import { OWN_LIMITS, tooLarge } from '../sparql/engine.js';
import { COPY_COLUMNS, copyRow, nameOf, textCell } from './copy-rows.js';
import { activityTable, casesTable, type Period } from './project/activity.js';
import { markDoubles, ownerDoubles } from './project/doubles.js';
import { joined, sortedRows } from './tables.js';

type Derivation = (
  graph: Graph,
  copies: Term[],
  language: Language,
  issue: Issue & Period,
) => Omit<Table, 'type'>;

const chain: Derivation = (graph, copies, language) => ({
  variables: [
    ...COPY_COLUMNS,
    'step',
    'kind',
    'kindLabel',
    'when',
    'from',
    'to',
    'place',
    'agents',
    'notes',
  ],
  rows: copies.flatMap((item) =>
    chainOf(graph, item).map((step, index) => ({
      ...copyRow(graph, item),
      step: step.kind === 'agent' || step.kind === 'note' ? undefined : integer(index + 1),
      kind: literal(step.kind),
      kindLabel: literal(stepLabelOf(step)[language]),
      when: literal(whenText(step, language)),
      from: step.from === undefined ? undefined : integer(step.from),
      to: step.to === undefined ? undefined : integer(step.to),
      place: textCell(step.place),
      agents: joined(step.agents?.map((agent) => nameOf(graph, agent) ?? '') ?? []),
      notes: joined(step.notes ?? []),
    })),
  ),
});

const coverage: Derivation = (graph, copies, language) => {
  let count = 0;
  const rows = [...groupBy(copies, (copy) => graph.object(copy, rdai.edition) ?? '')].flatMap(
    ([edition, own]) => {
      const { years, libraries } = coverageOf(graph, edition, own);
      count += years.length;
      if (count > MOST_COMBINED_ROWS) throw tooLarge({ ...OWN_LIMITS, rows: MOST_COMBINED_ROWS });
      const title = graph.objects(edition, rdam.title).sort()[0];
      if (years.length === 0)
        return [
          {
            edition,
            title,
            unknown: integer(libraries.length),
            risk: literal('unknown'),
            riskLabel: literal(RISK_LABELS.unknown[language]),
          },
        ];
      return years.map(({ year, held, partial, unknown, risk }, index): Row => {
        const holder =
          risk === 'one-holds'
            ? libraries.find(
                ({ states }) => states[index] === 'held' || states[index] === 'partial',
              )
            : undefined;
        return {
          edition,
          title,
          year: integer(year),
          libraries: integer(held + partial),
          whole: integer(held),
          partial: integer(partial),
          unknown: integer(unknown),
          risk: literal(risk),
          riskLabel: literal(RISK_LABELS[risk][language]),
          onlyHolder: textCell(nameOf(graph, holder?.library)),
        };
      });
    },
  );
  const variables = [
    'edition',
    'title',
    'year',
    'libraries',
    'whole',
    'partial',
    'unknown',
    'risk',
    'riskLabel',
    'onlyHolder',
  ];
  return { variables, rows: sortedRows(rows, ['title', 'edition', 'year']) };
};

const holders: Derivation = (graph, copies, language, issue) => {
  const isAsked = Object.values(issue).some((value) => value !== undefined);
  const byState = groupBy(copies, (copy) => (isAsked ? issueState(graph, copy, issue) : 'unknown'));
  const statement = (run: Term): string =>
    graph.text(run, rdfs.label) ?? graph.texts(run, est.holdingsText).sort().join(' ');
  const rows = STATES.filter((state) => state !== 'missing').flatMap((state) => {
    const own = (byState.get(state) ?? []).map((item) => ({
      ...copyRow(graph, item),
      ...(isAsked && {
        status: literal(state),
        statusLabel: literal(STATE_LABELS[state][language]),
      }),
      holdings: joined(graph.objects(item, est.holdings).map(statement)),
    }));
    return sortedRows(own, ['title', 'libraryName', 'item']);
  });
  return { variables: [...COPY_COLUMNS, 'status', 'statusLabel', 'holdings'], rows };
};

const DERIVATIONS: Record<string, Derivation> = {
  chain,
  coverage,
  holders,
  activity: activityTable,
  cases: casesTable,
  ownerDoubles,
  markDoubles,
};

/** Works out a table from the triples that a query gathered. */
export function derive(
  name: string,
  rows: Row[],
  language: Language,
  issue: Issue & Period,
): Table {
  const graph = new Graph(
    rows.map(({ subject = '', property = '', value = '' }) => ({
      s: subject,
      p: property,
      o: value,
    })),
  );
  const copies = [...graph.subjects()].filter((node) => graph.object(node, rdai.edition)).sort();
  const derivation = DERIVATIONS[name];
  if (!derivation) throw new Error(`No derivation is called ${name}`);
  return { type: 'bindings', ...derivation(graph, copies, language, issue) };
}

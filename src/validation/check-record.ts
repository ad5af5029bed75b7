import type { Origin } from '../mapping/statements/origin.js';
import type { DraftFinding, MappedRecord, MappedTriple } from '../mapping/statements/source.js';
import { type Audience, ONLY } from '../model/audience.js';
import type { FilePlace, LocatedFinding } from '../model/stored/located-finding.js';
import { est, rdaa, rdai } from '../model/vocabulary.js';
import { Graph } from '../rdf/graph.js';
import { rdf } from '../rdf/standard-terms.js';
import { iriOf, isLiteral, pathOf, type Term, textOf } from '../rdf/terms.js';
import { check, type ShapeResult } from './engine.js';
import { locate } from './findings.js';
import { suggestionFor } from './suggestions.js';

/** The part of a finding that the triples alone give. */
export function fromResult(
  { rule, focus, value, component }: ShapeResult,
  graph: Graph,
  item: Term | undefined,
  place: FilePlace,
): LocatedFinding {
  const text = value && (isLiteral(value) ? textOf(value) : iriOf(value, ''));
  return {
    severity: rule.severity,
    rule: rule.name,
    message: rule.message,
    place,
    value: text,
    suggestion: value && text && isLiteral(value) ? suggestionFor(rule, text) : undefined,
    shelfmark: graph.text(item, est.shelfmark),
    library: graph.text(graph.object(item, rdai.library), rdaa.identifier),
    shacl: { focus, path: rule.path, value, component },
  };
}

/** The triple at fault or, where one is missing, the nearest one that is there. */
function originOf(
  { rule, focus, value }: ShapeResult,
  graph: Graph<MappedTriple>,
  isOtherFormat: boolean,
): Omit<Origin, 'visibility'> {
  const triples = graph.about(focus);
  const onPath = triples.findLast(
    ({ p, o }) => rule.path.includes(p) && (value === undefined || o === value),
  );
  if (onPath) return onPath.origin;
  const near = [...rule.subjectsOf, ...rule.properties, rdf.type]
    .map((wanted) => triples.findLast(({ p }) => p === wanted))
    .find(Boolean);
  const {
    field = isOtherFormat ? undefined : rule.field,
    subfield,
    value: text,
  } = near?.origin ?? {};
  const isAnnotated =
    !isOtherFormat && (rule.field ? rule.field === field : rule.subfield !== undefined);
  return {
    field,
    subfield: isAnnotated ? rule.subfield : subfield,
    value: near?.p === rdf.type && isAnnotated ? undefined : text,
  };
}

/** Where the mapping has said why a field has no copy, the shape's general advice would mislead. */
function isExplained(
  { rule }: ShapeResult,
  field: string | undefined,
  { findings }: MappedRecord,
): boolean {
  if (rule.name !== 'tied-to-no-copy') return false;
  return findings.some((one) => one.rule === 'library-not-known' && one.field === field);
}

/** Validates what one record became, and traces each result back to its field and subfield. */
export async function checkRecord(
  mapped: MappedRecord,
  ofParsing: DraftFinding[],
  place: FilePlace,
  audience: Audience = 'staff',
): Promise<LocatedFinding[]> {
  const graph = new Graph<MappedTriple>();
  // Each audience has a status of its own, so no graph ever holds them all.
  const isChecked = ({ p, visibility }: MappedTriple): boolean =>
    p !== est.spoliationStatus || (visibility & ONLY[audience]) !== 0;
  for (const { triples } of mapped.descriptions) graph.add(triples.filter(isChecked));
  const findings = [...ofParsing, ...mapped.findings].map((finding) =>
    locate(finding, place, mapped),
  );
  for (const result of await check(graph)) {
    const path = pathOf(result.focus);
    const { message = result.rule.message, ...advised } = mapped.advice?.[result.rule.name] ?? {};
    const isOtherFormat = mapped.kind === 'row' || mapped.advice !== undefined;
    const { field, subfield, value } = { ...originOf(result, graph, isOtherFormat), ...advised };
    if (isExplained(result, field, mapped)) continue;
    const found = fromResult(result, graph, `<${path}>`, place);
    const item = mapped.copies.get(path);
    findings.push({
      ...found,
      message,
      record: mapped.key,
      item,
      path,
      field,
      subfield,
      value: value || found.value,
    });
  }
  return findings;
}

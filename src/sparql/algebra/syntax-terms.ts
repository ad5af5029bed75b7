import type * as Syntax from '@traqula/rules-sparql-1-1';
import { EstampilleError } from '../../base/errors.js';
import { messages } from '../../base/messages/messages.js';
import { PREFIXES } from '../../rdf/namespaces.js';
import { xsd } from '../../rdf/standard-terms.js';
import { literal, type Term, tagged, termOf } from '../../rdf/terms.js';
import type { Row } from '../answer.js';
import {
  type Constant,
  constant,
  hiddenVariable,
  type PropertyPath,
  type Slot,
  type TriplePattern,
  type ValuesPattern,
  variableSlot,
} from './algebra.js';

const HAS_SCHEME = /^[a-z][\w+.-]*:/i;

/** As an IRI is resolved, which unlike a URL keeps its accents. */
function resolved(reference: string, base: string): string {
  if (HAS_SCHEME.test(reference) || !URL.canParse(reference, base)) return reference;
  const { href } = new URL(reference, base);
  return /[^\0-\x7f]/.test(reference)
    ? href.replace(/(%[89A-F][\dA-F])+/g, decodeURIComponent)
    : href;
}

/** Reads the terms of one query. Estampille's own prefixes need no declaration. */
export class SyntaxTerms {
  private readonly prefixes = new Map(Object.entries(PREFIXES));

  constructor(
    public base: string,
    declarations: readonly Syntax.ContextDefinition[],
  ) {
    for (const declaration of declarations) {
      const iri = this.iri(declaration.value);
      if (declaration.subType === 'prefix') this.prefixes.set(declaration.key, iri);
      else this.base = iri;
    }
  }

  iri(node: Syntax.TermIri): string {
    if (/%(?![\da-f]{2})/i.test(node.value))
      throw new EstampilleError('query', messages.sparqlQuery.notAnIri({ iri: node.value }));
    if (!('prefix' in node)) return resolved(node.value, this.base);
    const { prefix, value } = node;
    const namespace = this.prefixes.get(prefix);
    if (namespace === undefined)
      throw new EstampilleError('query', messages.sparqlQuery.unknownPrefix({ prefix }));
    return namespace + value.replace(/\\(.)/g, '$1');
  }

  term(node: Syntax.TermIri | Syntax.TermLiteral): Term {
    if (node.subType === 'namedNode') return termOf(this.iri(node));
    const { value, langOrIri } = node;
    if (typeof langOrIri === 'string') return tagged(value, langOrIri);
    const datatype = langOrIri && this.term(langOrIri);
    return literal(value, datatype === xsd.string ? undefined : datatype);
  }

  /** A blank node in a pattern is a variable that cannot be selected. */
  slot(node: Syntax.Term): Slot {
    if (node.subType === 'blankNode')
      return variableSlot(
        hiddenVariable(node.label.replace(/[.-]/g, (sign) => `·${sign.charCodeAt(0)}`)),
      );
    if (node.subType !== 'variable') return constant(this.term(node));
    return variableSlot(node.value);
  }

  /** In a template it stays a blank node. */
  templateSlot(node: Syntax.Term): Slot {
    return node.subType === 'blankNode' ? constant(`_:${node.label}`) : this.slot(node);
  }

  path(node: Syntax.Path): PropertyPath | Constant {
    if (node.type === 'term') return constant(this.term(node));
    const items = node.items.map((item) => this.path(item));
    return { kind: 'path', operator: node.subType, items };
  }

  /** With the triples of its `[ … ]` and `( … )`. */
  triples(nodes: Syntax.BasicGraphPattern, slotOf = this.slot): TriplePattern[] {
    return nodes.flatMap((node) => {
      if (node.type === 'tripleCollection') return this.triples(node.triples, slotOf);
      const { subject, predicate, object } = node;
      const endAt = (end: Syntax.GraphNode): Slot =>
        slotOf.call(this, end.type === 'term' ? end : end.identifier);
      const p = predicate.type === 'term' ? this.slot(predicate) : this.path(predicate);
      const nested = [subject, object].filter((end) => end.type === 'tripleCollection');
      const own: TriplePattern = { kind: 'triple', s: endAt(subject), p, o: endAt(object) };
      return [own, ...this.triples(nested, slotOf)];
    });
  }

  values({ variables, values }: Syntax.PatternValues): ValuesPattern {
    const rows = values.map((row): Row => {
      if (Object.keys(row).length !== variables.length)
        throw new EstampilleError('query', messages.sparqlQuery.unevenValues);
      const cells = Object.entries(row).map(([name, node]) => [name, node && this.term(node)]);
      return Object.fromEntries(cells);
    });
    return { kind: 'values', variables: variables.map(({ value }) => value), rows };
  }
}

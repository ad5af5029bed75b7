import { LESS_THAN, QUOTE } from '../base/characters.js';
import { cached } from '../base/collections.js';
import { PREFIXES } from './namespaces.js';

/**
 * An RDF term as Turtle writes it: `est:shelfmark`, `<item/1/2>`, `"A 1"`, `"1"^^xsd:integer`.
 * Strings compare and serialise cheaply, and IRIs stay relative until the base is applied.
 */
export type Term = string;

export interface Triple {
  readonly s: Term;
  readonly p: Term;
  readonly o: Term;
}

const NEEDS_ESCAPES = /["\\\0-\x1f\ud800-\udfff]/;

/** JSON's string escapes are all valid in Turtle, N-Triples and SPARQL. */
export function literal(value: string, datatype?: Term): Term {
  const quoted = NEEDS_ESCAPES.test(value) ? JSON.stringify(value) : `"${value}"`;
  return datatype ? `${quoted}^^${datatype}` : quoted;
}

export function tagged(value: string, language: string): Term {
  return `${JSON.stringify(value)}@${language}`;
}

export function integer(value: number): Term {
  return `"${value}"^^xsd:integer`;
}

export const TRUE: Term = '"true"^^xsd:boolean';
export const FALSE: Term = '"false"^^xsd:boolean';

export function isLiteral(term: Term): boolean {
  return term.charCodeAt(0) === QUOTE;
}

export function isBlank(term: Term | undefined): boolean {
  return term?.startsWith('_:') ?? false;
}

export function isMinted(term: Term): boolean {
  return term.charCodeAt(0) === LESS_THAN && !term.includes(':');
}

/** A literal's text, or an IRI as it is written, without its brackets. */
export function textOf(term: Term): string {
  if (!isLiteral(term)) return term.charCodeAt(0) === LESS_THAN ? term.slice(1, -1) : term;
  const end = term.lastIndexOf('"');
  return term.includes('\\') ? JSON.parse(term.slice(0, end + 1)) : term.slice(1, end);
}

/** What follows a literal's text: nothing, `@fr` or `^^xsd:integer`. */
export function suffixOf(term: Term): string {
  return term.slice(term.lastIndexOf('"') + 1);
}

/** The path of the resource that describes a minted node: its IRI without the fragment. */
export function pathOf(term: Term): string {
  // With no fragment, -1 drops the closing bracket.
  return term.slice(1, term.indexOf('#'));
}

const expandPrefixed = cached((term) => {
  const colon = term.indexOf(':');
  const namespace = PREFIXES[term.slice(0, colon)];
  return namespace ? namespace + term.slice(colon + 1) : term;
});

export function iriOf(term: Term, base: string): string {
  if (term.charCodeAt(0) !== LESS_THAN) return expandPrefixed(term);
  return term.includes(':') ? term.slice(1, -1) : base + term.slice(1, -1);
}

const NAMESPACES = Object.entries(PREFIXES);

/** The term for an absolute IRI, prefixed where it can be. */
export function termOf(iri: string): Term {
  for (const [prefix, namespace] of NAMESPACES) {
    if (iri.startsWith(namespace) && /^[A-Za-z]\w*$/.test(iri.slice(namespace.length))) {
      return `${prefix}:${iri.slice(namespace.length)}`;
    }
  }
  return `<${iri}>`;
}

/** The term with the base applied, if it is a minted IRI. */
export function absolute(term: Term, base: string): Term {
  return isMinted(term) ? `<${base}${term.slice(1)}` : term;
}

const LOCAL_PREFIX = 'est:';

/** Whether a term is one of Estampille's own. */
export function isLocalTerm(term: Term): boolean {
  return term.startsWith(LOCAL_PREFIX);
}

/** One of Estampille's own terms without its prefix. Any other term is given back as it is. */
export function localName(term: Term): string {
  return isLocalTerm(term) ? term.slice(LOCAL_PREFIX.length) : term;
}

/** The term for a name that was read from an index or from a user. */
export function localTerm(name: string): Term {
  return LOCAL_PREFIX + name;
}

export function hasDatatype(term: Term, datatype: Term): boolean {
  return term.endsWith(`"^^${datatype}`);
}

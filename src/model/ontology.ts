import { Parser } from 'n3';
import { cached, once } from '../base/collections.js';
import { inEachLanguage, type Wording } from '../base/language.js';
import { readPackageFolder } from '../base/package-files.js';
import { matchKey } from '../base/text.js';
import { Graph } from '../rdf/graph.js';
import { fromQuad } from '../rdf/rdfjs.js';
import { rdfs, skos } from '../rdf/standard-terms.js';
import type { Term, Triple } from '../rdf/terms.js';
import { isLocalTerm, localName, suffixOf, textOf } from '../rdf/terms.js';
import { builtTriplesOf, type TurtleFolder } from './package-turtle.js';
import { est } from './vocabulary.js';

/** `name` keeps the blank nodes of one file apart from another's. */
export function parseTurtle(name: string, text: string): Triple[] {
  return new Parser({ blankNodePrefix: name }).parse(text).map(fromQuad);
}

function parseTurtleFolder(folder: TurtleFolder): Triple[] {
  return [...readPackageFolder(folder, '.ttl')].flatMap(([name, text]) => parseTurtle(name, text));
}

export function readTurtleFolder(folder: TurtleFolder): Graph {
  return new Graph(builtTriplesOf(folder) ?? parseTurtleFolder(folder));
}

export const ontology = once(() => readTurtleFolder('ontology'));

/** A term of another vocabulary has its publisher's label, and ours under a property of our own. */
export const labelOf = cached(
  (term: Term): Wording =>
    ontology().wording(term, isLocalTerm(term) ? rdfs.label : est.displayLabel),
);

/** For pages. Data keeps `labelOf`, which programs may rely on. */
export const plainLabelOf = cached((term: Term): Wording => {
  const plain = ontology().objects(term, est.plainLabel);
  return inEachLanguage((language) => {
    const own = plain.find((text) => suffixOf(text) === `@${language}`);
    return own ? textOf(own) : labelOf(term)[language];
  });
});

export function definitionOf(term: Term): Wording {
  return ontology().wording(term, skos.definition);
}

export const conceptsOf = cached((scheme: Term): readonly Term[] =>
  [...ontology().subjects()].filter((term) => ontology().has(term, skos.inScheme, scheme)),
);

export function isConcept(term: Term): boolean {
  return isLocalTerm(term) && ontology().object(term, skos.inScheme) !== undefined;
}

/** The controlled list that a property takes its values from. */
export function schemeOf(property: Term): Term | undefined {
  return schemes(property) ?? undefined;
}

const schemes = cached((property) => ontology().object(property, est.scheme) ?? null);

const conceptsByName = cached((scheme: Term) => {
  const concepts = new Map<string, Term>();
  for (const concept of conceptsOf(scheme)) {
    concepts.set(matchKey(localName(concept)), concept);
    for (const property of [skos.prefLabel, skos.altLabel, skos.notation]) {
      for (const name of ontology().texts(concept, property)) concepts.set(matchKey(name), concept);
    }
  }
  return cached((text) => concepts.get(matchKey(text)) ?? null);
});

/** The concept that a label or a code names, whatever its case, accents or spacing. */
export function conceptNamed(scheme: Term, text: string): Term | undefined {
  return conceptsByName(scheme)(text) ?? undefined;
}

// The libraries and the plans that a dataset has, and which of them a person means.

import { EstampilleError } from '../../base/errors.js';
import type { Wording } from '../../base/language.js';
import { messages } from '../../base/messages/messages.js';
import { firstOf, matchKey, nearest, words } from '../../base/text.js';
import { pathOfLibrary } from '../../model/description.js';
import { libraryCode } from '../../model/identifiers.js';
import { conceptNamed } from '../../model/ontology.js';
import { est, rdaa } from '../../model/vocabulary.js';
import { segment } from '../../rdf/iri.js';
import { rdfs, skos } from '../../rdf/standard-terms.js';
import { localName, type Term, textOf } from '../../rdf/terms.js';
import type { Reader } from '../reader.js';
import { perState } from './per-state.js';

const WORDS = messages.parameterChoices;

export type ChoiceFacet = 'library' | 'pcp';

export interface FacetChoice {
  readonly path: string;
  readonly code: string;
  /** The first is the one to show. A library may have none. */
  readonly names: string[];
  readonly copies: number;
}

export function libraryPath(value: string): string {
  return value.startsWith('library/') ? value : pathOfLibrary(libraryCode(value));
}

export function planPath(value: string): string {
  if (value.startsWith('plan/')) return value;
  const listed = conceptNamed(est.PlanScheme, value);
  return `plan/${segment(listed ? localName(listed) : value)}`;
}

function choiceAt(reader: Reader, path: string, copies: number): FacetChoice {
  const triples = reader.describe(path);
  const texts = (...properties: Term[]): string[] =>
    properties.flatMap((property) =>
      triples.filter(({ p }) => p === property).map(({ o }) => textOf(o)),
    );
  const [code = path] = texts(rdaa.identifier, skos.notation);
  const names = [...new Set(texts(rdfs.label, rdaa.name, rdaa.variantName))];
  return { path, code, names, copies };
}

function choicesWithCopies(facet: ChoiceFacet): (reader: Reader) => FacetChoice[] {
  return perState((reader) =>
    reader.totals(facet).map(([path, copies]) => choiceAt(reader, path, copies)),
  );
}

const CHOICES = { library: choicesWithCopies('library'), pcp: choicesWithCopies('pcp') };

/** Those that have copies, the largest first. */
export function choicesOf(reader: Reader, facet: ChoiceFacet): FacetChoice[] {
  return CHOICES[facet](reader);
}

/** A code beats a whole name, and that beats a name that only has the words. */
export function choicesNamed(reader: Reader, facet: ChoiceFacet, text: string): FacetChoice[] {
  const path = facet === 'library' ? libraryPath(text) : planPath(text);
  if (reader.sees(path)) return [choiceAt(reader, path, 0)];
  const key = matchKey(text);
  const typed = words(text);
  if (!key) return [];
  const tests = [
    ({ code, names }: FacetChoice) => [code, ...names].some((name) => matchKey(name) === key),
    ({ names }: FacetChoice) =>
      names.some((name) => typed.every((word) => words(name).includes(word))),
  ];
  const all = choicesOf(reader, facet);
  return tests.map((test) => all.filter(test)).find(({ length }) => length > 0) ?? [];
}

export function choiceLabel({ code, names: [name] }: FacetChoice): string {
  return name && name !== code ? `${name} (${code})` : code;
}

const MOST_OFFERED = 12;

function listed(choices: readonly FacetChoice[]): string {
  return firstOf(choices.map(choiceLabel), MOST_OFFERED, ' ; ');
}

/** Says what there is instead, the likeliest first. */
export function noSuchChoice(reader: Reader, facet: ChoiceFacet, text: string): Wording {
  const all = choicesOf(reader, facet);
  if (all.length === 0)
    return (facet === 'library' ? WORDS.noLibraryAtAll : WORDS.noPlanAtAll)({ text });
  const near = nearest(
    text,
    all.flatMap(({ code, names }) => [code, ...names]),
  );
  const isNear = ({ code, names }: FacetChoice): boolean =>
    [code, ...names].some((one) => one === near);
  const choices = listed([...all.filter(isNear), ...all.filter((choice) => !isNear(choice))]);
  return (facet === 'library' ? WORDS.noSuchLibrary : WORDS.noSuchPlan)({ text, choices });
}

/** An empty answer would read as "it has none", so a text that names none or several is refused. */
export function checkedChoiceNamed(reader: Reader, facet: ChoiceFacet, text: string): FacetChoice {
  const found = choicesNamed(reader, facet, text);
  const [only, other] = found;
  if (only && !other) return only;
  const wording = only
    ? WORDS.several({ text, choices: listed(found) })
    : noSuchChoice(reader, facet, text);
  throw new EstampilleError('call', wording);
}

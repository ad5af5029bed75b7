import { readDate } from '../base/dates.js';
import { EstampilleError } from '../base/errors.js';
import { messages } from '../base/messages/messages.js';
import { fold } from '../base/text.js';
import { libraryCode } from '../model/identifiers.js';
import { conceptNamed, ontology } from '../model/ontology.js';
import { est } from '../model/vocabulary.js';
import { skos } from '../rdf/standard-terms.js';
import { integer, literal, type Term } from '../rdf/terms.js';
import type { Asker } from '../sparql/engine.js';
import type { Lookup } from './lookups.js';
import type { NamedQuery, Parameter } from './named-queries.js';

export type Arguments = Readonly<Record<string, string | number | undefined>>;

/** By parameter, the terms that stand for what was typed. None means that nothing has that name. */
export type Bindings = Map<Parameter, Term[]>;

const MOST_MATCHES = 500;

function yearTerm(name: string, text: string): Term {
  if (/^\d{3,4}$/.test(text)) return integer(Number(text));
  throw new EstampilleError('call', messages.questionParameters.notAYear({ name, text }));
}

function dateTerm(name: string, text: string): Term {
  if (readDate(text) === text) return literal(text);
  throw new EstampilleError('call', messages.questionParameters.notADate({ name, text }));
}

function numberTerm(name: string, text: string): Term {
  if (/^\d{1,9}$/.test(text)) return integer(Number(text));
  throw new EstampilleError('call', messages.questionParameters.notANumber({ name, text }));
}

async function termsFor(
  { name, type }: Parameter,
  text: string,
  lookup: Lookup,
  asker: Asker,
): Promise<Term[]> {
  if (type === 'words') return fold(text) ? [literal(fold(text))] : [];
  if (type === 'library') return [literal(libraryCode(text.replace(/^.*\blibrary\//, '')))];
  if (type === 'plan') {
    const code = text.replace(/^.*\bplan\//, '');
    return [literal(ontology().text(conceptNamed(est.PlanScheme, code), skos.notation) ?? code)];
  }
  if (type === 'year') return [yearTerm(name, text)];
  if (type === 'date') return [dateTerm(name, text)];
  if (type === 'number') return [numberTerm(name, text)];
  const found = await lookup(type, text, asker);
  if (found.length <= MOST_MATCHES) return found;
  throw new EstampilleError(
    'call',
    messages.questionParameters.tooManyMatches({
      name,
      text,
      count: found.length,
      most: MOST_MATCHES,
    }),
  );
}

export function givenText(given: Arguments, name: string): string {
  return String(given[name] ?? '')
    .normalize('NFC')
    .toWellFormed()
    .trim();
}

function checkKnown(query: NamedQuery, given: Arguments): void {
  const names = query.parameters.map(({ name }) => name);
  const unknown = Object.keys(given).find((name) => !names.includes(name));
  if (unknown === undefined) return;
  const wording =
    names.length > 0
      ? messages.questionParameters.unknown({ query: query.name, unknown, names: names.join(', ') })
      : messages.questionParameters.takesNone({ query: query.name, unknown });
  throw new EstampilleError('call', wording);
}

export async function bindingsFor(
  query: NamedQuery,
  given: Arguments,
  lookup: Lookup,
  asker: Asker,
): Promise<Bindings> {
  checkKnown(query, given);
  const bindings: Bindings = new Map();
  for (const parameter of query.parameters) {
    const { name, isOptional } = parameter;
    const text = givenText(given, name);
    if (text) bindings.set(parameter, await termsFor(parameter, text, lookup, asker));
    else if (!isOptional)
      throw new EstampilleError(
        'call',
        messages.questionParameters.missing({ query: query.name, name }),
      );
  }
  return bindings;
}

/** The query for people to read and reuse: its file, with the values written in their blocks. */
export function boundText(query: NamedQuery, bindings: Bindings): string {
  return query.text.replace(/^( *)VALUES \?_(\w+) \{ UNDEF \}\n/gm, (_, indent, name) => {
    const terms = [...bindings].find(([parameter]) => parameter.name === name)?.[1];
    const written = terms?.map((term) => term.replace(/^"(\d+)"\^\^xsd:integer$/, '$1'));
    return written ? `${indent}VALUES ?_${name} { ${written.join(' ')} }\n` : '';
  });
}

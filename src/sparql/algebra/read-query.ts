// From a query's text to its tree.

import type { SparqlQuery } from '@traqula/rules-sparql-1-1';
import { EstampilleError, messageOf } from '../../base/errors.js';
import { messages } from '../../base/messages/messages.js';
import { termOf } from '../../rdf/terms.js';
import { briefComplaint, failureAtPlace, NO_SERVICE, READ_ONLY } from '../query-failures.js';
import type { Query } from './algebra.js';
import { fromSyntax } from './from-syntax.js';
import type { Gives, UnreadQuery } from './outline.js';
import { syntaxTreeOf, tokensIn } from './parser.js';

const STRING_ESCAPES: Readonly<Record<string, string>> = {
  '"': '\\"',
  "'": "\\'",
  '\\': '\\\\',
  '\n': '\\n',
  '\r': '\\r',
};

function withoutCodePoints(text: string): string {
  return text.replace(
    /\\(?:\\|u([\da-fA-F]{4})|U(00(?:0[\da-fA-F]|10)[\da-fA-F]{4}))/g,
    (whole, short, long) => {
      if (!(short ?? long)) return whole;
      const character = String.fromCodePoint(Number.parseInt(short ?? long, 16));
      return STRING_ESCAPES[character] ?? character;
    },
  );
}

/** The line and the column of an offset or, with none, those that the parser's message shows. */
function placeOf(text: string, offset: number, message: string): string[] | undefined {
  if (Number.isNaN(offset)) {
    const line = /line (\d+)/.exec(message)?.[1];
    const dashes = /^(-*)\^$/m.exec(message)?.[1] ?? '';
    return line ? [line, String(dashes.length + 1)] : undefined;
  }
  const lines = text.slice(0, offset).split('\n');
  const lastLine = lines.at(-1) ?? '';
  return [String(lines.length), String(lastLine.length + 1)];
}

const LONGEST_QUOTED = 100;
const AGGREGATE = /^(count|sum|avg|min|max|sample|group_concat)$/i;

function parserFailure(text: string, message: string): EstampilleError {
  const offset = Number(/offset: (\d+)/.exec(message)?.[1]);
  const rest = Number.isNaN(offset) ? '' : text.slice(offset);
  const found =
    /found:? (?:--> )?'(.*)'/.exec(message)?.[1] ??
    /but found: (\S+)/.exec(message)?.[1] ??
    /^\S{1,30}/.exec(rest)?.[0];
  const place = placeOf(text, found === '' ? text.trimEnd().length : offset, message);
  if (found === undefined) return failureAtPlace(briefComplaint(message), place);
  if (found === '') return failureAtPlace(messages.sparqlQuery.unexpectedEnd, place);
  const brief = found.slice(0, LONGEST_QUOTED);
  if (AGGREGATE.test(found))
    return failureAtPlace(messages.sparqlQuery.bareAggregate({ found }), place);
  return failureAtPlace(messages.sparqlQuery.unexpected({ found: brief }), place);
}

/** In `?y<1850&&?y>1799`, the grammar takes all between the signs for an IRI. */
const COMPARISONS_TAKEN_FOR_AN_IRI = /found:? (?:--> )?'(<=?)([^<>\s]*(?:&&|\|\||[,)])[^<>\s]*>)'/;
const MOST_SPACES_ADDED = 20;

/** The grammar's refusal, as against one for what a query means. */
class SyntaxFailure extends EstampilleError {}

function parsed(text: string): SparqlQuery {
  let spaced = text;
  for (let added = 0; ; added++) {
    try {
      return syntaxTreeOf(spaced);
    } catch (error) {
      const [, sign, rest] = COMPARISONS_TAKEN_FOR_AN_IRI.exec(messageOf(error)) ?? [];
      const [before, ...after] = spaced.split(`${sign}${rest}`);
      if (!sign || after.length !== 1 || added === MOST_SPACES_ADDED)
        throw new SyntaxFailure('query', parserFailure(spaced, messageOf(error)).wording);
      spaced = `${before}${sign} ${rest}${after.join('')}`;
    }
  }
}

export function parseQuery(query: string, base: string): Query {
  const text = withoutCodePoints(query);
  const tree = parsed(text);
  if (tree.type === 'query') return fromSyntax(tree, base);
  if (tree.updates.some(({ operation }) => operation)) throw READ_ONLY;
  throw failureAtPlace(
    messages.sparqlQuery.unexpectedEnd,
    placeOf(text, text.trimEnd().length, ''),
  );
}

const UPDATES = ['INSERT', 'DELETE', 'LOAD', 'CLEAR', 'DROP', 'CREATE'];

function givesOfKeywords(keywords: ReadonlySet<string>): Gives {
  if (keywords.has('CONSTRUCT') || keywords.has('DESCRIBE')) return 'graph';
  return keywords.has('ASK') ? 'boolean' : 'bindings';
}

/** Refuses updates and SERVICE. What is not SPARQL 1.1 is left for an engine that may know it. */
export function readQuery(text: string, base: string): Query | UnreadQuery {
  try {
    return parseQuery(text, base);
  } catch (error) {
    if (error instanceof EstampilleError && !(error instanceof SyntaxFailure)) throw error;
    const tokens = tokensIn(text);
    const keywords = new Set(tokens.map((token) => token.toUpperCase()));
    if (UPDATES.some((keyword) => keywords.has(keyword))) throw READ_ONLY;
    if (keywords.has('SERVICE')) throw NO_SERVICE;
    return {
      text,
      gives: givesOfKeywords(keywords),
      namesGraphs: keywords.has('FROM'),
      terms: tokens.map((token) => (/^<.*>$/.test(token) ? termOf(token.slice(1, -1)) : token)),
      refusal: (error instanceof EstampilleError ? error : TOO_DEEP).wording,
    };
  }
}

const TOO_DEEP = new EstampilleError('query', messages.sparqlQuery.tooDeep);

// From a query's text to its tree.

import type { SparqlQuery } from '@traqula/rules-sparql-1-1';
import { EstampilleError, messageOf } from '../../base/errors.js';
import { messages } from '../../base/messages/messages.js';
import { briefComplaint, failureAtPlace, NO_SERVICE, READ_ONLY } from '../query-failures.js';
import type { Query } from './algebra.js';
import { fromSyntax } from './from-syntax.js';
import type { Gives, UnreadQuery } from './outline.js';
import { keywordsOf, syntaxTreeOf } from './parser.js';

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

function parserFailure(text: string, message: string): EstampilleError {
  const offset = Number(/offset: (\d+)/.exec(message)?.[1]);
  const rest = Number.isNaN(offset) ? '' : text.slice(offset);
  const found = /found:? (?:--> )?'(.*)'/.exec(message)?.[1] ?? /^\S{1,30}/.exec(rest)?.[0];
  const place = placeOf(text, found === '' ? text.trimEnd().length : offset, message);
  if (found === undefined) return failureAtPlace(briefComplaint(message), place);
  if (found === '') return failureAtPlace(messages.sparqlQuery.unexpectedEnd, place);
  const brief = found.slice(0, LONGEST_QUOTED);
  return failureAtPlace(messages.sparqlQuery.unexpected({ found: brief }), place);
}

export function parseQuery(query: string, base: string): Query {
  const text = withoutCodePoints(query);
  let tree: SparqlQuery;
  try {
    tree = syntaxTreeOf(text);
  } catch (error) {
    throw parserFailure(text, messageOf(error));
  }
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
    if (error === READ_ONLY || error === NO_SERVICE) throw error;
    const keywords = keywordsOf(text);
    if (UPDATES.some((keyword) => keywords.has(keyword))) throw READ_ONLY;
    if (keywords.has('SERVICE')) throw NO_SERVICE;
    return {
      text,
      gives: givesOfKeywords(keywords),
      namesGraphs: keywords.has('FROM'),
      refusal: (error instanceof EstampilleError ? error : TOO_DEEP).wording,
    };
  }
}

const TOO_DEEP = new EstampilleError('query', messages.sparqlQuery.tooDeep);

// One person may be an agent under IdRef's number and another under the GND's. Their links show it.

import { fold, words } from '../../base/text.js';
import { authorityLink, possibleLinks } from '../../model/authority-links.js';
import { isAgentPath, unpack } from '../../model/description.js';
import { est, rdaa } from '../../model/vocabulary.js';
import { owl } from '../../rdf/standard-terms.js';
import { termKey } from '../../rdf/term-key.js';
import { type Term, textOf } from '../../rdf/terms.js';
import type { Reader } from '../reader.js';
import type { Criterion } from './criteria.js';

/** A wrong link in an authority file must not gather a crowd. */
const MOST_AGENTS = 12;
const MOST_CANDIDATES = 50;
const WORDS_IN_A_FULL_NAME = 2;

/** The agents that have these words in their public names, variants included. */
export function agentsNamed(
  reader: Reader,
  name: Criterion,
  limit = -1,
  onlyAuthorities = false,
): string[] {
  const paths = reader.tables.agentNames.having(name, limit, onlyAuthorities);
  // An authority record's names are public, but the agent may be one whom this audience cannot see.
  return paths.filter((path) => reader.sees(path));
}

/** The other agents with just this name. They may be one person, whom two fields name in two ways. */
export function namesakesOf(reader: Reader, path: string, name: string): string[] {
  const wanted = words(name);
  if (wanted.length < WORDS_IN_A_FULL_NAME) return [];
  const isNamesake = (other: string): boolean => {
    const own = reader.describe(other).filter(({ s }) => s === `<${other}>`);
    const isProposed = own.some(({ p }) => p === est.readFromNote);
    return !isProposed && own.some(({ p, o }) => p === rdaa.name && fold(textOf(o)) === fold(name));
  };
  return agentsNamed(reader, { words: wanted }, MOST_CANDIDATES)
    .filter((other) => other !== path && isNamesake(other))
    .slice(0, MOST_AGENTS);
}

function addressesOf(reader: Reader, path: string): Term[] {
  return reader
    .describe(path)
    .filter(({ p }) => p === owl.sameAs)
    .map(({ o }) => o);
}

function agentsLinkedTo(reader: Reader, address: Term): string[] {
  const { postings } = reader.tables;
  if (!postings.exist) return [];
  const filter = {
    audience: reader.audience,
    properties: [owl.sameAs],
    objects: [termKey(address)],
  };
  return postings
    .paths(filter, MOST_AGENTS)
    .filter((path) => isAgentPath(path) && addressesOf(reader, path).includes(address));
}

/** The agents that this audience sees under a path, or under an authority's address, and those that are the same. */
export function sameAgents(reader: Reader, path: string, address?: Term): string[] {
  const found = new Set<string>();
  const addLinkedTo = (link: Term): void => {
    for (const other of agentsLinkedTo(reader, link)) found.add(other);
  };
  if (reader.sees(path)) found.add(path);
  if (address) addLinkedTo(address);
  // The loop also reaches the agents that it adds.
  for (const one of found) {
    if (found.size >= MOST_AGENTS) break;
    for (const link of addressesOf(reader, one)) addLinkedTo(link);
  }
  return [...found];
}

/** The agents that an authority number names, if the text is one. */
export function agentsNumbered(reader: Reader, text: string): string[] | undefined {
  const found = possibleLinks(text).flatMap(({ path, sameAs, agent = sameAs }) =>
    sameAgents(reader, `agent/${path}`, agent),
  );
  const isNumber = found.length > 0 || authorityLink(text, '', true).sameAs !== undefined;
  return isNumber ? [...new Set(found)] : undefined;
}

/** With those that are the same. */
export function withSameAgents(reader: Reader, paths: readonly string[]): string[] {
  const isLinked = (path: string): boolean => addressesOf(reader, path).length > 0;
  return [...new Set(paths.flatMap((path) => (isLinked(path) ? sameAgents(reader, path) : path)))];
}

/**
 * The agents that have a link in common with another, hidden or not. Work that goes through every
 * agent asks `withSameAgents` for these alone, since one reading is far quicker than a lookup each.
 */
export function agentsSharingALink(reader: Reader): Set<string> {
  const rows = reader.tables.descriptions.ofAgentsWith(owl.sameAs);
  const firstWith = new Map<Term, string>();
  const sharing = new Set<string>();
  for (const { path, triples } of rows)
    for (const { p, o } of unpack(triples)) {
      if (p !== owl.sameAs) continue;
      const first = firstWith.get(o) ?? path;
      if (first === path) firstWith.set(o, path);
      else for (const agent of [first, path]) sharing.add(agent);
    }
  return sharing;
}

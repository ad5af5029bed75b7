import { cached } from '../../base/collections.js';
import { fold, spellOutUmlauts } from '../../base/text.js';
import { FROM, widestAudienceOf } from '../../model/audience.js';
import { pathOfLibrary } from '../../model/description.js';
import { isIsil, isniOf, isRcr } from '../../model/identifiers.js';
import { est, rdaa, rdac, rdai } from '../../model/vocabulary.js';
import { slug } from '../../rdf/iri.js';
import { owl, rdf, rdfs } from '../../rdf/standard-terms.js';
import { type Term, TRUE } from '../../rdf/terms.js';
import { type Origin, seenBy, strictest } from '../statements/origin.js';
import { STATED_ELEMENTS, type StatedElement } from '../statements/stated-elements.js';
import { among, type Heading, namedOnly, type Statement } from '../statements/statement.js';
import type { Node } from './builder.js';
import type { AgentContext, Copy } from './copy.js';
import { addValue } from './values.js';

const searchKeysOf = cached((name) =>
  /[äöü]/i.test(name) ? [fold(name), fold(spellOutUmlauts(name))] : [fold(name)],
);

/** `heading` is a class, a space and a label. */
export const pathByName = cached((heading) => {
  const label = heading.slice(heading.indexOf(' ') + 1);
  const key = heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N}?]+/gu, ' ')
    .trim();
  return `agent/name/${slug(label.replace(/[^\p{L}\p{N}]+/gu, ' '), key)}`;
});

function headingIn(statement: Statement): Heading {
  return statement.heading ?? namedOnly(statement.value);
}

/**
 * Describes an agent and returns its node. A hidden name with no authority number gets an IRI
 * made from `owner`, the resource that names it, since no IRI is built from a hidden value.
 */
export function addAgent(origin: Statement, context: AgentContext, owner?: Node): Node {
  const heading = headingIn(origin);
  const { link } = heading;
  const isPublic = origin.visibility === FROM.public;
  const isShared = isPublic || link?.sameAs !== undefined;
  let path = link && isShared ? `agent/${link.path}` : undefined;
  path ??=
    isPublic || !owner
      ? pathByName(`${heading.type} ${heading.label}`)
      : `agent/of/${owner.term.slice(1, -1)}/${owner.next(widestAudienceOf(origin.visibility))}`;
  // An empty description marks the agent as named in secret, which hides its authority record.
  if (link && !isShared) context.builder.resource(`agent/${link.path}`);
  const agent = context.builder.resource(path);
  agent.add(rdf.type, heading.type, origin).text(rdaa.name, heading.name, origin);
  agent.text(rdfs.label, heading.label, origin).text(est.agentDates, heading.dates, origin);
  agent.text(rdaa.identifier, link?.number, origin);
  addSearchKeys(agent, heading.label, origin);
  if (link?.sameAs) agent.add(owl.sameAs, link.agent ?? link.sameAs, origin);
  if (!link && isPublic) agent.add(est.matchedByName, TRUE, origin);
  for (const detail of origin.details ?? []) addAgentDetail(agent, detail);
  return agent;
}

export function addSearchKeys(node: Node, name: string, origin: Origin): void {
  for (const key of searchKeysOf(name)) node.text(est.searchKey, key, origin);
}

function addAgentDetail(agent: Node, detail: Statement): void {
  const { element, value } = detail;
  if (element === 'isni') {
    const isni = isniOf(value);
    if (isni) agent.add(owl.sameAs, `<https://isni.org/isni/${isni}>`, detail);
    else agent.text(est.doubtfulIdentifier, value, detail);
  } else if (element === 'variantName')
    addSearchKeys(agent.text(rdaa.variantName, value, detail), value, detail);
  else addValue(agent, detail);
}

const SUDOC_DIRECTORY = 'https://www.sudoc.abes.fr/cbs/xslt/DB=2.2/CMD?ACT=SRCHA&IKT=8888&TRM=';

/** Where a library is described by the agency that gave it its code. */
const recordOfLibrary = cached((code): Term | null => {
  if (isRcr(code)) return `<${SUDOC_DIRECTORY}${code}>`;
  return isIsil(code) ? `<https://w3id.org/isil/${code}>` : null;
});

export function addLibrary(code: string, origin: Origin, context: AgentContext): Node {
  const library = context.builder.resource(pathOfLibrary(code));
  library.add(rdf.type, est.Library, origin).text(rdaa.identifier, code, origin);
  const record = recordOfLibrary(code);
  return record ? library.add(rdfs.seeAlso, record, origin) : library;
}

/** An agent that a field or a cell ties to the copy. */
export interface AgentLink {
  readonly agent: Node;
  readonly heading: Heading;
  readonly properties: readonly Term[];
  readonly origin: Statement;
}

function addRoleNode(
  copy: Copy,
  agent: Node,
  role: { name: string; type: Term; origin: Origin },
  codes: readonly Statement[],
): void {
  const node = copy.node.child(est.agentRole, `role-${role.name}`, role.type, role.origin);
  node.add(est.agent, agent.term, role.origin);
  for (const code of codes) node.text(est.relatorCode, code.value, code);
}

/** Roles that RDA has no element for are kept as their codes. */
function addOtherRoles(copy: Copy, agent: Node, origin: Statement, hasKnownRole: boolean): void {
  const { name } = origin.group;
  const plain = among(origin.details, 'otherRole');
  const owning = among(origin.details, 'possibleOwnerRole');
  if (origin.element === 'ownerAccessPoint') {
    addRoleNode(copy, agent, { name, type: est.OwnerAccessPoint, origin }, plain);
    return;
  }
  if (plain.length > 0 || (!hasKnownRole && owning.length === 0)) {
    copy.node.add(rdai.relatedAgent, agent.term, origin);
    addRoleNode(copy, agent, { name, type: est.AgentRole, origin }, plain);
  }
  if (owning.length === 0) return;
  // Hidden roles are numbered apart, so that they leave no hole among the others.
  const hidden = seenBy(origin, strictest(owning).visibility);
  addRoleNode(copy, agent, { name: 'owner', type: est.AgentRole, origin: hidden }, owning);
}

function isRole({ element }: Statement): boolean {
  return STATED_ELEMENTS[element].isRole === true;
}

/** RDA keeps these roles for persons. Any other agent gets a broader one, with its code. */
const OF_PERSONS: readonly StatedElement[] = ['annotator', 'inscriber', 'autographer'];

/** An agent with a heading, whose roles are among its details. */
function mapAccessPoint(copy: Copy, origin: Statement): AgentLink {
  const heading = headingIn(origin);
  const agent = addAgent(origin, copy.context, copy.node);
  const properties: Term[] = [];
  for (const role of origin.details?.filter(isRole) ?? []) {
    const isNoPerson = heading.type !== rdac.Person && OF_PERSONS.includes(role.element);
    const term = isNoPerson ? rdai.modifier : STATED_ELEMENTS[role.element].term;
    if (isNoPerson)
      addRoleNode(copy, agent, { name: origin.group.name, type: est.AgentRole, origin: role }, [
        role,
      ]);
    copy.node.add(term, agent.term, role);
    properties.push(term);
  }
  addOtherRoles(copy, agent, origin, properties.length > 0);
  if (!heading.name) agent.text(rdfs.label, heading.authority, origin);
  return { agent, heading, properties, origin };
}

/** A bare name, whose element is its role. */
function mapName(copy: Copy, origin: Statement): AgentLink {
  const agent = addAgent(origin, copy.context, copy.node);
  const { term } = STATED_ELEMENTS[origin.element];
  const properties = term === rdai.depositor ? [term, rdai.currentOwner] : [term];
  for (const property of properties) copy.node.add(property, agent.term, origin);
  return { agent, heading: headingIn(origin), properties, origin };
}

export function mapAgents(copy: Copy): AgentLink[] {
  const links = copy.all('agent', 'ownerAccessPoint').map((named) => mapAccessPoint(copy, named));
  for (const statement of copy.statements)
    if (isRole(statement)) links.push(mapName(copy, statement));
  return links;
}

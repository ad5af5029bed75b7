import { append } from '../base/collections.js';
import { EstampilleError } from '../base/errors.js';
import { messages } from '../base/messages/messages.js';
import { webAddress } from '../rdf/iri.js';
import { literal } from '../rdf/terms.js';
import { variablesIn } from './plan/read-pattern.js';
import { readQuery } from './query-text.js';
import { type ParsedQuery, parseQuery, type TreeNode } from './syntax-tree.js';

/** An address is an IRI and a plain number an integer. Anything else, or anything in quotes, is text. */
function termFor(value: string): string {
  if (/^(0|-?[1-9]\d*)$/.test(value)) return value;
  return (
    webAddress(value.replace(/^<(.*)>$/, '$1')) ??
    literal(value.replace(/^"(.*)"$/s, '$1').normalize())
  );
}

/** The groups that must bind a variable: each query's own, and any that uses it directly. */
function groupsUsing({ nodes }: ParsedQuery, name: string): Set<TreeNode> {
  const uses = (node: unknown): boolean => variablesIn(node).has(name);
  const isDirect = ({ type, patterns }: TreeNode): boolean => type !== 'query' && !patterns;
  return new Set(
    nodes.flatMap((node) => {
      if (node.where) return uses(node) ? [node.where] : [];
      return node.subType !== 'union' && uses(node.patterns?.filter(isDirect)) ? [node] : [];
    }),
  );
}

type Insertion = [at: number | undefined, text: string];

/** Where a group's VALUES blocks go. */
function insertionsIn(group: TreeNode, blocks: readonly string[]): Insertion[] {
  const [first] = group.patterns ?? [];
  // A subquery must be alone in its braces.
  if (first?.type === 'query')
    return [
      [first.loc?.start, `${blocks.join(' ')} { `],
      [first.loc?.end, ' }'],
    ];
  const end = (group.loc?.end ?? 0) - 1;
  // BIND may not set a variable that is bound already, so there the values are compared after it.
  const setByBind = [...variablesIn(group.patterns?.map(({ variable }) => variable))];
  return blocks.map((block) =>
    !first || setByBind.some((name) => block.startsWith(`VALUES ?${name} `))
      ? [end, ` ${block} `]
      : [first.loc?.start, `${block} `],
  );
}

/** Gives the variables of a user's own query their values, wherever they stand. */
export function withValues(
  query: string,
  values: Readonly<Record<string, string | number | undefined>>,
  base: string,
): string {
  const parsed = parseQuery(readQuery(query).text, base);
  const known = variablesIn(parsed.root);
  const blocks = new Map<TreeNode, string[]>();
  for (const [name, value] of Object.entries(values)) {
    const variable = [`_${name}`, name].find((own) => known.has(own));
    if (!variable) throw new EstampilleError('call', messages.sparqlQuery.noSuchVariable({ name }));
    for (const group of groupsUsing(parsed, variable))
      append(blocks, group, `VALUES ?${variable} { ${termFor(String(value ?? ''))} }`);
  }
  return [...blocks]
    .flatMap(([group, own]) => insertionsIn(group, own))
    .sort(([a = 0], [b = 0]) => b - a)
    .reduce((text, [at, added]) => text.slice(0, at) + added + text.slice(at), parsed.text);
}

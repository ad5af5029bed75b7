import { DIGIT_ZERO } from '../base/characters.js';
import { cached, groupBy } from '../base/collections.js';
import { segment } from '../rdf/iri.js';
import type { Triple } from '../rdf/terms.js';
import { type Audience, ONLY, type Visibility } from './audience.js';

export interface VisibleTriple extends Triple {
  readonly visibility: Visibility;
}

/** What is said of one resource and of the nodes under its fragments. */
export interface Description<T extends Triple = Triple> {
  /** The resource's IRI, relative to the base. */
  readonly path: string;
  readonly triples: readonly T[];
}

export interface PackedDescription {
  readonly path: string;
  readonly triples: string;
}

/** One triple a line, behind the digit of its visibility. A subject that repeats is left out. */
export function pack(triples: Iterable<VisibleTriple>): string {
  const parts: (string | number)[] = [];
  let subject = '';
  for (const { visibility, s, p, o } of triples) {
    parts.push(visibility, s === subject ? '' : s, ' ', p, ' ', o, '\n');
    subject = s;
  }
  return parts.join('');
}

/** Reads packed triples back: those that an audience sees, or all of them. */
export function unpack(packed: string, audience?: Audience): VisibleTriple[] {
  const wanted = audience ? ONLY[audience] : -1;
  const triples: VisibleTriple[] = [];
  let s = '';
  for (let start = 0; start < packed.length; ) {
    const end = packed.indexOf('\n', start);
    const first = packed.indexOf(' ', start);
    const visibility = packed.charCodeAt(start) - DIGIT_ZERO;
    if (first > start + 1) s = packed.slice(start + 1, first);
    if (visibility & wanted) {
      const second = packed.indexOf(' ', first + 1);
      triples.push({
        s,
        p: packed.slice(first + 1, second),
        o: packed.slice(second + 1, end),
        visibility,
      });
    }
    start = end + 1;
  }
  return triples;
}

export function isItemPath(path: string): boolean {
  return path.startsWith('item/');
}

export function pathOfLibrary(code: string): string {
  return `library/${segment(code)}`;
}

export function isAgentPath(path: string): boolean {
  return path.startsWith('agent/');
}

export function isManifestationPath(path: string): boolean {
  return path.startsWith('manifestation/');
}

/** Agents, libraries, plans and concepts, which many records describe alike. */
export function isSharedPath(path: string): boolean {
  return !isItemPath(path) && !isManifestationPath(path);
}

/** The same triples, for no audience wider than `ceiling`. */
export function capped<T extends VisibleTriple>(triples: readonly T[], ceiling: Visibility): T[] {
  return triples
    .map((triple) => ({ ...triple, visibility: triple.visibility & ceiling }))
    .filter(({ visibility }) => visibility !== 0);
}

/** Each triple once, for all the audiences that have it. */
export function united<T extends VisibleTriple>(triples: readonly T[]): T[] {
  const known = new Map<string, T>();
  for (const triple of triples) {
    const key = `${triple.s} ${triple.p} ${triple.o}`;
    known.set(key, {
      ...triple,
      visibility: triple.visibility | (known.get(key)?.visibility ?? 0),
    });
  }
  return [...known.values()];
}

/** Gives the triples of each path among some descriptions. Each is unpacked when it is first asked for. */
export function describerOfPacked(
  descriptions: readonly PackedDescription[],
): (path: string) => VisibleTriple[] {
  const byPath = groupBy(descriptions, ({ path }) => path);
  return cached((path) => {
    const alike = byPath.get(path) ?? [];
    const triples = alike.flatMap((description) => unpack(description.triples));
    return alike.length > 1 ? united(triples) : triples;
  });
}

// The package's own Turtle: the ontology and the shapes. Parsing it would slow every command, so
// the build does that once.

import { existsSync } from 'node:fs';
import { packageUrl, readPackageFile, readPackageFolder } from '../base/package-files.js';
import { digest } from '../rdf/iri.js';
import type { Triple } from '../rdf/terms.js';

export const TURTLE_FOLDERS = ['ontology', 'shapes'] as const;
export type TurtleFolder = (typeof TURTLE_FOLDERS)[number];

export interface BuiltTurtle {
  /** Of the files that were parsed, so that one which was edited since is read anew. */
  readonly digest: string;
  readonly triples: Triple[];
}

export function builtTurtlePath(folder: TurtleFolder): string {
  return `dist/model/${folder}.json`;
}

export function digestOfTurtle(folder: TurtleFolder): string {
  return digest([...readPackageFolder(folder, '.ttl')].flat().join('\n'));
}

export function readBuiltTurtle(folder: TurtleFolder): BuiltTurtle {
  return JSON.parse(readPackageFile(builtTurtlePath(folder)));
}

/** Nothing before the first build, or if a file has changed since the last. */
export function builtTriplesOf(folder: TurtleFolder): Triple[] | undefined {
  if (!existsSync(packageUrl(builtTurtlePath(folder)))) return undefined;
  const built = readBuiltTurtle(folder);
  return built.digest === digestOfTurtle(folder) ? built.triples : undefined;
}

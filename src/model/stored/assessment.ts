import type { Term } from '../../rdf/terms.js';
import type { Audience } from '../audience.js';
import type { Reference } from '../contributions/contribution.js';
import type { Amendment } from './amendment.js';

/** What a person concluded of one copy. Concepts are given by their terms. */
export interface Conclusion {
  readonly conclusion: Term;
  readonly ownerIdentification?: Term | undefined;
  readonly formerOwner?: string | undefined;
  readonly source: string;
  readonly assessor: string;
  readonly date: string;
  readonly note?: string | undefined;
  /** Who sees all of it. By default each part has an audience of its own. */
  readonly audience?: Audience | undefined;
}

export interface StoredAssessment extends Conclusion {
  readonly id: number;
  /** Who those of `formerOwner` are. Formats 2 and 3 kept only their names. */
  readonly owners?: readonly Reference[] | undefined;
  /** The copy as it was then. */
  readonly item: string;
  readonly title: string;
  readonly shelfmark: string;
  /** Digests of the catalogue's evidence that the assessor had before them. */
  readonly evidence: readonly string[];
  /** The date by which it ranks among the copy's assessments, where that is not its own. */
  readonly ranksAs?: string | undefined;
  /** The name of the file that it came from, or '' for none. Format 2 did not keep it. */
  readonly file?: string | undefined;
  /** Once it is narrowed or erased: a digest of what it first said, by which a replay knows it. */
  readonly firstDigest?: string | undefined;
  readonly narrowed?: Amendment | undefined;
  readonly erased?: readonly Amendment[] | undefined;
}

export function rankingDateOf({
  date,
  ranksAs,
}: Pick<StoredAssessment, 'date' | 'ranksAs'>): string {
  return ranksAs ?? date;
}

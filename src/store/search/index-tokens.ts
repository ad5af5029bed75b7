import { cached } from '../../base/collections.js';
import { fold } from '../../base/text.js';
import type { Visibility } from '../../model/audience.js';
import { isAgentPath, type VisibleTriple } from '../../model/description.js';
import { est, rdai } from '../../model/vocabulary.js';
import { segment } from '../../rdf/iri.js';
import { rdfs } from '../../rdf/standard-terms.js';
import {
  isLiteral,
  isMinted,
  localName,
  pathOf,
  type Term,
  TRUE,
  textOf,
} from '../../rdf/terms.js';

export const FACETS = [
  'library',
  'spoliation',
  'ownerIdentification',
  'heritage',
  'pcp',
  'fonds',
  'formerOwner',
] as const;
export type Facet = (typeof FACETS)[number];

const FACET_OF = new Map<Term, Facet>(
  Object.entries({
    [rdai.library]: 'library',
    [est.spoliationStatus]: 'spoliation',
    [est.ownerIdentification]: 'ownerIdentification',
    [est.heritage]: 'heritage',
    [est.plan]: 'pcp',
    [est.fonds]: 'fonds',
    [rdai.formerOwner]: 'formerOwner',
  } as const),
);

/** What a copy has, by which pages and `match` choose copies. */
export type Trait =
  | 'spoliation'
  | 'concluded'
  | 'needsReview'
  | 'returnMentioned'
  | 'formerOwner'
  | 'otherOwner'
  | 'note'
  | 'holdings'
  | 'departed';

const TRAIT_OF = new Map<Term, Trait>([
  [est.spoliationStatus, 'spoliation'],
  [est.currentConclusion, 'concluded'],
  [est.needsReview, 'needsReview'],
  [est.returnMentioned, 'returnMentioned'],
  [rdai.formerOwner, 'formerOwner'],
  [rdai.donor, 'otherOwner'],
  [rdai.seller, 'otherOwner'],
  [est.notedOwner, 'otherOwner'],
  [rdai.custodialHistory, 'note'],
  [rdai.note, 'note'],
  [rdai.sourceOfAcquisition, 'note'],
  [est.holdings, 'holdings'],
  [est.noLongerHeld, 'departed'],
]);

/** Texts that nobody searches for. */
const UNSEARCHED = new Set<Term>([
  est.evidenceRule,
  est.sourceField,
  est.sourceSubfield,
  est.relatorCode,
  est.roleName,
  est.assessedFor,
  est.contributedOn,
  est.contributionText,
  est.leftCatalogueOn,
  est.recordStatus,
  est.holdingsText,
  est.missingSubfield,
]);

/** The token, and the facet, of every copy that is held. */
export const ALL_COPIES = 'is=copy';

/** The facet that a copy has instead once it has left its catalogue. */
export const DEPARTED = 'held=no';

/** The facets that count holdings. A departed copy is in none of their totals. */
export const HOLDINGS_FACETS: readonly Facet[] = [
  'library',
  'ownerIdentification',
  'heritage',
  'pcp',
];

/** The index splits at other punctuation, so the free text of a fonds is made one word. */
export function facetToken(facet: Facet, value: string): string {
  return `${facet}=${facet === 'fonds' ? segment(value) : value}`;
}

export function linkToken(path: string): string {
  return `link=${path}`;
}

export function traitToken(trait: Trait): string {
  return `has=${trait}`;
}

function facetValue(facet: Facet, term: Term): string | undefined {
  if (facet === 'fonds') return textOf(term);
  if (term === TRUE) return 'true';
  return isLiteral(term) ? undefined : localName(textOf(term));
}

export interface IndexToken {
  readonly visibility: number;
  readonly token: string;
  readonly facet: string | undefined;
}

const isSearched = cached((property) => !UNSEARCHED.has(property));

export type DescribeVisible = (path: string) => readonly VisibleTriple[];

function plainToken(visibility: Visibility, token: string): IndexToken {
  return { visibility, token, facet: undefined };
}

function addFacetAndTrait(tokens: IndexToken[], { p, o, visibility }: VisibleTriple): void {
  const facet = FACET_OF.get(p);
  const value = facet && facetValue(facet, o);
  if (facet && value)
    tokens.push({ visibility, token: facetToken(facet, value), facet: `${facet}=${value}` });
  const trait = TRAIT_OF.get(p);
  if (trait)
    tokens.push({
      visibility,
      token: traitToken(trait),
      facet: trait === 'departed' ? DEPARTED : undefined,
    });
}

function isSearchedText({ s, p, o }: VisibleTriple): boolean {
  const isHoldingsLabel = p === rdfs.label && s.includes('holdings-');
  return isLiteral(o) && o.endsWith('"') && isSearched(p) && !isHoldingsLabel;
}

function isLink({ p, o }: VisibleTriple): boolean {
  return isMinted(o) && !o.includes('#') && p !== est.boundWithEdition && p !== est.concerns;
}

/** A copy is also found by the names of its agents and its marks. */
function addLink(tokens: IndexToken[], link: VisibleTriple, describe: DescribeVisible): void {
  const path = pathOf(link.o);
  tokens.push(plainToken(link.visibility, linkToken(path)));
  if (!isAgentPath(path) && !path.startsWith('mark/')) return;
  for (const { p, o, visibility } of describe(path))
    if (p === est.searchKey) tokens.push(plainToken(link.visibility & visibility, textOf(o)));
}

/** What one description adds to the indexes. Its texts are folded together, by who sees them. */
export function tokensOf(
  triples: readonly VisibleTriple[],
  describe: DescribeVisible,
): IndexToken[] {
  const tokens: IndexToken[] = [];
  const textByVisibility: (string | undefined)[] = [];
  for (const triple of triples) {
    const { o, visibility } = triple;
    addFacetAndTrait(tokens, triple);
    if (isSearchedText(triple))
      textByVisibility[visibility] = `${textByVisibility[visibility] ?? ''} ${textOf(o)}`;
    else if (isLink(triple)) addLink(tokens, triple, describe);
  }
  for (const [visibility, text] of textByVisibility.entries())
    if (text !== undefined) tokens.push(plainToken(visibility, fold(text)));
  return tokens;
}

// Stamps, bookplates and inscriptions. Copies share a mark only if something says that it is the same.

import { once } from '../../base/collections.js';
import { fold, plainSpaces, words } from '../../base/text.js';
import { FROM, widestAudienceOf } from '../../model/audience.js';
import type { AuthorityLink } from '../../model/authority-links.js';
import { conceptNamed, conceptsOf, ontology } from '../../model/ontology.js';
import { est, rdai } from '../../model/vocabulary.js';
import { digest, slug, webAddress } from '../../rdf/iri.js';
import { owl, rdf, skos } from '../../rdf/standard-terms.js';
import { localName, pathOf, type Term } from '../../rdf/terms.js';
import { readNote } from '../spoliation/notes.js';
import { readDeclared } from '../statements/declared.js';
import { type Origin, seenBy, strictest } from '../statements/origin.js';
import { among, type Statement } from '../statements/statement.js';
import { type AgentLink, addSearchKeys } from './agents.js';
import type { Copy } from './copy.js';
import {
  deniesMark,
  isWording,
  listedMarks,
  quotesAnotherThing,
  withUsualQuotes,
  wordingInCell,
} from './mark-wordings.js';
import { addValue } from './values.js';

interface Mark {
  readonly kind: Term;
  readonly origin: Origin;
  readonly link?: AuthorityLink | undefined;
  readonly wording?: string | undefined;
  readonly pictures: readonly Statement[];
  readonly owner: AgentLink | undefined;
}

const SHORTEST_WORDING = 3;
const QUOTED = '["“„«] ?([^"“”„«»]{3,200}?) ?["“”»]';
/** What may stand between a mark's kind and its wording, within one sentence. */
const BETWEEN = '(?:[^.;"“„«]|(?<=(?<!\\p{L})\\p{L}{1,3})\\.){0,80}?';

const kindPatterns = once(() => {
  const names = conceptsOf(est.MarkKindScheme)
    .filter((kind) => kind !== est.OtherMark)
    .flatMap((kind) => [skos.prefLabel, skos.altLabel].flatMap((p) => ontology().texts(kind, p)))
    .sort((a, b) => b.length - a.length)
    .map((name) => name.replace(/[ -]/g, '[ -]?'));
  const kind = `(?<!\\p{L})(${names.join('|')})s?(?!\\p{L})`;
  return {
    inNote: new RegExp(`${kind}(?:${BETWEEN}${QUOTED})?`, 'giu'),
    anywhere: new RegExp(kind, 'giu'),
    inCell: new RegExp(`^(?:(?:\\d )?${kind} ?[:=]? ?)?(?:${QUOTED}\\.?$|(.*))`, 'iu'),
  };
});

function kindNamed(text = ''): Term {
  return conceptNamed(est.MarkKindScheme, text) ?? est.OtherMark;
}

/** The former owner that a statement's field names or is linked to, if there is just one. */
function ownerBeside({ group }: Statement, agents: readonly AgentLink[]): AgentLink | undefined {
  const linked = agents.filter(
    ({ origin, properties }) =>
      properties.includes(rdai.formerOwner) &&
      group.links?.some((link) => origin.group.links?.includes(link)),
  );
  return linked.length === 1 ? linked[0] : undefined;
}

function described(statement: Statement, agents: readonly AgentLink[]): Mark {
  const { details, heading } = statement;
  return {
    kind: kindNamed(among(details, 'markKind')[0]?.value),
    origin: statement,
    link: heading?.link,
    wording: among(details, 'markWording')[0]?.value,
    pictures: among(details, 'markPicture'),
    owner: ownerBeside(statement, agents),
  };
}

function lastKindIn(text: string): string | undefined {
  return [...text.matchAll(kindPatterns().anywhere)].at(-1)?.[1];
}

function textOf(note: Statement): string {
  return withUsualQuotes(plainSpaces(note.value));
}

/** The marks that a note spells out after a label, and those of depots. */
function listedInNote(copy: Copy, note: Statement): Mark[] {
  if (note.isCoded || note.value.search(kindPatterns().anywhere) < 0) return [];
  const isDepotsOwn = (part: string): boolean =>
    readNote(part, copy.context.wordings).some(({ rule }) => rule === 'recovery-mark');
  const listed = listedMarks(textOf(note), { kindIn: lastKindIn, isDepotsOwn });
  return listed
    .filter(({ wording }) => isWording(wording))
    .map(({ kind, wording }) => ({
      kind: kindNamed(kind),
      origin: note,
      wording,
      pictures: [],
      owner: undefined,
    }));
}

function isBeside(note: Statement, { group }: Statement): boolean {
  return group === note.group && !group.isRow;
}

function inNote(copy: Copy, note: Statement, agents: readonly AgentLink[]): Mark[] {
  if (copy.all('describedMark').some((mark) => isBeside(note, mark))) return [];
  const shown = shownInNote(copy, note, agents);
  const isIdentified = shown.some(({ wording }) => !wording);
  return isIdentified ? shown : [...shown, ...listedInNote(copy, note)];
}

/** The marks that a note quotes, shows in a picture, or links to their owner. */
function shownInNote(copy: Copy, note: Statement, agents: readonly AgentLink[]): Mark[] {
  const owner = ownerBeside(note, agents);
  const pictures = copy.all('noteUrl').filter((url) => isBeside(note, url));
  if (!owner && pictures.length === 0 && !/["“„«‚]|(?:^|[\s:=(])['‘]/.test(note.value)) return [];
  const text = textOf(note);
  const found = [...text.matchAll(kindPatterns().inNote)].filter(
    ({ 0: words, index }) => !deniesMark(text.slice(0, index)) && !quotesAnotherThing(words),
  );
  const own = found.length === 1 ? { owner, pictures } : { owner: undefined, pictures: [] };
  return found
    .map(([, kind, wording]) => ({
      kind: kindNamed(kind),
      origin: note,
      wording: wording && isWording(wording) ? wording.replace(/,$/, '') : undefined,
      ...own,
    }))
    .filter((mark) => mark.wording || mark.owner || mark.pictures.length > 0);
}

/** A cell is the mark's wording, perhaps after its kind. "Yes" says only that there is one. */
function inCells(copy: Copy): Mark[] {
  const cells = copy.all('mark');
  const pictures = copy.all('markPicture');
  if (cells.length !== 1)
    for (const picture of pictures) addValue(copy.node, { ...picture, element: 'noteUrl' });
  return cells.flatMap((cell) => {
    const [, kind, quoted, rest = ''] = kindPatterns().inCell.exec(plainSpaces(cell.value)) ?? [];
    const isAnswer = !quoted && !kind && opensWithAnAnswer(rest);
    const wording = isAnswer ? undefined : wordingInCell(quoted, rest);
    // "Illegible" means nothing without its header.
    const needsHeader = isAnswer || (!wording && lastKindIn(cell.value) === undefined);
    copy.node.text(
      rdai.custodialHistory,
      needsHeader ? `${cell.field} : ${cell.value}` : cell.value,
      cell,
    );
    const own = cells.length === 1 ? pictures : [];
    if (isAnswer && own.length === 0) return [];
    const stated = kindNamed(kind ?? cell.field);
    return { kind: stated, origin: cell, wording, pictures: own, owner: undefined };
  });
}

function isYesOrNo(text: string): boolean {
  return (
    words(text).length <= 1 &&
    (text.length < SHORTEST_WORDING || readDeclared(text, 'spoliation') !== undefined)
  );
}

/** "Yes, on the title page", "No stamp", but not "Pas de Calais" or "Nil desperandum". */
function opensWithAnAnswer(text: string): boolean {
  const [, answer] = /^(\p{L}{3,}|[Nn]o|[Jj]a)(?:[,;:]| \()/u.exec(text) ?? [];
  if (answer) return isYesOrNo(answer);
  const [first = ''] = text.split(' ');
  return isYesOrNo(text) || (deniesMark(first) && lastKindIn(text) !== undefined);
}

/** Nothing where the wording is too short to tell a mark by. */
export function pathByWording(kind: Term, wording: string): string | undefined {
  const text = fold(wording);
  if (text.length < SHORTEST_WORDING) return undefined;
  return `mark/${localName(kind).toLowerCase()}/${slug(text, text)}`;
}

/** By its authority record, else its wording, its owner or its picture. No hidden value is in an IRI. */
function pathOfMark(copy: Copy, { kind, origin, link, wording, owner, pictures }: Mark): string {
  if (link) return `mark/${link.path}`;
  const isPublic = (one: Origin | undefined): boolean => one?.visibility === FROM.public;
  const [picture] = pictures;
  const name = localName(kind).toLowerCase();
  if (isPublic(origin)) {
    const byWording = pathByWording(kind, wording ?? '');
    if (byWording) return byWording;
    if (owner && isPublic(owner.origin)) return `mark/${name}/${pathOf(owner.agent.term)}`;
    if (picture && isPublic(picture)) return `mark/${name}/picture/${digest(picture.value)}`;
  }
  return `mark/on/${pathOf(copy.node.term)}/${copy.node.next(`mark-${widestAudienceOf(origin.visibility)}`)}`;
}

function addMark(copy: Copy, mark: Mark): void {
  const { kind, link, wording, owner, pictures } = mark;
  const origin = seenBy(
    mark.origin,
    mark.origin.visibility & copy.context.audiences.ceiling('mark'),
  );
  const node = copy.context.builder.resource(pathOfMark(copy, { ...mark, origin }));
  copy.node.add(est.mark, node.term, origin);
  node
    .add(rdf.type, est.Mark, origin)
    .add(est.markKind, kind, origin)
    .text(est.markWording, wording, origin);
  if (wording) addSearchKeys(node, wording, origin);
  if (link?.sameAs)
    node.add(owl.sameAs, link.sameAs, origin).text(est.searchKey, fold(link.number), origin);
  for (const picture of pictures) {
    const address = webAddress(picture.value);
    const both = strictest([picture, origin]);
    if (address) node.add(est.markPicture, address, both);
    else copy.node.text(est.unreadValue, picture.value, both);
  }
  if (owner) node.add(est.markOwner, owner.agent.term, strictest([origin, owner.origin]));
}

export function mapMarks(copy: Copy, agents: AgentLink[]): void {
  const statements = copy.all('describedMark', 'custodialHistory', 'note', 'mark', 'markPicture');
  if (statements.length === 0) return;
  const marks = [
    ...among(statements, 'describedMark').map((statement) => described(statement, agents)),
    ...among(statements, 'custodialHistory', 'note').flatMap((note) => inNote(copy, note, agents)),
    ...inCells(copy),
  ];
  for (const mark of marks) addMark(copy, mark);
}

// Reads a status that someone declared in a few words: "oui, non restitué", "no (checked 2020)".

import { append, once } from '../../base/collections.js';
import { monthNamed } from '../../base/dates.js';
import { readPackageFile } from '../../base/package-files.js';
import { fold } from '../../base/text.js';

/** What the rules make of a note, a cell or an agent. `returned` is a return that is only mentioned. */
export type VerdictKind = 'stated' | 'possible' | 'denied' | 'restituted' | 'returned' | 'lead';

const PHRASE_KINDS = [
  'yes',
  'no',
  'not',
  'looted',
  'returned',
  'toReturn',
  'pending',
  'elsewhere',
  'state',
  'hedge',
  'open',
  'examined',
  'unfinished',
  'filler',
] as const;
type PhraseKind = (typeof PHRASE_KINDS)[number] | 'date' | 'other';

const LONGEST_PHRASE = 4;
/** A longer text is a note, for the rules that read notes. */
const MOST_WORDS = 30;
const LONGEST_STATUS = 79;
const TICKS = /[✓✔☑☒✗✘×+]/g;
const CLAUSE_END = /[,;:()[\]]|\. |\s[-–—/]\s|\s(?:mais|but|aber|puis|then|et|and|und)\s/i;
const PERIOD = { from: 1933, to: 1945 };

function tokensOf(text: string): string[] {
  return text.split('?').map(fold).join(' ? ').split(' ').filter(Boolean);
}

const phrases = once(() => {
  const lists: Record<string, string[]> = JSON.parse(readPackageFile('rules/status-words.json'));
  const kinds = new Map<string, PhraseKind[]>();
  for (const kind of PHRASE_KINDS)
    for (const phrase of lists[kind] ?? []) append(kinds, tokensOf(phrase).join(' '), kind);
  return kinds;
});

/** The kinds of each phrase of a clause, the longest phrase first. */
function phrasesOf(clause: string): PhraseKind[][] {
  const tokens = tokensOf(clause);
  const found: PhraseKind[][] = [];
  for (let at = 0; at < tokens.length; ) {
    let length = Math.min(LONGEST_PHRASE, tokens.length - at);
    while (length > 1 && !phrases().has(tokens.slice(at, at + length).join(' '))) length--;
    const phrase = tokens.slice(at, at + length).join(' ');
    const isDate = (/^\d+(er)?$/.test(phrase) && tokens.length > 1) || /^\d{4}$/.test(phrase);
    found.push(
      isDate ? ['date'] : (phrases().get(phrase) ?? [monthNamed(phrase) ? 'date' : 'other']),
    );
    at += length;
  }
  return found;
}

type Sense =
  | 'yes'
  | 'no'
  | 'looted'
  | 'notLooted'
  | 'returned'
  | 'notReturned'
  | 'pending'
  | 'hedge'
  | 'open'
  | 'against'
  | 'date'
  | 'aside'
  | 'other';

/** One clause of a declaration, as the kinds of its phrases. */
class DeclaredClause {
  readonly years: readonly number[];
  private readonly phrases: readonly PhraseKind[][];

  constructor(readonly text: string) {
    this.phrases = phrasesOf(text);
    this.years = text.match(/\b\d{4}\b/g)?.map(Number) ?? [];
  }

  has(kind: PhraseKind): boolean {
    return this.phrases.some((kinds) => kinds.includes(kind));
  }

  hasOnly(...allowed: PhraseKind[]): boolean {
    return this.phrases.every((kinds) => kinds.some((kind) => allowed.includes(kind)));
  }

  startsWith(kind: PhraseKind): boolean {
    return this.phrases[0]?.includes(kind) ?? false;
  }
}

type SenseRule = (clause: DeclaredClause, asOf: number) => Sense[];

/** A looting stands when what is open is something else, such as its owner. */
const sensesOfOpenQuestion: SenseRule = (clause) => {
  const statesLooting = clause.has('looted') && !clause.has('not') && clause.has('other');
  if (statesLooting) return ['looted'];
  // With nothing else to be about, it is about the looting: "yes, unlikely".
  return clause.hasOnly('open', 'filler') ? ['open', 'against'] : ['open'];
};

const sensesOfReturn: SenseRule = (clause, asOf) => {
  if (clause.has('elsewhere')) return ['open'];
  const isDue = clause.has('toReturn');
  const isStillDue = isDue || clause.has('state');
  if (isStillDue && !clause.has('hedge') && !clause.has('not')) return ['looted', 'pending'];
  const head: Sense[] = clause.startsWith('yes') || clause.startsWith('looted') ? ['looted'] : [];
  const isLater = clause.years.some((year) => year > asOf);
  if (isDue || isLater || clause.has('pending') || clause.has('hedge')) return [...head, 'pending'];
  return [...head, clause.has('not') ? 'notReturned' : 'returned'];
};

const sensesOfHedge: SenseRule = (clause) =>
  clause.has('not') || clause.has('no') ? ['open'] : ['hedge'];

const sensesOfLooting: SenseRule = (clause) => {
  if (clause.has('not'))
    return clause.hasOnly('not', 'looted', 'filler', 'date') ? ['notLooted'] : ['open'];
  const { years } = clause;
  const isOtherTime =
    years.length > 0 && years.every((year) => year < PERIOD.from || year > PERIOD.to);
  return isOtherTime ? ['open'] : ['looted'];
};

/** A single letter before unknown words may be an initial, and no "x" or "o" for yes. */
function senseOfYes(clause: DeclaredClause): Sense {
  if (clause.hasOnly('yes', 'filler', 'date', 'elsewhere')) return 'yes';
  const [firstWord = ''] = clause.text.trim().split(' ');
  return firstWord.length === 1 ? 'other' : 'yes';
}

/** A clause that names neither a looting nor a return. */
function senseOfAnswer(clause: DeclaredClause): Sense {
  if (clause.startsWith('no') && clause.hasOnly('no', 'filler', 'date')) return 'no';
  if (clause.startsWith('yes') && !clause.has('not')) return senseOfYes(clause);
  if (clause.has('pending') || clause.has('state')) return 'pending';
  const isEarly = clause.years.length > 0 && clause.years.every((year) => year < PERIOD.from);
  if (isEarly && clause.hasOnly('date')) return 'against';
  if (clause.hasOnly('date', 'filler')) return clause.years.length > 0 ? 'date' : 'aside';
  return clause.has('elsewhere') ? 'open' : 'other';
}

/** The first of these kinds that a clause has picks its rule. */
const SENSE_RULES: readonly (readonly [PhraseKind, SenseRule])[] = [
  ['open', sensesOfOpenQuestion],
  ['returned', sensesOfReturn],
  ['toReturn', sensesOfReturn],
  ['hedge', sensesOfHedge],
  ['looted', sensesOfLooting],
];

function sensesOf(text: string, asOf: number): Sense[] {
  const clause = new DeclaredClause(text);
  for (const [kind, rule] of SENSE_RULES) if (clause.has(kind)) return rule(clause, asOf);
  const isUnexamined = clause.has('examined') && (clause.has('pending') || clause.has('not'));
  return isUnexamined ? ['open'] : [senseOfAnswer(clause)];
}

function allSenses(text: string, asOf: number): Sense[] {
  if (text.split(' ').length > MOST_WORDS) return [];
  const clauses = text
    .replace(TICKS, ' x ')
    .split(CLAUSE_END)
    .filter((clause) => tokensOf(clause).length > 0);
  const senses = clauses.map((clause) => sensesOf(clause, asOf));
  // "restitué (?)" and "restitué, à vérifier" doubt the return, and not the looting.
  return senses.flatMap((own, rank) =>
    own.includes('returned') &&
    senses[rank + 1]?.some((sense) => sense === 'hedge' || sense === 'pending')
      ? [...own.filter((sense) => sense !== 'returned'), 'pending' as const]
      : own,
  );
}

function asSpoliation(senses: readonly Sense[]): VerdictKind[] | undefined {
  const has = (...wanted: Sense[]): boolean => senses.some((sense) => wanted.includes(sense));
  const [first] = senses;
  const isDenied = first === 'no' || has('notLooted');
  if (first === 'other' && !has('looted', 'returned', 'notLooted')) return undefined;
  if (isDenied)
    return has('yes', 'looted', 'returned', 'pending', 'hedge', 'open') ? ['lead'] : ['denied'];
  if (has('returned')) return ['stated', 'restituted'];
  if (has('hedge') || (has('yes', 'looted') && has('no', 'against'))) return ['possible'];
  if (has('yes', 'looted')) return ['stated'];
  if (has('open')) return ['lead'];
  // What is not yet returned was looted, and what is claimed may have been.
  if (has('notReturned')) return ['stated'];
  return has('pending') ? ['possible'] : undefined;
}

function asRestitution(
  senses: readonly Sense[],
  text: string,
  asOf: number,
): VerdictKind[] | undefined {
  const has = (...wanted: Sense[]): boolean => senses.some((sense) => wanted.includes(sense));
  const year = Number(/\b\d{4}\b/.exec(text)?.[0]);
  if (senses[0] === 'no' || has('notReturned')) return [];
  if (has('pending', 'hedge') || year > asOf) return ['lead'];
  if (has('open') || year < PERIOD.from) return undefined;
  return has('returned') || senses[0] === 'yes' || senses[0] === 'date'
    ? ['stated', 'restituted']
    : undefined;
}

/** For a source that does not say when it was written. A later return is then taken as still to come. */
export const YEAR_OF_UNDATED_SOURCES = 2026;

/**
 * What a cell says under "Spolié" or under "Restitué", or nothing if it is not understood.
 * A return that is dated after the year `asOf` has not happened.
 */
export function readDeclared(
  text: string,
  element: 'spoliation' | 'restitution',
  asOf = YEAR_OF_UNDATED_SOURCES,
): VerdictKind[] | undefined {
  // A bare "en cours" is about the research, and suspects nothing yet.
  if (phrases().get(tokensOf(text).join(' '))?.includes('unfinished')) return ['lead'];
  const senses = allSenses(text, asOf);
  return element === 'spoliation' ? asSpoliation(senses) : asRestitution(senses, text, asOf);
}

/** Whether a remark says that a return is not made, not sure, or not to an owner. */
export function qualifiesReturn(remark: string): boolean {
  const kinds: readonly PhraseKind[] = ['not', 'toReturn', 'pending', 'hedge', 'state'];
  return phrasesOf(remark).some((own) => own.some((kind) => kinds.includes(kind)));
}

/** Whether a short text names a looting or a return, whatever its column. */
export function speaksOfStatus(text: string): boolean {
  return (
    text.length <= LONGEST_STATUS &&
    phrasesOf(text).some((kinds) => kinds.includes('looted') || kinds.includes('returned'))
  );
}

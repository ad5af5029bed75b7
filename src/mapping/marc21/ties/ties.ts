// Which copy a note or a name is about: by $y, $s, $8 or $3, else the library's only copy, else none.

import { fold, matchKey } from '../../../base/text.js';
import { FROM } from '../../../model/audience.js';
import type { ElementName } from '../../../model/elements.js';
import { isIsil } from '../../../model/identifiers.js';
import { isHoldingsRecord } from '../../../records/marc/holdings-link.js';
import { type Field, subfield, subfields } from '../../../records/marc/record.js';
import { newField } from '../../../records/marc/write-marcxml.js';
import { type ProfiledRecord, theOnly, valuesOf } from '../../profiles/field-group.js';
import { copyNumberIn, isAnotherOfItsSeries } from '../../profiles/value-forms.js';
import { isOfOtherVolumes, MOST_VOLUMES, volumesMeant } from '../../profiles/volume-sets.js';
import { cataloguePattern, catalogueWords } from '../../statements/catalogue-words.js';
import { type HeldCopy, newCopy } from '../copies.js';
import { linkIn } from '../holdings/holding-finder.js';
import { isNameField } from '../names.js';
import { ceilingOf } from '../origins.js';
import { describesSerial } from '../profiled.js';
import {
  areOfOneInstitution,
  codeIn,
  copyCitedIn,
  libraryKey,
  materialsOf,
  mentions,
  sameLibrary,
} from './citations.js';
import {
  allIn,
  type CopyChoice,
  CopyLookup,
  firstTwoIn,
  isInChoice,
  sizeOf,
} from './copy-lookup.js';

const NUMBERS = ['barcode', 'identifier', 'systemIdentifier', 'inventoryNumber'] as const;

export interface Tie {
  readonly copies: readonly HeldCopy[];
  /** Nothing named the copy, but there was no other. */
  readonly isInferred?: boolean;
}

export const NO_TIE: Tie = { copies: [] };

/** A shorter value could stand in a $3 by chance. */
const SHORTEST_CITED = 3;

const ALL = 'all';
const BRANCH = 'branch';
const NO_NUMBER = 'none';
/** "Exemplar ZB Zürich; Raa 11" is no code to give as a library's. */
const CITES_A_SHELFMARK = / .*\d/;
const UNIT_OF_AN_INSTITUTION = /^(.+)-[A-Za-z]+$/;

function citable(values: readonly string[]): string[] {
  return values.map(fold).filter(({ length }) => length >= SHORTEST_CITED);
}

/** The words by which a field of a copy's own says what it covers. */
function materialsIn(fields: readonly Field[]): string[] {
  return fields.flatMap((field) => subfields(field, '3z')).map(fold);
}

const isNational = (code: string): boolean => catalogueWords().nationalLibraries.includes(code);
const isOfHoldings = ({ tag }: Field): boolean => tag >= '850';

/** The notes of a reproduction (533), of its original (534) and of where that is (535). With another $5, they are of that library's scan. */
const OF_A_REPRODUCTION = ['533', '534', '535'];

type IndexName =
  | 'kind'
  | 'link'
  | 'library'
  | 'number'
  | 'shelfmark'
  | 'citedName'
  | 'materials'
  | 'citedPlace'
  | 'copyNumber'
  | 'copyRank';

export class Ties {
  /** The copies that a 361 $y has given a number. */
  private readonly cited = new Set<HeldCopy>();
  /** The notes that went to no copy. */
  private readonly loose: Field[] = [];
  private readonly by: Readonly<Record<IndexName, CopyLookup>>;

  constructor(
    private readonly copies: HeldCopy[],
    private readonly context: ProfiledRecord,
    /** The fields of the record's records of holdings. */
    private readonly ofHoldings: readonly Field[] = [],
  ) {
    const index = (keysOf: (copy: HeldCopy) => string[]): CopyLookup =>
      new CopyLookup(copies, keysOf);
    this.by = {
      kind: index(({ isBranch }) => (isBranch ? [ALL, BRANCH] : [ALL])),
      link: index(({ link }) => (link ? [link] : [])),
      // A copy that is away at another branch is still its own library's.
      library: index((copy) => [libraryKey(this.values(copy, 'owningBranch')[0] ?? copy.library)]),
      number: index((copy) => this.values(copy, ...NUMBERS)),
      shelfmark: index((copy) => this.values(copy, 'shelfmark').map(matchKey)),
      citedName: index((copy) => citable(this.values(copy, 'shelfmark', ...NUMBERS))),
      materials: index(({ members, notes }) =>
        materialsIn([...members.map(({ field }) => field), ...notes.filter(isOfHoldings)]),
      ),
      citedPlace: index((copy) =>
        citable(this.values(copy, 'location', 'locationLevel3', 'holdingBranch')),
      ),
      copyNumber: index((copy) => this.copyNumbersOf(copy)),
      copyRank: index((copy) => [String(this.rankOf(copy) ?? NO_NUMBER)]),
    };
  }

  private values(copy: HeldCopy, ...elements: readonly ElementName[]): string[] {
    return elements.flatMap((element) => valuesOf(copy, this.context.profile, element));
  }

  /** The 2 of "c.2", in a subfield of its own or else at the end of the shelfmark. */
  private copyNumbersOf(copy: HeldCopy): string[] {
    const stated = this.values(copy, 'copyNumber').flatMap((own) => /\d+/.exec(own) ?? []);
    if (stated.length > 0) return stated;
    const ending = cataloguePattern('copyInShelfmark');
    return this.values(copy, 'shelfmark').flatMap((own) => ending.exec(own)?.[1] ?? []);
  }

  private rankOf(copy: HeldCopy): number | undefined {
    const [digits] = this.copyNumbersOf(copy);
    return digits === undefined ? undefined : Number(digits);
  }

  /** Copies known by their branch are an institution's only if the user says so, or their own holding does. */
  private isOwnCode(code: string): boolean {
    const { record, settings } = this.context;
    if (settings.library) return sameLibrary(code, settings.library);
    return isHoldingsRecord(record) && !isNational(code);
  }

  /** The copies that are known only by a branch, or by the institution of which the code is a unit, as XxU-L is of XxU. */
  private ownIfTheUserSaysSo(code: string): CopyChoice {
    const [, institution] = UNIT_OF_AN_INSTITUTION.exec(code) ?? [];
    const ofInstitution = institution ? this.by.library.under(libraryKey(institution)) : [];
    return ofInstitution.length > 0 ? ofInstitution : this.by.kind.under(BRANCH);
  }

  /** Whether it would take the user to say that the code in a note's $5 is that of these copies. */
  isCodeInDoubt(field: Field): boolean {
    const code = codeIn(field);
    if (!code || this.context.settings.library || isNational(code)) return false;
    if (CITES_A_SHELFMARK.test(code)) return false;
    const isStated = this.by.library.under(libraryKey(code)).length > 0;
    return !isStated && this.ownIfTheUserSaysSo(code).length > 0;
  }

  /** Whether a note has the user's own code in $5, while the record's copies are all under others. */
  isOursOnNoCopy(field: Field): boolean {
    const code = codeIn(field);
    const { library } = this.context.settings;
    if (!code || !library || !sameLibrary(code, library)) return false;
    return this.copies.length > 0 && this.inLibrary(code).length === 0;
  }

  private inLibrary(code: string | undefined): CopyChoice {
    if (!code) return this.by.kind.under(ALL);
    const own = this.by.library.under(libraryKey(code));
    return own.length > 0 || !this.isOwnCode(code) ? own : this.ownIfTheUserSaysSo(code);
  }

  /** A number of another length may be of another kind than the copy's, such as an EPN beside a barcode. */
  private contradicts(
    copy: HeldCopy,
    number: string | undefined,
    shelfmark: string | undefined,
  ): boolean {
    if (shelfmark && this.values(copy, 'shelfmark').length > 0) return true;
    return this.values(copy, ...NUMBERS).some(({ length }) => length === number?.length);
  }

  /** A 361 with a number or a shelfmark names a copy, even one that the record does not list. */
  private byName(field: Field, code: string | undefined): Tie {
    const number = subfield(field, 'y');
    const shelfmark = subfield(field, 's');
    // An item's library may be in another system of codes than $5.
    const isPossible = ({ library = '' }: HeldCopy): boolean =>
      !code || sameLibrary(library, code) || !isIsil(library) || !isIsil(code);
    const isFree = (copy: HeldCopy): boolean => !number || !this.cited.has(copy);
    const mayBeIt = (copy: HeldCopy): boolean => isFree(copy) && isPossible(copy);
    const shelved = shelfmark ? this.by.shelfmark.under(matchKey(shelfmark)) : [];
    const own = this.inLibrary(code);
    const found = [
      firstTwoIn([number ? this.by.number.under(number) : []], isPossible),
      firstTwoIn([shelved, own], mayBeIt),
      firstTwoIn([shelved], mayBeIt),
    ].find(({ length }) => length > 0);
    if (found && found.length > 1) return number ? NO_TIE : this.toSetUnder(shelved, field);
    const only = theOnly(firstTwoIn([own]));
    const isUncontradicted = only && isFree(only) && !this.contradicts(only, number, shelfmark);
    const copy = found?.[0] ?? (isUncontradicted ? only : this.open(field, code));
    if (found && code) this.learnCode(code, copy);
    if (number) {
      this.cited.add(copy);
      this.by.number.add(number, copy);
    }
    return { copies: [copy], isInferred: !found && copy === only };
  }

  /** Several copies have the shelfmark that a 361 cites. */
  private toSetUnder(shelved: CopyChoice, field: Field): Tie {
    if (sizeOf(shelved) > MOST_VOLUMES) return NO_TIE;
    const own = this.inLibrary(codeIn(field));
    const volumes = allIn(shelved).filter((copy) => isInChoice(copy, own));
    return this.toOnlySet(field, [new Set(volumes)]);
  }

  /** A 361 that cites an item has shown which of the items' codes its own $5 stands for. */
  private learnCode(code: string, { library, isBranch }: HeldCopy): void {
    const key = libraryKey(code);
    if (isBranch || this.by.library.under(key).length > 0) return;
    for (const copy of allIn(this.by.library.under(libraryKey(library))))
      this.by.library.add(key, copy);
  }

  /** $y may be a barcode, and a private field's shelfmark is private, so neither goes into an IRI. */
  private open(field: Field, code: string | undefined): HeldCopy {
    const shelfmark = subfield(field, 's');
    const name: [string, string | undefined] =
      shelfmark && ceilingOf(field) === FROM.public
        ? ['s', shelfmark]
        : ['y', subfield(field, 'y') ?? shelfmark];
    const copy = newCopy(code ?? this.context.settings.library, [newField(field.tag, '  ', name)]);
    this.copies.push(copy);
    return copy;
  }

  /** $3 may cite a shelfmark, a barcode, a copy's number, its place, or the words that the copy has too. */
  private byWords(materials: string, candidates: CopyChoice): HeldCopy | undefined {
    const { by } = this;
    const text = fold(materials);
    const number = copyNumberIn(materials);
    const narrowing = [candidates];
    if (number !== undefined) narrowing.push(by.copyRank.under(String(Number(number)), NO_NUMBER));
    const clues = [
      by.citedName.within(text),
      by.materials.under(text),
      by.citedPlace.within(text),
      by.copyNumber.under(number),
    ];
    let found: HeldCopy[] = [];
    // A clue that fits none of the copies left is passed over.
    for (const clue of clues) {
      const fitting = firstTwoIn([...narrowing, clue]);
      if (fitting.length === 0) continue;
      narrowing.push(clue);
      found = fitting;
    }
    return theOnly(found);
  }

  /** "Copy 2" is not the only copy that a record lists, unless that one says so. */
  private isAnotherCopy(materials: string, copy: HeldCopy): boolean {
    const written = copyNumberIn(materials);
    if (written === undefined)
      return this.values(copy, 'shelfmark', ...NUMBERS).some((own) =>
        isAnotherOfItsSeries(own, materials),
      );
    return Number(written) !== (this.rankOf(copy) ?? 1);
  }

  private isOfTheOriginal(field: Field): boolean {
    if (!cataloguePattern('ofTheOriginal').test(subfield(field, '3') ?? '')) return false;
    return this.context.record.fields.some(
      (one) =>
        OF_A_REPRODUCTION.includes(one.tag) &&
        sameLibrary(codeIn(one) ?? codeIn(field), codeIn(field)),
    );
  }

  /** A name that says no more than its library is about the same copy as the note that explains it. */
  private isOfALooseNote(field: Field, copies: readonly HeldCopy[]): boolean {
    if (!isNameField(field, this.context) || materialsOf(field)) return false;
    const code = codeIn(field);
    const isOfAnotherCopy = (note: Field): boolean =>
      (!code || sameLibrary(code, codeIn(note) ?? code)) &&
      Boolean(materialsOf(note) ?? copyCitedIn(note));
    // A name with a $5 of its own is that library's, whatever the others' notes say.
    const isOfAnotherLibrary = (note: Field): boolean =>
      !code && !copies.some(({ library }) => areOfOneInstitution(library, codeIn(note)));
    const mayExplain = (note: Field): boolean =>
      (isOfAnotherLibrary(note) || isOfAnotherCopy(note)) && mentions(note, field);
    if (!this.loose.some(mayExplain)) return false;
    return !copies.some(({ notes }) => notes.some((note) => mentions(note, field)));
  }

  private tieOf(field: Field, isOfHolding: boolean): Tie {
    const code = codeIn(field);
    if (field.tag === '361' && subfields(field, 'sy').length > 0) return this.byName(field, code);
    if (this.isOfTheOriginal(field)) return NO_TIE;
    const linked = this.by.link.under(linkIn(field));
    const isLinked = linked.length > 0 || isHoldingsRecord(this.context.record);
    const candidates = linked.length > 0 ? linked : this.inLibrary(code);
    const materials = materialsOf(field);
    const named = materials && this.byWords(materials, candidates);
    if (named) return { copies: [named] };
    if (isOfHolding && !materials && isLinked) return { copies: allIn(candidates) };
    const only = theOnly(firstTwoIn([candidates]));
    return only ? this.toOnlyCopy(field, only, isLinked) : this.toOnlySet(field, candidates);
  }

  private toOnlySet(field: Field, candidates: CopyChoice): Tie {
    const { record, profile } = this.context;
    if (describesSerial(record) || sizeOf(candidates) > MOST_VOLUMES) return NO_TIE;
    const all = allIn(candidates);
    const copies = volumesMeant(field, all, [...record.fields, ...this.ofHoldings], profile);
    // A volume that has a record of holdings to itself came by itself, and has its own notes there.
    const holdings = new Set(copies.map(({ members }) => members.at(-1)?.field));
    if (this.ofHoldings.length > 0 && holdings.size > 1) return NO_TIE;
    if (this.isOfALooseNote(field, copies)) return NO_TIE;
    const code = codeIn(field);
    return { copies, isInferred: !code || !sameLibrary(copies[0]?.library, code) };
  }

  private toOnlyCopy(field: Field, only: HeldCopy, isLinked: boolean): Tie {
    const code = codeIn(field);
    const materials = materialsOf(field);
    const cited = materials ?? (isLinked ? undefined : copyCitedIn(field));
    if (cited && this.isAnotherCopy(cited, only)) return NO_TIE;
    if (isOfOtherVolumes(field, only, this.context.profile)) return NO_TIE;
    if (!isLinked && this.isOfALooseNote(field, [only])) return NO_TIE;
    const isNamed = isLinked || (code && sameLibrary(only.library, code));
    return { copies: [only], isInferred: !isNamed };
  }

  /** Gives a note to its copies. `isOfHolding`: it holds for all the items of a holding, as a commitment does. */
  tie(field: Field, isOfHolding: boolean): Tie {
    const tie = this.tieOf(field, isOfHolding);
    if (tie.copies.length === 0) this.loose.push(field);
    const materials = isOfHoldings(field) ? materialsIn([field]) : [];
    for (const copy of tie.copies) {
      copy.notes.push(field);
      for (const words of materials) this.by.materials.add(words, copy);
    }
    return tie;
  }
}

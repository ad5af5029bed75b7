// A record's copies by what a note may call them, so that thousands are not searched for each note.

import type { HeldCopy } from '../copies.js';

/** The copies that are in any of some sets. */
export type CopyChoice = readonly ReadonlySet<HeldCopy>[];

type KeysOf = (copy: HeldCopy) => readonly string[];

/** The copies by one kind of key. It is built when it is first asked, and takes in later copies. */
export class CopyLookup {
  private readonly sets = new Map<string, Set<HeldCopy>>();
  private indexed = 0;
  private mostWords = 0;

  constructor(
    private readonly copies: readonly HeldCopy[],
    private readonly keysOf: KeysOf,
  ) {}

  add(key: string, copy: HeldCopy): void {
    const set = this.sets.get(key) ?? new Set();
    this.sets.set(key, set.add(copy));
    this.mostWords = Math.max(this.mostWords, key.split(' ').length);
  }

  private catchUp(): void {
    for (const copy of this.copies.slice(this.indexed))
      for (const key of this.keysOf(copy)) this.add(key, copy);
    this.indexed = this.copies.length;
  }

  under(...keys: readonly (string | undefined)[]): CopyChoice {
    this.catchUp();
    return keys.flatMap((key) => (key === undefined ? [] : (this.sets.get(key) ?? [])));
  }

  /** The copies whose key is some of a text's words, in a row. */
  within(text: string): CopyChoice {
    this.catchUp();
    const words = text.split(' ');
    return words.flatMap((_, start) => {
      const following = words.slice(start, start + this.mostWords);
      return this.under(...following.map((_, last) => following.slice(0, last + 1).join(' ')));
    });
  }
}

export function isInChoice(copy: HeldCopy, choice: CopyChoice): boolean {
  return choice.some((set) => set.has(copy));
}

export function allIn(choice: CopyChoice): HeldCopy[] {
  return choice.flatMap((set) => [...set]);
}

export function sizeOf(choice: CopyChoice): number {
  return choice.reduce((sum, { size }) => sum + size, 0);
}

/** Up to two of the copies that are in every choice and pass a test: enough to know none, one or several. */
export function firstTwoIn(
  choices: readonly CopyChoice[],
  test: (copy: HeldCopy) => boolean = () => true,
): HeldCopy[] {
  const [smallest = []] = choices.toSorted((a, b) => sizeOf(a) - sizeOf(b));
  const found = new Set<HeldCopy>();
  for (const set of smallest)
    for (const copy of set) {
      if (choices.every((choice) => isInChoice(copy, choice)) && test(copy)) found.add(copy);
      if (found.size === 2) return [...found];
    }
  return [...found];
}

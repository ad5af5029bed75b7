import { cached, once } from '../../base/collections.js';
import type { Wordings } from '../profiles/profiles.js';

/** Whether a text, reduced to its words, shows a sign. */
export type Signs = (sign: string) => Test;

type Test = (text: string) => boolean;

const ONLY_A_REFERENCE = /^\{\w+\}$/;
const REFERENCE = /\{([a-zA-Z]+)\}/g;

/** What any match of a pattern starts with: its text up to the first reference outside brackets. */
function openingOf(pattern: string): string {
  let depth = 0;
  let end: number | undefined;
  for (const { 0: token, index } of pattern.matchAll(/\\.|\[[^\]]*\]|\{[a-z]|[()|]/gi)) {
    if (token === '(' || token === ')') depth += token === '(' ? 1 : -1;
    else if (depth === 0 && token === '|') return '';
    else if (depth === 0 && token[0] === '{') end ??= index;
  }
  return pattern.slice(0, end ?? 0);
}

function patternsOf(wordings: Wordings, sign: string): readonly string[] {
  const patterns = wordings[sign];
  if (patterns) return patterns;
  throw new Error(`rules/spoliation.json uses the sign '${sign}' but does not define it`);
}

function expanded(wordings: Wordings, pattern: string): string {
  const written = pattern.replace(REFERENCE, (_, sign) =>
    expanded(wordings, patternsOf(wordings, sign).join('|')),
  );
  return `(?:${written})`;
}

function searchFor(wordings: Wordings, pattern: string, after = '(?![^ ])'): Test {
  const compiled = once(() => new RegExp(`(?<![^ ])${expanded(wordings, pattern)}${after}`));
  return (text) => compiled().test(text);
}

/**
 * With their references written out, the patterns take half a second to compile. So each waits
 * until a text holds its opening words.
 */
export function signsOf(wordings: Wordings): Signs {
  const refers = (pattern: string): boolean => pattern.search(REFERENCE) >= 0;
  const testOf = (pattern: string): Test => {
    if (ONLY_A_REFERENCE.test(pattern)) return signs(pattern.slice(1, -1));
    const opens = searchFor(wordings, openingOf(pattern), '');
    const matches = searchFor(wordings, pattern);
    return (text) => opens(text) && matches(text);
  };
  const signs: Signs = cached((sign) => {
    const patterns = patternsOf(wordings, sign);
    const simple = patterns.filter((pattern) => !refers(pattern));
    const tests = patterns.filter(refers).map(testOf);
    if (simple.length > 0) tests.unshift(searchFor(wordings, simple.join('|')));
    return (text) => tests.some((test) => test(text));
  });
  return signs;
}

/** Each phrase of a sign that a text holds, and where it starts. */
export type PhraseFinder = (text: string) => { phrase: string; at: number }[];

/** The patterns of a sign, with those that only refer to another replaced by that one's. */
function leavesOf(wordings: Wordings, sign: string): string[] {
  return patternsOf(wordings, sign).flatMap((pattern) =>
    ONLY_A_REFERENCE.test(pattern) ? leavesOf(wordings, pattern.slice(1, -1)) : pattern,
  );
}

export function phraseFinder(wordings: Wordings, sign: string): PhraseFinder {
  const compiled = once(() =>
    [...new Set(leavesOf(wordings, sign))].map(
      (pattern) => new RegExp(`(?<![^ ])${expanded(wordings, pattern)}(?![^ ])`, 'g'),
    ),
  );
  return (text) =>
    compiled().flatMap((pattern) =>
      Array.from(text.matchAll(pattern), ({ 0: phrase, index }) => ({ phrase, at: index })),
    );
}

/** The ranks of the words of a text that some phrase of a sign covers. */
export function knownRanks(words: readonly string[], findKnown: PhraseFinder): Set<number> {
  const text = words.join(' ');
  const ranks = new Set<number>();
  for (const { phrase, at } of findKnown(text)) {
    const first = text.slice(0, at).split(' ').length - 1;
    for (const offset of phrase.split(' ').keys()) ranks.add(first + offset);
  }
  return ranks;
}

/** V8 does not optimise an expression of more than 20,000 characters, which then runs twenty times slower. */
const LONGEST_EXPRESSION = 16_000;

/** For a sign that is asked of every note: as few expressions as will still run quickly. */
export function quickSearchFor(wordings: Wordings, sign: string): Test {
  const groups: string[][] = [];
  let room = 0;
  for (const pattern of new Set(leavesOf(wordings, sign))) {
    const { length } = expanded(wordings, pattern);
    if (length > room) {
      groups.push([]);
      room = LONGEST_EXPRESSION;
    }
    groups.at(-1)?.push(pattern);
    room -= length;
  }
  const tests = groups.map((patterns) => searchFor(wordings, patterns.join('|')));
  return (text) => tests.some((test) => test(text));
}

// Statistics need a long text. In a short one, the right character set gives the letters of one language.

import { once } from '../../base/collections.js';
import { readPackageFile } from '../../base/package-files.js';

interface AlphabetFile {
  readonly notWestern: string;
  readonly alphabets: Record<string, { letters: string; charsets: string[] }>;
}

const alphabetFile = once((): AlphabetFile => JSON.parse(readPackageFile('rules/alphabets.json')));

/** A catalogue has some foreign names. */
const LEAST_SHARE = 0.9;
const FEWEST_LETTERS = 3;
const NO_LETTER = /[\x00-\x7f\u00a0«»°\u2000-\u20ff]/g;

function shareIn(letters: string, text: string): number {
  const own = [...text.replace(NO_LETTER, '').toLowerCase()];
  if (own.length < FEWEST_LETTERS) return 0;
  return own.filter((letter) => letters.includes(letter)).length / own.length;
}

/** `western` is the text as Windows' Western set reads it. Of sets that fit alike, the first is taken. */
export function charsetByAlphabet(
  western: string,
  textIn: (charset: string) => string,
): string | undefined {
  const { notWestern, alphabets } = alphabetFile();
  if (!new RegExp(notWestern, 'u').test(western)) return undefined;
  const fits = Object.values(alphabets).flatMap(({ letters, charsets }) =>
    charsets.map((charset) => ({ charset, share: shareIn(letters, textIn(charset)) })),
  );
  const [best] = fits.sort((a, b) => b.share - a.share);
  return best && best.share >= LEAST_SHARE ? best.charset : undefined;
}

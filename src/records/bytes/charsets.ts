import { isUtf8 } from 'node:buffer';
import { createRequire } from 'node:module';
import iconv from 'iconv-lite';
import { once } from '../../base/collections.js';
import { EstampilleError } from '../../base/errors.js';
import { messages } from '../../base/messages/messages.js';
import { matchKey } from '../../base/text.js';
import { charsetByAlphabet } from './alphabets.js';
import { decodeIso5426 } from './iso5426.js';
import { decodeMarc8 } from './marc8.js';
import { faultsOf, occurrences, oddnessOf, strayAccents } from './oddness.js';

/** Bytes held one to a character, which lets patterns cut records before their encoding is known. */
export type Bytes = string;

const ISO_5426 = 'iso5426';
const MARC_8 = 'marc8';
const WINDOWS = 'windows1252';
const RECORD_CHARSETS: readonly string[] = [WINDOWS, ISO_5426];
export const MARC_21_CHARSETS: readonly string[] = [MARC_8, WINDOWS];
/** What spreadsheet programs save "CSV" in on Windows, the Mac and DOS. */
export const TABLE_CHARSETS: readonly string[] = [WINDOWS, 'macintosh', 'cp850'];

export function isKnownEncoding(name: string): boolean {
  return [ISO_5426, MARC_8].includes(matchKey(name)) || iconv.encodingExists(name);
}

export function checkedEncoding(name: string): string {
  if (isKnownEncoding(name)) return name;
  throw new EstampilleError('call', messages.inputFile.noSuchEncoding({ name }));
}

function decodeAs(bytes: Bytes, encoding: string): string {
  const name = matchKey(encoding);
  if (name === ISO_5426) return decodeIso5426(bytes);
  if (name === MARC_8) return decodeMarc8(bytes);
  // Files that claim Latin-1 use Windows' extra characters (œ, ’, €).
  const wider = name === 'iso88591' || name === 'latin1' ? WINDOWS : encoding;
  return iconv.decode(Buffer.from(bytes, 'latin1'), wider);
}

export interface Charsets {
  /** The user's word, which settles it. */
  readonly forced?: string | undefined;
  /** What the file says, or what its start shows. It is heeded only where the bytes are not UTF-8. */
  readonly declared?: string | undefined;
  /** What the start of the file is in. It decides for a record that has too few accents to tell. */
  readonly usual?: string | undefined;
}

export const UNKNOWN_ENCODING = new EstampilleError(
  'data',
  messages.inputFile.encodingNotRecognised,
);

const FIELD_END = '\x1e';
const HIGH_BYTE = /[\x80-\xff]/g;
/** A text is garbled past this weight of faults, in all and for each byte that is not ASCII. */
const GARBLED = 9;
const GARBLED_BY_BYTE = 0.5;
/** Of chardet's confidence, out of 100: the least for a guess, and its least lead on another. */
const LEAST_CONFIDENCE = 15;
const LEAST_LEAD = 1.15;
/** A text with less oddness than this, for each byte that is not ASCII, is Western. */
const WESTERN_ODDNESS_BY_BYTE = 0.25;
const USUAL_BONUS = 1.5;
const WESTERN = /^(iso-8859-1|windows-1252|ascii|utf|iso-2022)/i;

const chardet = once((): typeof import('chardet') => createRequire(import.meta.url)('chardet'));

/** UTF-8 with a damaged byte is still UTF-8. */
function isMostlyUtf8(utf8: string): boolean {
  return occurrences(utf8, /[^\x00-\x7f\ufffd]/g) >= occurrences(utf8, /\ufffd/g);
}

function isGarbled(text: string, bytes: Bytes): boolean {
  const faults = faultsOf(text);
  return (
    faults >= GARBLED &&
    faults > occurrences(bytes.slice(0, text.length), HIGH_BYTE) * GARBLED_BY_BYTE
  );
}

function flawsOf(text: string): number {
  return faultsOf(text) + strayAccents(text);
}

function likeliest(
  bytes: Bytes,
  candidates: readonly string[],
  usual?: string,
): { name: string; text: string } {
  const decodings = candidates.map((name) => {
    const text = decodeAs(bytes, name);
    // MARC-8 is what such a record declares, so it stands unless its accents make no sense.
    const oddness = candidates[0] === MARC_8 ? flawsOf(text) : oddnessOf(text);
    return {
      name,
      text,
      isBad: isGarbled(text, bytes),
      score: oddness - (name === usual ? USUAL_BONUS : 0),
    };
  });
  return decodings.reduce((best, one) => {
    if (one.isBad !== best.isBad) return one.isBad ? best : one;
    return one.score < best.score ? one : best;
  });
}

export function usualEncoding(bytes: Bytes): string | undefined {
  const isUtf8 = isMostlyUtf8(Buffer.from(bytes, 'latin1').toString('utf8'));
  return isUtf8 ? undefined : likeliest(bytes, RECORD_CHARSETS).name;
}

interface Guess {
  readonly name: string;
  readonly confidence: number;
  readonly text: string;
  readonly faults: number;
}

/** chardet's guesses, the likeliest first. */
function guessesAbout(sample: Bytes): Guess[] {
  return chardet()
    .analyse(Buffer.from(sample, 'latin1'))
    .filter(({ name }) => iconv.encodingExists(name))
    .flatMap(({ name, confidence }) =>
      // chardet names Windows' Central European set only if it sees a byte that ISO's lacks.
      [name, ...(name === 'ISO-8859-2' ? ['windows-1250'] : [])].map((one) => {
        const text = decodeAs(sample, one);
        return { name: one, confidence, text, faults: faultsOf(text) };
      }),
    )
    .sort((a, b) => b.confidence - a.confidence || a.faults - b.faults);
}

/** The character set of bytes that are neither UTF-8 nor Western, if an alphabet or chardet shows it. */
export function foreignEncoding(bytes: Bytes): string | undefined {
  const utf8 = Buffer.from(bytes, 'latin1').toString('utf8');
  if (isMostlyUtf8(utf8) || bytes.includes('\x1b')) return undefined;
  // Codes and markup would hide the language.
  const prose = bytes
    .split(/\x1f.|[\x00-\x1e]|\$\w|<[^<>]*>|[";]/)
    .filter((run) => /[\x80-\xff]/.test(run));
  const sample = prose.join(' ');
  const western = [ISO_5426, MARC_8, ...TABLE_CHARSETS].map((name) => decodeAs(sample, name));
  const rarest = Math.min(...western.map(oddnessOf));
  if (rarest < occurrences(sample, HIGH_BYTE) * WESTERN_ODDNESS_BY_BYTE) return undefined;
  // In ISO 2709, the accents of MARC-8 and ISO 5426 would pass for such letters.
  const makesSenseIn = (name: string): boolean => flawsOf(decodeAs(sample, name)) === 0;
  const mayBeAccents = bytes.includes(FIELD_END) && [ISO_5426, MARC_8].some(makesSenseIn);
  const byAlphabet =
    !mayBeAccents && charsetByAlphabet(decodeAs(sample, WINDOWS), (name) => decodeAs(sample, name));
  if (byAlphabet) return byAlphabet;
  const guesses = guessesAbout(sample);
  const [best] = guesses;
  if (!best || WESTERN.test(best.name) || best.confidence < LEAST_CONFIDENCE) return undefined;
  const rival = guesses.find(({ text, faults }) => text !== best.text && faults <= best.faults);
  const fewest = Math.min(...western.map(flawsOf));
  const isClear = best.confidence >= (rival?.confidence ?? 0) * LEAST_LEAD;
  return isClear && best.faults <= fewest && !isGarbled(best.text, sample) ? best.name : undefined;
}

/** Trusts the bytes: declared character sets are often wrong. */
export function decode(bytes: Bytes, charsets: Charsets, candidates = RECORD_CHARSETS): string {
  const mayEscape = (charsets.forced ? matchKey(charsets.forced) : candidates[0]) === MARC_8;
  if (!/[\x80-\xff]/.test(bytes))
    return mayEscape && /\x1b|&#x/.test(bytes) ? decodeMarc8(bytes) : bytes;
  if (charsets.forced) return decodeAs(bytes, charsets.forced);
  const buffer = Buffer.from(bytes, 'latin1');
  const utf8 = buffer.toString('utf8');
  if (isUtf8(buffer)) return utf8;
  if (charsets.declared) return decodeAs(bytes, charsets.declared);
  if (mayEscape && bytes.includes('\x1b')) return decodeMarc8(bytes);
  if (isMostlyUtf8(utf8)) return utf8;
  const { text } = likeliest(
    bytes,
    candidates,
    candidates === RECORD_CHARSETS ? charsets.usual : undefined,
  );
  if (!isGarbled(text, bytes)) return text;
  const foreign = foreignEncoding(bytes);
  if (foreign) return decodeAs(bytes, foreign);
  throw UNKNOWN_ENCODING;
}

const WINDOWS_BYTES = new Map(
  [...iconv.decode(Buffer.from(Array.from({ length: 32 }, (_, i) => 0x80 + i)), 'windows1252')].map(
    (character, offset) => [character, String.fromCharCode(0x80 + offset)],
  ),
);
WINDOWS_BYTES.delete('\ufffd');

const TAIL = `[\\x80-\\xbf${[...WINDOWS_BYTES.keys()].join('')}]`;
const TWICE_ENCODED = new RegExp(`[ÂÃÄÅÌÐÑÎÏØÙ×]${TAIL}|È[˜™š›\\x98-\\x9b]|[áâã-é]${TAIL}{2}`);

/** Undoes UTF-8 that was encoded twice ("Ã©"), where the whole value reads back as UTF-8. */
export function undoDoubleEncoding(value: string): string {
  if (!TWICE_ENCODED.test(value)) return value;
  const bytes = value.replace(/[^\x00-\xff]/g, (wide) => WINDOWS_BYTES.get(wide) ?? wide);
  if (/[^\x00-\xff]/.test(bytes)) return value;
  const buffer = Buffer.from(bytes, 'latin1');
  return isUtf8(buffer) ? buffer.toString('utf8') : value;
}

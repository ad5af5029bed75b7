// The volumes that a text names: "v.1-2, 4".

import { once } from '../../base/collections.js';
import { cataloguePattern } from '../statements/catalogue-words.js';

const patterns = once(() => {
  const ofVolumes = cataloguePattern('volumeWord').source;
  const ofParts = cataloguePattern('partWord').source;
  const volumeWord = `${ofVolumes}|${ofParts}`;
  const before = (words: string): RegExp =>
    new RegExp(String.raw`(?<!\p{L})(?:${words})\.? ?\d`, 'iu');
  const word = String.raw`(?<!\p{L})(?:${volumeWord})\.? ?`;
  const number = String.raw`\d{1,3}(?!\d)`;
  const to = `(?: ?[-–] ?| (?:${cataloguePattern('upTo').source}) )`;
  const and = `(?: ?[,&/+] ?|,? (?:${cataloguePattern('and').source}) )`;
  const numbering = `${word}${number}(?:(?:${to}|${and})(?:${word})?${number})*`;
  return {
    volume: before(ofVolumes),
    part: before(ofParts),
    numbering: new RegExp(numbering, 'iu'),
    span: new RegExp(`(${number})(?:${to}(?:${word})?(${number}))?`, 'giu'),
    label: new RegExp(`^${numbering}(?= ?:| (?:${cataloguePattern('bears').source}) )`, 'iu'),
    ending: new RegExp(String.raw`(?<=\d.* )(?:${volumeWord})\. ?${number}$`, 'iu'),
  };
});

/** "pt. 2" is not "v.2". */
export function countsParts(text: string): boolean {
  return patterns().part.test(text);
}

/** 1, 2 and 4 for "v.1-2, 4". For "v.2, pt.1", none: that is less than a volume. */
export function volumesIn(text: string): number[] {
  if (countsParts(text) && patterns().volume.test(text)) return [];
  const [numbering = ''] = patterns().numbering.exec(text) ?? [];
  return [...numbering.matchAll(patterns().span)].flatMap(([, first, last = first]) => {
    const length = Math.max(0, Number(last) - Number(first) + 1);
    return Array.from({ length }, (_, rank) => Number(first) + rank);
  });
}

export function withoutVolumes(text: string): string {
  return text.replace(patterns().numbering, ' ');
}

/** The "Vol. 2" of "Vol. 2: …" or "Vol. 2 has…", but not of "Vol. 2 wanting". */
export function openingVolumes(note: string): string {
  return patterns().label.exec(note)?.[0] ?? '';
}

/** The "v.2" of "PT2 .G6 v.2". In "Rés. V 12", the letter is a series'. */
export function closingVolume(shelfmark: string): string {
  return patterns().ending.exec(shelfmark)?.[0] ?? '';
}

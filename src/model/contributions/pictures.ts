// The addresses of the photographs that a dataset keeps.

import { type Term, textOf } from '../../rdf/terms.js';

export const PICTURE_SIZE_NAMES = ['small', 'medium', 'large'] as const;
export type PictureSize = (typeof PICTURE_SIZE_NAMES)[number];

/** The longest side of each, in pixels. */
export const PICTURE_SIZES: Readonly<Record<PictureSize, number>> = {
  small: 240,
  medium: 800,
  large: 2000,
};

export const PICTURE_PATH = /^picture\/([\da-f]+)(?:-(small|medium))?\.jpg$/;

/** The large one is the one in `est:markPicture`. */
export function picturePath(digest: string, size: PictureSize = 'large'): string {
  return `picture/${digest}${size === 'large' ? '' : `-${size}`}.jpg`;
}

/** Nothing for a picture on the web. */
export function digestOfPicture(picture: Term): string | undefined {
  return PICTURE_PATH.exec(textOf(picture))?.[1];
}

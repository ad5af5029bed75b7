// Takes a photograph into the dataset: the file as it was given, and the sizes that are served.

import { createHash } from 'node:crypto';
import { readFile, realpath, stat } from 'node:fs/promises';
import { resolve, sep } from 'node:path';
import { EstampilleError, fileFailure } from '../../../base/errors.js';
import { messages } from '../../../base/messages/messages.js';
import {
  PICTURE_SIZES,
  type PictureSize,
  picturePath,
} from '../../../model/contributions/pictures.js';
import { webAddress } from '../../../rdf/iri.js';
import type { Term } from '../../../rdf/terms.js';
import { MEGABYTE } from '../../../records/bytes/limits.js';
import type { Pictures } from '../../../store/contributed/pictures.js';
import { CellFault } from '../assessments/cell-fault.js';

const MOST_MEGABYTES = 30;
const MOST_MEGAPIXELS = 120;
const PIXELS_IN_A_MEGAPIXEL = 1_000_000;
const DIGEST_LENGTH = 24;
const JPEG_QUALITY = 82;

/** By how its file starts. Nothing else is shown to the decoder, which would also run SVG. */
const SIGNATURES: readonly (readonly [format: string, start: RegExp])[] = [
  ['jpg', /^\xff\xd8\xff/],
  ['png', /^\x89PNG/],
  ['gif', /^GIF8/],
  ['webp', /^RIFF.{4}WEBP/s],
  ['tif', /^(II\*\0|MM\0\*)/],
];
const HEIC = /^.{4}ftyp(hei|hev|mif|msf)/s;
const SIGNATURE_LENGTH = 16;

const WORDS = messages.contribute;

export class PictureNotFound extends CellFault {
  constructor(
    readonly file: string,
    folder: string,
  ) {
    super('markPicture', WORDS.pictureNotFound({ file, folder }));
  }
}

/** A table must not reach files outside its own folder. */
async function bytesOf(file: string, folder: string | undefined): Promise<Buffer> {
  if (folder === undefined) throw new EstampilleError('data', WORDS.pictureNeedsFolder({ file }));
  const path = await realpath(resolve(folder, file.replaceAll('\\', '/'))).catch(() => undefined);
  const stats = path === undefined ? undefined : await stat(path);
  if (!path || !stats?.isFile()) throw new PictureNotFound(file, folder);
  const within = await realpath(folder);
  if (!path.startsWith(within.endsWith(sep) ? within : within + sep))
    throw new EstampilleError('data', WORDS.pictureOutside({ file }));
  if (stats.size > MOST_MEGABYTES * MEGABYTE)
    throw new EstampilleError('data', WORDS.pictureTooHeavy({ file, most: MOST_MEGABYTES }));
  return readFile(path).catch((error: unknown) => {
    throw fileFailure(path, error);
  });
}

function pictureFormatOf(bytes: Buffer, file: string): string {
  const start = bytes.toString('latin1', 0, SIGNATURE_LENGTH);
  const [format] = SIGNATURES.find(([, pattern]) => pattern.test(start)) ?? [];
  if (format) return format;
  throw new EstampilleError(
    'data',
    HEIC.test(start) ? WORDS.pictureIsHeic({ file }) : WORDS.notAPicture({ file }),
  );
}

/** Upright, and with no metadata, which sharp leaves out unless it is asked for. */
async function sizesOf(bytes: Buffer, file: string): Promise<[PictureSize, Buffer][]> {
  const { default: sharp } = await import('sharp');
  const damaged = (): never => {
    throw new EstampilleError('data', WORDS.notAPicture({ file }));
  };
  const { width, height } = await sharp(bytes, { limitInputPixels: false })
    .metadata()
    .catch(damaged);
  if (width * height > MOST_MEGAPIXELS * PIXELS_IN_A_MEGAPIXEL)
    throw new EstampilleError('data', WORDS.pictureTooLarge({ file, most: MOST_MEGAPIXELS }));
  const resized = (source: Buffer, size: PictureSize): Promise<Buffer> =>
    sharp(source, { failOn: 'truncated' })
      .rotate()
      .resize(PICTURE_SIZES[size], PICTURE_SIZES[size], { fit: 'inside', withoutEnlargement: true })
      .flatten({ background: 'white' })
      .jpeg({ quality: JPEG_QUALITY })
      .toBuffer()
      .catch(damaged);
  const large = await resized(bytes, 'large');
  const [medium, small] = await Promise.all([resized(large, 'medium'), resized(large, 'small')]);
  return [
    ['large', large],
    ['medium', medium],
    ['small', small],
  ];
}

/** The address of a picture on the web, or that at which a file will be served. */
export async function pictureNamed(
  text: string,
  folder: string | undefined,
  pictures: Pictures,
): Promise<Term> {
  const address = /^https?:/i.test(text) ? webAddress(text) : undefined;
  if (address) return address;
  const bytes = await bytesOf(text, folder);
  const format = pictureFormatOf(bytes, text);
  const digest = createHash('sha256').update(bytes).digest('hex').slice(0, DIGEST_LENGTH);
  if (!pictures.has(digest)) {
    for (const [size, resized] of await sizesOf(bytes, text))
      pictures.add(digest, size, { format: 'jpg', bytes: resized });
    pictures.add(digest, 'original', { format, bytes });
  }
  return `<${picturePath(digest)}>`;
}

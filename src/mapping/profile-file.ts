import { basename } from 'node:path';
import { z } from 'zod';
import { fold, nearest } from '../base/text.js';
import { ELEMENT_NAMES, type ElementName, isEditionElement } from '../model/elements.js';
import { readJsonFile } from '../records/bytes/json-file.js';
import { PROFILE_NAMES, type ProfileFile, STRUCTURES } from './profiles/profiles.js';
import { signNames } from './spoliation/rule-file.js';

const copyElements: readonly string[] = ELEMENT_NAMES.filter((name) => !isEditionElement(name));

const tag = z.string().regex(/^[0-9A-Z]{3}$/, 'a tag is three digits or capitals');
const code = z
  .string()
  .regex(/^[0-9a-zA-Z](:\w+)?$/, 'a subfield code is one letter or digit, with no $');
const codes = z.string().regex(/^[0-9a-zA-Z]+$/, 'give subfield codes with no $, as in "cb"');
const source = z.string().regex(/^[0-9A-Z]{3}\$\w$/, 'give a tag and a subfield, as in "852$j"');
const element = z.custom<ElementName | null>(
  (name) => name === null || copyElements.includes(String(name)),
  {
    error: ({ input }) => {
      const near = nearest(String(input), copyElements);
      return `'${input}' is not an element of a copy; ${near ? `did you mean '${near}'?` : 'see docs/mapping.md'}`;
    },
  },
);

function isPattern(text: string): boolean {
  try {
    return Boolean(new RegExp(text));
  } catch {
    return false;
  }
}

const sign = z.custom<string>((name) => signNames().includes(String(name)), {
  error: ({ input }) => {
    const near = nearest(String(input), signNames());
    return `'${input}' is not a sign of rules/spoliation.json${near ? `; did you mean '${near}'?` : ''}`;
  },
});

const wording = z.string().refine((text) => fold(text) !== '', 'give a word or a phrase');

const pattern = z.string().refine(isPattern, 'not a regular expression');
const ofAField = {
  tag: tag.optional(),
  indicators: z.string().length(2).optional(),
  codes: codes.optional(),
  without: codes.optional(),
  values: z.record(code, pattern).optional(),
  never: pattern.optional(),
};
const copyField = z.strictObject({
  library: codes.optional(),
  number: code.optional(),
  isBranch: z.boolean().optional(),
  branch: codes.optional(),
  link: codes.optional(),
  isItem: z.boolean().optional(),
  needs: code.optional(),
  place: codes.optional(),
  when: z.strictObject(ofAField).optional(),
  keepsUnknown: z.boolean().optional(),
});

const schema = z.strictObject({
  name: z.string().min(1).optional(),
  description: z.string().optional(),
  extends: z.enum(['standard', ...PROFILE_NAMES]).optional(),
  detect: z
    .array(
      z.strictObject({
        ...ofAField,
        pattern: pattern.optional(),
        lacks: z.array(tag).optional(),
        beside: z.strictObject(ofAField).optional(),
        sudoc: z.boolean().optional(),
      }),
    )
    .optional(),
  fields: z.record(tag, z.record(code, element)).optional(),
  structures: z.record(tag, z.enum(STRUCTURES).nullable()).optional(),
  copyFields: z.record(tag, copyField.nullable()).optional(),
  cases: z.array(z.strictObject({ ...ofAField, fields: z.record(code, element) })).optional(),
  joins: z
    .record(source, z.string().regex(/^\w+$|^\w(\|\w)+$/, 'give codes, as in "gjl" or "n|c"'))
    .optional(),
  values: z
    .record(source, z.record(z.string(), z.string().nullable().or(z.literal(false))))
    .optional(),
  statusWords: z.array(source).optional(),
  columns: z.record(tag, code).optional(),
  patterns: z.record(source, pattern).optional(),
  moves: z.array(z.strictObject({ ...ofAField, from: code, to: code })).optional(),
  splits: z.record(tag, codes).optional(),
  spans: z.record(tag, code).optional(),
  ranges: z
    .record(source, z.strictObject({ start: codes, end: codes, next: code, open: code }))
    .optional(),
  copyRecords: z.boolean().optional(),
  shelfmarkFrom: z.array(z.string().regex(/^\w{3}\$\w+$/)).optional(),
  forms: z.record(source, pattern).optional(),
  keyedOnly: z.array(tag).optional(),
  complete: z.array(tag).optional(),
  once: z.record(tag, codes).optional(),
  mandatory: z.record(tag, codes).optional(),
  sudocRules: z.boolean().optional(),
  spoliation: z.record(sign, z.array(wording)).optional(),
});

export async function readProfileFile(path: string): Promise<ProfileFile> {
  const profile = await readJsonFile(path, schema);
  return { ...profile, name: profile.name ?? basename(path, '.json') };
}

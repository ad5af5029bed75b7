// Aleph's sequential text: on each line the record's number, a tag with its indicators, an alphabet and the field.

import { messages } from '../../base/messages/messages.js';
import { type Bytes, type Charsets, decode } from '../bytes/charsets.js';
import { cleanIndicators, finishRecord } from './finish-record.js';
import { addControlField, emptyRecord, type Parsed, type Subfield, unreadable } from './record.js';
import type { Cut, Cuts, Syntax } from './syntax.js';

/** Nine digits, or a catalogue's own number that a script put in their place. */
const KEY = '[\\w-]{0,12}\\d{7,20}';
const LINE = new RegExp(`^(${KEY}) (\\w{3})(..) [A-Z](?: (.*))?$`);
const NUMBER = new RegExp(`^(?:\\xef\\xbb\\xbf)?(${KEY}) `);
const FIRST_LINE = new RegExp(`^\\s*${KEY} \\w{3}.. [A-Z] `);
const DELIMITER = '$$';

/** A record ends where the number changes. */
function cut(bytes: Bytes, atEnd: boolean): Cuts {
  const cuts: Cut[] = [];
  let start = 0;
  let current: string | undefined;
  for (const { 0: line, index } of bytes.matchAll(/[^\r\n]+/g)) {
    const number = NUMBER.exec(line)?.[1];
    if (!number || number === current) continue;
    if (current) {
      cuts.push({ start, end: index });
      start = index;
    }
    current = number;
  }
  if (!atEnd) return { cuts, consumed: start };
  if (current) cuts.push({ start, end: bytes.length });
  return { cuts, consumed: bytes.length };
}

function subfieldsOf(text: string): Subfield[] {
  const [before = '', ...pieces] = text.split(DELIMITER);
  const subfields = pieces.map((piece) => ({ code: piece.charAt(0), value: piece.slice(1) }));
  return before.trim() ? [{ code: '?', value: before }, ...subfields] : subfields;
}

function parse(bytes: Bytes, charsets: Charsets): Parsed {
  const record = emptyRecord();
  const lines = decode(bytes.replace(/^\xef\xbb\xbf/, ''), charsets).split(/[\r\n]+/);
  let systemNumber = '';
  for (const [index, line] of lines.entries()) {
    if (!line.trim()) continue;
    const [, number, tag = '', indicators = '', text = ''] = LINE.exec(line) ?? [];
    if (!number) return unreadable(messages.marcSyntax.notAField({ line: index + 1 }));
    systemNumber = number;
    // A caret stands for a blank in the fields of fixed length.
    if (tag === 'LDR') record.leader = text.replaceAll('^', ' ');
    else if (tag.startsWith('00') && !text.startsWith(DELIMITER))
      addControlField(record, tag, text.replaceAll('^', ' '));
    // FMT repeats what the leader says.
    else if (tag !== 'FMT')
      record.fields.push({
        tag,
        indicators: cleanIndicators(indicators),
        subfields: subfieldsOf(text),
      });
  }
  if (!record.controls['001']) addControlField(record, '001', systemNumber);
  return finishRecord(record, []);
}

export const alephSequential: Syntax = {
  recognises: (head) => FIRST_LINE.test(head),
  cutter: () => cut,
  boundary: new RegExp(`\\n(?=${KEY} (?:FMT|LDR))`),
  marks: /\n|\$\$/g,
  parse,
};

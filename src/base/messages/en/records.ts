/** Those in lower case follow the name of the file, or the position of the record. */
export const inputFile = {
  unknownFormat: `its format is not recognised; give UNIMARC or MARC 21 (ISO 2709, XML, JSON or
    text) or a register (CSV, XLSX or ODS)`,
  empty: 'the file is empty',
  htmlPage: 'this is an HTML page, probably a server’s error message; download the records again',
  oldOfficeFile: 'this is an old or password-protected Office file; save it as XLSX, ODS or CSV',
  noSuchEncoding: `Unknown encoding '{name}'. Use utf-8, iso5426, marc8, windows-1252 or another
    usual name.`,
  encodingNotRecognised: `its character set was not recognised, and its text would be garbled; name
    it with --encoding, as in --encoding windows-1251`,
  emptyFolder: '{path}: the folder holds no file.',
  expandsTooMuch: `it expands over the limit of {ratio} times; if it is a catalogue, unpack it
    first`,
  damagedGzip: 'the gzip data is damaged or truncated; download it again',
} as const;

export const tableFile = {
  tooLarge: 'it is not MARC, and is over the limit of {megabytes} MB for a spreadsheet; split it',
  notAWorkbook: 'it cannot be read as a workbook ({cause}); save it again as XLSX, ODS or CSV',
  unclosedQuote: 'a quotation mark is never closed; close it or remove it',
  tooManyCells: 'it is over the limit of {lines} lines or {cells} cells; split it',
  /** The name of a sheet of the template. */
  valuesSheet: 'Allowed values',
} as const;

export const marcRecord = {
  atByte: 'record {number}, byte {offset}',
  atLine: 'record {number}, line {line}',
  tooLarge: 'the record is over the limit of {megabytes} MB; split it',
  isPica: 'this is PICA+, which is not read; ask the server for the schema unimarc or marcxml',
  tooManyFields: 'the record has over {fields} fields or {subfields} subfields; split it',
  noFields: 'the record has no fields',
} as const;

/** What was mended in a record that could still be read. */
export const marcRepair = {
  oddSubfieldCode: "{tag} has a subfield whose code is '{code}'; correct the code",
  undecodedBytes: '{subfield} holds bytes that are no character; check it, or give --encoding',
  wrongLengths: 'the lengths in its directory are wrong; the fields were read by their terminators',
  textWithoutCode: '{tag} has text in no subfield, which is kept and not read',
  noIndicators: '{tag} lacks indicators',
  strayDelimiter: '{subfield} held a stray subfield delimiter, which was removed',
  wrappedLine: 'a line with no tag was read as the rest of {tag}',
  controlCharacters: 'control characters were removed from it',
  bareAmpersand: 'a bare & was read as text',
} as const;

/** Why a record could not be read. */
export const marcSyntax = {
  wrongDirectory: 'its directory does not match its fields; export the record again',
  truncatedRecord: 'the record is truncated; export or download it again',
  notAField: 'its line {line} is not a field; write it as "200 1#$aTitle"',
  truncatedJson: 'the JSON stops half way; export or download it again',
  malformedJson: 'its JSON is malformed or truncated; export the record again',
  notMarcJson: 'this JSON is not a MARC-in-JSON record, which has a "fields" array',
  truncatedXml: 'the XML stops half way; export or download it again',
  diagnostic: "the server sent a diagnostic in place of a record ('{text}'); ask for it again",
  notMarcxml: `this record is not MARCXML; ask the server for the schema unimarc, marcxchange or
    marcxml`,
  malformedXml: 'its XML is malformed ({fault}); export the record again',
  emptyRecord: `The server sent the record {identifier} with nothing in it. Tell its
    keeper.`,
} as const;

export const settingsFile = {
  notJson: '{path}: not valid JSON ({cause}). Check the commas and the quotes.',
  notJsonAtLine: '{path}, line {line}: not valid JSON ({cause}). Check the commas and the quotes.',
} as const;

/** The causes that other messages cite. */
export const fileFault = {
  expandsTooMuch: 'it expands to over the limit of {megabytes} MB',
  tooManyCells: 'it has over the limit of {most} cells',
  noWorkbook: 'it is a ZIP archive that holds no workbook',
  untaggedDatafield: 'a datafield has no tag',
  untaggedField: 'a field has no tag',
  tooDeep: 'nested over {most} levels deep',
} as const;

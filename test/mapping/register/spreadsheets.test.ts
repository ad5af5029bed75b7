import { zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { headerOf } from '../../../src/export/template.js';
import { elementForHeader } from '../../../src/mapping/register/columns/named-elements.js';
import { ELEMENT_NAMES } from '../../../src/model/elements.js';
import {
  cli,
  fileOf,
  findings,
  inputOf,
  itWith,
  linesOf,
  mapped,
  rulesOf,
  shared,
} from '../../support/index.js';

const ROWS = [
  ['Cote', 'Titre', 'Date d’entrée'],
  ['0457', 'Été ; hiver', '14/06/1951'],
  ['B 2', 'Über Münzen', '1950'],
];
const csv = (separator, rows = ROWS) =>
  `${rows.map((row) => row.map((cell) => (cell.includes(separator) ? `"${cell}"` : cell)).join(separator)).join('\r\n')}\r\n`;
const zip = (files) =>
  Buffer.from(
    zipSync(
      Object.fromEntries(Object.entries(files).map(([name, text]) => [name, Buffer.from(text)])),
    ),
  );
const options = { library: '991012101' };

const inline = (text) => `<c t="inlineStr"><is><t>${text}</t></is></c>`;
const sheet = (...rows) =>
  `<worksheet><sheetData>${rows.map((cells) => `<row>${cells.join('')}</row>`).join('')}</sheetData></worksheet>`;
// As Excel keeps them: 0457 is a number with the format 0000, and 14 June 1951 is day 18793.
const XLSX = zip({
  'xl/workbook.xml':
    '<workbook xmlns:r="r"><sheets><sheet name="Caisse 1" r:id="a"/><sheet name="Caisse 2" r:id="b"/></sheets></workbook>',
  'xl/_rels/workbook.xml.rels':
    '<Relationships><Relationship Id="a" Target="worksheets/1.xml"/><Relationship Id="b" Target="/xl/worksheets/2.xml"/></Relationships>',
  'xl/sharedStrings.xml': '<sst><si><r><t>Été ; </t></r><r><t>hiver</t></r></si></sst>',
  'xl/styles.xml':
    '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="0000"/></numFmts><cellXfs><xf ' +
    'numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="14"/></cellXfs></styleSheet>',
  'xl/worksheets/1.xml': sheet([inline('Livres reçus')], [], ROWS[0].map(inline), [
    '<c s="1"><v>457</v></c>',
    '<c t="s"><v>0</v></c>',
    '<c s="2"><v>18793</v></c>',
  ]),
  'xl/worksheets/2.xml': sheet(ROWS[0].map(inline), [
    inline('B 2'),
    inline('Über Münzen'),
    '<c><v>1950</v></c>',
  ]),
});
const cell = (text, attributes = '') =>
  `<table:table-cell ${attributes}><text:p>${text}</text:p></table:table-cell>`;
const ODS = zip({
  mimetype: 'application/vnd.oasis.opendocument.spreadsheet',
  'content.xml': `<office:document-content><table:table table:name="Feuille1">${[
    ROWS[0].map((text) => cell(text)),
    [
      cell('0457'),
      cell('Été ;<text:s/>hiver'),
      cell('14/06/51', 'office:value-type="date" office:date-value="1951-06-14"'),
    ],
    ROWS[2].map((text) => cell(text)),
  ]
    .map(
      (cells) =>
        `<table:table-row>${cells.join('')}<table:table-cell table:number-columns-repeated="16000"/></table:table-row>`,
    )
    .join(
      '',
    )}<table:table-row table:number-rows-repeated="1048000"><table:table-cell/></table:table-row></table:table></office:document-content>`,
});

describe('a register', () => {
  it('keeps leading zeros, and reads dates day first', async () => {
    const { at, copy } = await mapped(csv(';'), options);
    expect(at(copy('0457'), 'est:entryDate')).toEqual(['1951-06-14']);
    expect(at(copy('0457'), 'rdai:P40049', 'rdam:P30156')).toEqual(['Été ; hiver']);
  });

  it.each(
    Object.entries({
      'with commas': csv(','),
      'with tabs, in UTF-16': iconv.encode(csv('\t'), 'utf16-le', { addBOM: true }),
      'in Windows-1252': iconv.encode(csv(';'), 'win1252'),
      'under a title and empty rows': `Livres reçus;;\n;;\n${csv(';')};;\n`,
      'with English headers': csv(',', [['SHELFMARK', 'Title', 'Date of entry'], ...ROWS.slice(1)]),
      'with other spellings of dates': csv(';').replace('14/06/1951', '14 juin 1951'),
      'sorted otherwise': csv(';', [ROWS[0], ROWS[2], ROWS[1]]),
      'as XLSX with two sheets': XLSX,
      'as ODS': ODS,
    }),
  )('gives the same triples %s', async (_, content) => {
    expect(await linesOf(Buffer.from(content), options)).toEqual(await linesOf(csv(';'), options));
  });

  it('keeps a row’s IRI when a space becomes a no-break space', async () => {
    const [plain, typeset] = await Promise.all(
      [csv(';'), csv(';').replace('B 2', 'B\u00a02')].map((text) => mapped(text, options)),
    );
    expect(typeset.copies).toEqual(plain.copies);
  });

  it.each(['60882104', '060 882 104', '60882104.0'])(
    'reads %s as the RCR that a spreadsheet spoiled',
    async (code) => {
      const { at, copy } = await mapped(`Titre;Bibliothèque\nA;${code}\n`);
      expect(at(copy(), 'rdai:P40020', 'rdaa:P50383')).toEqual(['060882104']);
    },
  );

  it('keeps only the year of a date that could be either way round', async () => {
    const text = 'Title,Acquisition date\nA,03/04/1951\n';
    const { at, copy } = await mapped(text, options);
    expect(at(copy(), 'est:entryDate')).toEqual(['1951']);
    expect(await rulesOf(text, options)).toEqual(['ambiguous-date']);
  });

  it('reports an unknown column and keeps it for staff, until --column names it', async () => {
    const text = 'Titre;Caisse\nA;quatorze\n';
    expect(await rulesOf(text, options)).toEqual(['unknown-column']);
    expect((await linesOf(text)).join()).toContain('quatorze');
    expect((await linesOf(text, { audience: 'research' })).join()).not.toContain('quatorze');
    expect(
      (await linesOf(text, { audience: 'public', columns: { Caisse: 'note' } })).join(),
    ).toContain('P40028> "quatorze"');
  });

  it('locates a finding by sheet, row and column', async () => {
    expect(
      await findings(
        inputOf('Titre;Disponibilité\nA;disponible\n\nB;dispnible\n', 'liste.csv'),
        options,
      ),
    ).toMatchObject([
      {
        sheet: 'liste.csv',
        row: 4,
        column: 'Disponibilité',
        value: 'dispnible',
        suggestion: 'disponible',
      },
    ]);
  });

  it('refuses a mistyped --set before it reads a row', async () => {
    await expect(linesOf(csv(';'), { set: { spoliation: 'spolated' } })).rejects.toThrow(
      /not one of: spoliated/,
    );
  });

  itWith('shared')('of the worked case has four copies', async () => {
    const { at, copy, copies } = await mapped(shared('cases/register.csv'), {
      set: { spoliation: 'spoliated', ownerIdentification: 'undetermined' },
    });
    expect(
      copies.map((one) =>
        [...at(one, 'est:spoliationStatus'), ...at(one, 'est:ownerIdentification')].join(),
      ),
    ).toEqual(Array(4).fill('est:Spoliated,est:OwnerUndetermined'));
    expect(
      copies.flatMap((one) => at(one, 'rdai:P40049', 'dct:creator', 'rdaa:P50385')).sort(),
    ).toEqual(['Lenoir', 'Müller']);
    expect(at(copy('0457'), 'rdai:P40019', 'rdaa:P50385')).toEqual([
      'Cercle de lecture de Valbrune',
    ]);
  });
});

describe('the template', () => {
  it.each(['en', 'fr'])('has a header in %s that is recognised for every element', (language) => {
    expect(ELEMENT_NAMES.map((element) => elementForHeader(headerOf(element, language)))).toEqual(
      ELEMENT_NAMES,
    );
  });

  it('is a workbook that reads as an empty register', async () => {
    const { bytes } = await cli(['template', '--lang', 'fr']);
    expect(bytes.toString('latin1', 0, 2)).toBe('PK');
    expect(await findings(fileOf(bytes))).toEqual([]);
  });
});

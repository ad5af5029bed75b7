import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { serve } from '../../../src/index.js';
import { namesInNote } from '../../../src/mapping/spoliation/noted-names.js';
import { readNote } from '../../../src/mapping/spoliation/notes.js';
import { explanationOf, ruleFile } from '../../../src/mapping/spoliation/rule-file.js';
import { statusFrom } from '../../../src/mapping/spoliation/spoliation.js';
import { historicalBodies } from '../../../src/model/historical-bodies.js';
import { readCsv } from '../../../src/records/tables/csv.js';
import { AS_BROWSER, get } from '../../support/http.js';
import {
  converted,
  imported,
  inputOf,
  itWith,
  mapped,
  record,
  shared,
  using,
  values,
} from '../../support/index.js';

const verdictOf = (note) => {
  const verdicts = readNote(note);
  return (
    statusFrom(verdicts)?.slice('est:'.length) ??
    (verdicts.some(({ kind }) => kind === 'lead') ? 'lead' : 'none')
  );
};
const tsv = (path) =>
  readFileSync(path, 'utf8')
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split('\t'));

// Invented notes, model-labelled.
it.each(
  Object.entries({
    Spoliated: [
      'Confiscated by the Gestapo on May 9, 1938.',
      'In der NS-Zeit entzogen.',
      'Loge zur aufgehenden Sonne ; Autogramm ; NS-Raubgut',
      'Spolié en 1941. Restitué à la Pologne en 1946.',
      'NS-Raubgut. An Frankreich restituiert.',
      'Restitué en 1935 à son propriétaire. Saisi par l’ERR en 1942.',
      'Seized by the Gestapo in 1938; returned to the Gestapo in 1941.',
      'Seized by the Nazis in 1940; returned to New York in 1948.',
      'Sichergestellt durch Einsatzstab RR Riga',
    ],
    Restituted: [
      'Confiscated by the Nazis, 1938; restituted to Odile Varnel, May 1947',
      'NS-verfolgungsbedingt entzogen. Rückgabe an die Erbengemeinschaft 2015.',
      'Spolié en 1942. La ville restitue le livre aux héritiers en 2020.',
      'NS-Raubgut; Restitutionsexemplar',
    ],
    PossiblySpoliated: [
      'Zrabowane przez Niemców w 1940 r.',
      'JCR label',
      'O.A.D. stamp on the flyleaf',
      'ERR 6462',
      'Numéro MNR 32',
      'Passé par Tanzenberg',
      'Acquis en 1942 pour le musée de Linz',
      'It may have been confiscated by the Gestapo.',
      'Es könnte 1938 beschlagnahmt worden sein.',
      'Provenienzampel: orange',
      'Seized by the Gestapo in 1938, the story goes.',
      'The shelf beside it was confiscated by the Gestapo in 1938.',
      'Seized by the Nazis in 1940. Another volume was returned to the heirs in 2011.',
      'NS-Raubgut (Prüffall)',
      'Varnhold ; NS-Raubgut ; wohl aus seinem Besitz',
      'Stolen by the Nazis. Allegedly.',
      'Looted by the Nazis (Disproved).',
      'Don de Paul Varnel, spolié en 1942.',
      'Spolié en 1941 de son appartement, il garda ce livre.',
      'Confisqué à la Gestapo en 1944.',
      'Looted by the Nazis in 1941. Vol. 2 returned to the heirs in 2019.',
      'Wohl 1942 bei der Auflösung des 1890 gegründeten Vereins beschlagnahmt.',
    ],
    lead: [
      'Stempel der Büchersortierungsstelle.',
      'Provenance inconnue entre 1933 et 1945',
      'Acheté aux Domaines',
      'Beutegut',
      'Plundered from the palace of a prince.',
      'Ouvrage confisqué.',
      'Seized by Soviet troops in 1945.',
      'Buried in 1940 to keep it from being seized by the Nazis.',
      'Stolen from Odile Varnel (1870-1942).',
      'JCR lacking',
      '1942 vom Finanzamt Lindach überwiesen.',
      'Verdacht auf NS-Raubgut. Die Prüfung ergab: unbedenklich.',
    ],
    none: [
      'Errata: see ERR p. 12',
      'ERR. p. 4',
      'Initials JCR on the binding',
      'Bookplate of the JCR library, Lindach College',
      'Offenbach, Jacques : Orphée',
      'Restitution; Bodenreform',
      'Geschenk von Hans Raub, 1938.',
      'Pris en charge par la bibliothèque en 1942.',
      'Probably plundered in the siege, when the town fell in 1631.',
      'O. Varnel, Livres pillés sous l’Occupation, Lyon, 2011, p. 4.',
      'Shown with “Nazi Looting in Europe”.',
      'Stempel der Hohen Schule Lindach, 1702.',
      'Confiscated from the Jesuit college in 1773.',
      'Gift of Paul Brisach, 1942. Whereabouts of vol. 2 unknown.',
    ],
  }).flatMap(([reading, notes]) => notes.map((note) => [note, reading])),
)('"%s" gives %s', (note, reading) => {
  expect(verdictOf(note)).toBe(reading);
});

it('each rule has a name of its own and says what it does in both languages', () => {
  const { rules, otherEvidence } = ruleFile();
  const names = [...rules.map(({ name }) => name), ...Object.keys(otherEvidence)];
  expect(names.filter((name, rank) => names.indexOf(name) !== rank)).toEqual([]);
  expect(
    names.filter(
      (name) => !explanationOf(name).en || explanationOf(name).en === explanationOf(name).fr,
    ),
  ).toEqual([]);
});

it('each body is known by its own name, and has a source', () => {
  const named = historicalBodies().filter(({ id }) => !['dealers', 'ratibor'].includes(id));
  expect(
    named
      .filter(
        (body) =>
          !readNote(`Provenance : ${body.name}`).some(({ bodies }) => bodies.includes(body)),
      )
      .map(({ id }) => id),
  ).toEqual([]);
  expect(historicalBodies().filter(({ source }) => !URL.canParse(source))).toEqual([]);
});

it('a body that evidence names has a page, with what its mark means and its copies', async () => {
  const server = await serve({ files: [inputOf(record('317 ##@$aOAD stamp'))], port: 0 });
  const [copy, body] = await Promise.all(
    ['item/991012101/910000018', 'agent/history/offenbach'].map((path) =>
      get(server.url + path, AS_BROWSER),
    ),
  );
  await server.close();
  expect(copy.text).toMatch(/A depot or a body.*agent\/history\/offenbach.*recovery-mark/);
  expect(body.text).toMatch(/sorted looted books there.*1 copy/s);
});

it.each([
  ['Stamp of Mendel Varnhold, Kaunas', 'Mendel Varnhold'],
  ["Ex-libris manuscrit d'Aubin de Ferrasse.", 'Aubin de Ferrasse'],
  ['Vorbesitz: Varnhold, Ilse; Exlibris', 'Varnhold, Ilse'],
  [
    'Owner stamp: fly, t.p. = Dr. I. Varnhold Wilno ; fly Heb = Chaim ben Moshe',
    'I. Varnhold|Chaim ben Moshe',
  ],
  ['Stamp: tp = Ilse Varnhold Buchhandlung Lindach', 'Ilse Varnhold'],
  ['Ayant appartenu à l’historien Marc Varnel.', 'Marc Varnel'],
  ['Odile Varnel, Paris (armorial bookplate)', 'Odile Varnel'],
  ['Bookplates of Odile Varnel and E. D. Lindqvist', 'Odile Varnel'],
  ['Bookplate of Sigvard and Torhild Varnel', 'Sigvard and Torhild Varnel'],
  ['Bookplate of Odile Lind Varnel', 'Odile Lind Varnel'],
  ['Ex-libris de Marc Aubin Ferrasse sur le contreplat', 'Marc Aubin Ferrasse'],
  ['Vorbesitzer: Magister Ortwin Lind Varnhold (1490)', 'Ortwin Lind Varnhold'],
  ['Stempel der Stadtbibliothek Lindach auf Bl. 1', 'Stadtbibliothek Lindach'],
  ['Bookplate "Ex libris Petri Orvaldi Varnelli"', 'Petri Orvaldi Varnelli'],
  ['Stamp: fly = Chaim Yehuda Varnhold AB"D Lindach', 'Chaim Yehuda Varnhold'],
  ['Varnel, Odile Lind, 1870-1942 (autograph, 1917)', 'Varnel, Odile Lind'],
  ['Varnel, O. (bookplate)', 'Varnel, O.'],
  ['Varnel, Wien (bookplate)', ''],
  ['This copy has Odile Lind Varnel’s armorial bookplate', 'Odile Lind Varnel'],
  ['Author’s inscription: For Odile Varnel, with love', 'Odile Varnel'],
  ['Tampon de M. Marc Varnel, Orvaux', 'Marc Varnel'],
  ['Presented by Odile Varnel March 1884', 'Odile Varnel'],
  ['Cachet : « Don de Marc Varnel »', 'Marc Varnel'],
  ['Reliure moderne (tampon Marc Varnel relieur)', ''],
  ['Besitzvermerk: "Pertinet Fratrib[us] in Lindach"', ''],
  ['Bequest of Marc Varnel (book label). Item Seven in the volume', 'Marc Varnel'],
  ['Owner stamp: tp = Marc Varnel | Buchbinder | Lindach', 'Marc Varnel'],
  ['Ex-libris de Jean Marie Le Varnel.', 'Jean Marie Le Varnel'],
  ['Vorbesitz: Karl Friedrich Graf von Lindach.', 'Karl Friedrich Graf von Lindach'],
  ['Exlibris von Emil Lind für Max Varnel.', 'Max Varnel'],
  ['Ex-libris Art Nouveau', ''],
  ['From the library of José Varnel y Lind.', 'José Varnel y Lind'],
  ['Provient de la bibliothèque de Marc Varnel d’Orvaux.', 'Marc Varnel d’Orvaux'],
  ['Exlibris Fritz Varnel Vorderspiegel.', 'Fritz Varnel'],
  ['Not the bookplate of Odile Varnel', ''],
  ['N’a jamais appartenu à Marc Varnel', ''],
  ['Stamp of Otto Varnel Bookseller', 'Otto Varnel'],
  ['Gift of Odile Lind. Bound in calf', 'Odile Lind'],
  ['Bought with funds donated by Paul Brisach. Gift of Odile Lind', 'Odile Lind'],
  ['Bookplate of Joh. Casp. Varnhold', 'Joh. Casp. Varnhold'],
  ['Bought from Thomas Varnel of Lindach, 1879', 'Thomas Varnel'],
  ['Belonged to John of Lindach', 'John of Lindach'],
  ['The ex libris of St Orvaux Abbey on fol. 1', 'St Orvaux Abbey'],
  ['Inscription: "Liber Sancte Marie in Lindach"', ''],
  ['Stamp: "Sichergestellt durch Einsatzstab RR Riga"', ''],
  ['Stamp: "Biblio. D. Gemeinde Lindach"', ''],
  ['OAD stamp: Offenbach Archival Depot', ''],
  ['Runder Stempel auf dem Vorsatz', ''],
  ['Cachet illisible. Reliure de Bozerian', ''],
  ['JCR bookplate: Jewish Cultural Reconstruction, Inc.', ''],
])('"%s" names "%s"', (note, names) => {
  expect(
    namesInNote(note)
      .map(({ name }) => name)
      .join('|'),
  ).toBe(names);
});

it.each([
  ['Owner stamp: t.p. 2x, fly, Ilse Varnhold, Kaunas, verso last p.', ['Ilse Varnhold, Kaunas']],
  [
    'Stamp: tp round = Dr. I. Varnhold Wilno [Poland]; fly Heb = Chaim Ettlach',
    ['Chaim Ettlach', 'Dr. I. Varnhold Wilno'],
  ],
  ['Owner stamp: recto flyleaf 2X, p. XI, verso last p.', []],
  ['Owner stamp: should be Varnhold, same size', []],
  [
    'JCR bookplate; OAD stamp on the flyleaf',
    ['Jewish Cultural Reconstruction', 'Offenbach Archival Depot'],
  ],
  ['No JCR bookplate', []],
  ['Spolié en 1941. Ne porte pas le cachet de l’Offenbach Archival Depot. No JCR bookplate.', []],
  ['Pas de cachet « Karl Varnel ».', []],
  ['Stamp: "Ilse Varnhold," tp; "Loge Lindach," fly', ['Ilse Varnhold', 'Loge Lindach']],
])('"%s" has the marks %j', async (note, wordings) => {
  const { at, copy } = await mapped(record(`317 ##@$a${note}`));
  expect(at(copy(), 'est:mark', 'est:markWording').sort()).toEqual(wordings);
});

describe('everyone who had the book', () => {
  const ask = async (source, work, options = {}, audience = 'public') =>
    using((await imported(source, options)).db, audience, work);
  const roles = (name) => async (dataset) => [
    values(await dataset.query('former-owner', { params: { name } }), 'role').join(),
    values(await dataset.match([name]), 'reason').join(),
  ];

  it.each([
    [record('702 #1@$aVarnel$bOdile$4753'), 'seller', 'same name, as a seller'],
    [record('702 #1@$aVarnel$bOdile$4320'), 'donor', 'same name, as a donor'],
    [record('702 #1@$aVarnel$bOdile$4065'), '', ''],
    [record('317 ##@$aCachet d’Odile Varnel, Orvaux'), 'read-from-a-note', 'same name, in a note'],
    [
      '001 FRBNF399999980000002\n200 1#$aT\n702 #1$aVarnel$bOdile$4390\n',
      'formerOwner | tied-to-no-copy',
      'same name, as a former owner, tied to no copy',
    ],
  ])('is found with the role (%#)', async (source, role, reason) => {
    expect(await ask(source, roles('Varnel, Odile'), { library: 'L1' })).toEqual([role, reason]);
  });

  it('a name from a note is no former owner, and keeps the note’s audience', async () => {
    const source = record('317 ##@$aCachet d’Odile Varnel');
    const audiences = { 317: 'staff' };
    expect(await converted(source)).not.toContain('P40019');
    expect(await ask(source, roles('Varnel, Odile'), { audiences })).toEqual(['', '']);
    expect((await ask(source, roles('Varnel, Odile'), { audiences }, 'staff'))[0]).toBe(
      'read-from-a-note',
    );
  });

  it('a body that annotates takes a broader element than a person', async () => {
    const { at, copy } = await mapped(record('712 02@$aCouvent$4020', '702 #1@$aLunel$4020'));
    expect([
      at(copy(), 'rdai:P40015', 'rdfs:label'),
      at(copy(), 'rdai:P40093', 'rdfs:label'),
    ]).toEqual([['Lunel'], ['Couvent']]);
  });

  it('a repeated $6 links an owner to each event', async () => {
    const { at, copy } = await mapped(
      record('621 ##@$6b01$aFrance', '621 ##@$6b02$aItalie', '702 #1@$6b01$6b02$aLunel$4390'),
    );
    expect(at(copy(), 'est:provenanceEvent', 'est:agent', 'rdfs:label')).toEqual([
      'Lunel',
      'Lunel',
    ]);
  });

  it.each([
    [
      'one $5',
      '001 R1\n200 1#$aUn\n317 ##$5X:R 1$aSpolié en 1941\n481 #1$0R2$5X:R 1\n\n001 R2\n200 1#$aDeux\n316 ##$5X:R 1$aVeau\n',
      1,
    ],
    [
      'two EPNs',
      `${record('317 ##@$aSpolié en 1941', '481 #1@$0900000023')}\n001 900000023\n200 1#$aDeux\n930 ##$5991012101:910000026$aA 1$ju\n`,
      0,
    ],
  ])('a copy bound with a looted one is a lead, under %s', async (_, source, links) => {
    const leads = await ask(source, (dataset) => dataset.query('research-leads'));
    expect([values(leads, 'title'), values(leads, 'reasons')]).toEqual([
      ['Deux'],
      ['bound-with-looted'],
    ]);
    expect((await converted(source)).match(/P40032/g) ?? []).toHaveLength(links);
  });
});

itWith('shared')('each note of the worked cases is read rightly', () => {
  const wrong = tsv(shared('cases/research/notes.tsv')).filter(
    ([right, , note]) => !right.split('|').includes(verdictOf(note)),
  );
  expect(wrong).toEqual([]);
});

const ALLOWED = {
  'not restituted': /Spoliated|lead/,
  'not spoliated': /^(Possibly|Restituted)/,
  'no firm claim': /^(Possibly|lead|none)/,
  'restituted or possible': /^(Restituted|Possibly)/,
  'possible or spoliated': /Spoliated/,
  'nothing or lead': /none|lead/,
  nothing: /none/,
  restituted: /Restituted/,
  spoliated: /^Spoliated/,
  possible: /Possibly/,
  lead: /lead/,
};

itWith('shared')('no note of the cases on reading gets more than it says', () => {
  const wrong = tsv(shared('cases/reading/notes.tsv')).filter(
    ([right, , note]) => !ALLOWED[right].test(verdictOf(note)),
  );
  expect(wrong).toEqual([]);
});

itWith('shared')('the real marks that were set aside give the figure of the docs', () => {
  const isAside = (text) => createHash('sha256').update(text).digest()[0] % 2 === 1;
  const register = readFileSync(shared('corpus/research/penn-looted-books.csv'), 'utf8');
  const marks = readCsv(register, '', { isHeader: (cell) => cell === 'Evidence' })
    .rows.map(({ cells }) => cells[2] ?? '')
    .filter((text) => isAside(text) && /\b(JCR|OAD)\b/.test(text));
  const flagged = marks.filter((text) => verdictOf(text) !== 'none');
  expect(readFileSync('docs/spoliation.md', 'utf8')).toContain(
    `is flagged | ${flagged.length} of ${marks.length} |`,
  );
});

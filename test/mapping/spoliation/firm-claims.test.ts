import { describe, expect, it } from 'vitest';
import { mapped, record } from '../../support/index.js';

// These notes, names and cells are invented.
async function statusOf(source) {
  const { at, copy } = await mapped(source, { library: 'XxU' });
  return at(copy(), 'est:spoliationStatus').join().replace('est:', '') || 'none';
}
const ofNote = (note) => statusOf(record(`317 ##@$a${note}`));
const of361 = (rest) =>
  statusOf(
    `LDR 00000nam a2200000 i 4500\n001 1\n245 10$aAtlas\n361 1#$aVarnel, Otto$fNS-Raubgut${rest}\n852 ##$aXxU$hA 1\n`,
  );
const ofCells = (looted, returned = '') =>
  statusOf(`Titre;Spolié;Restitué le\nAtlas;${looted};${returned}\n`);

describe('a return closes a case', () => {
  it.each([
    'Spolié en 1941, restitué à Mme Varnel le 3 mai 2019.',
    'Seized by the Gestapo in 1938. Returned to Otto Varnel in 1949.',
    'Spolié en 1941 et restitué en 2020 sur recommandation de la CIVS.',
    'NS-Raubgut. Restituiert am 14.03.2018 an die Erben nach Otto Varnel.',
    'NS-Raubgut. Am 12.03.2015 an die Erben zurückgegeben.',
  ])('where its clause says nothing else: %s', async (note) =>
    expect(await ofNote(note)).toBe('Restituted'),
  );

  it.each([
    ['a blank form', 'Spolié en 1941. Restitué le : ../../....'],
    ['a blank form', 'NS-Raubgut. Restituiert:'],
    ['an answer of no', 'Looted by the Nazis in 1940. Restituted to heirs: N'],
    ['a date to come', 'Spolié en 1941. Restitué en 2090.'],
    [
      'a return before a second seizure',
      '1933 beschlagnahmt, 1934 restituiert, 1938 von der Gestapo beschlagnahmt.',
    ],
    ['another thing', 'Seized by the Gestapo in 1938. Bookplate returned to the family in 2019.'],
    ['the original of a copy', 'Microfilm. Original spolié en 1940, restitué en 1994.'],
    ['an agency', 'Spolié en 1941, restitué aux Domaines en 1950.'],
    ['a department', 'Looted by the Nazis in 1940. Returned to Special Collections in 2019.'],
    ['a shelf', 'NS-Raubgut. 2019 an das Magazin zurückgegeben.'],
    ['a loan', 'Spolié en 1941. Prêté en 2017, restitué en 2018.'],
    ['a return by the heirs', 'Seized by the Gestapo in 1938. Returned by the heirs in 2019.'],
  ])('but not %s: %s', async (_, note) => expect(await ofNote(note)).toMatch(/Spoliated$/));

  it('in a 361, unless a remark qualifies it', async () => {
    const remarks = ['', '$zgeplant', '$zErben werden gesucht', '$z1946 an den Staat'];
    const statuses = await Promise.all(remarks.map((remark) => of361(`$fRestitution${remark}`)));
    expect(statuses.map((status) => status === 'Restituted')).toEqual([true, false, false, false]);
    expect(statuses).not.toContain('none');
  });

  it('in a register, unless it was to a state', async () => {
    expect(await ofCells('oui', '1946')).toBe('Restituted');
    expect(await ofCells('oui', '1946 (à l’État)')).toBe('Spoliated');
    expect(await ofCells('restitué à la France en 1946')).toBe('Spoliated');
  });
});

describe('a looting is not stated', () => {
  it.each(['Spolié en 1941 : non.', 'Von der Gestapo beschlagnahmt: nein.'])(
    'by a form that answers no: %s',
    async (note) => expect(await ofNote(note)).toBe('none'),
  );

  it.each([
    ['a blank form', 'NS-Raubgut: -'],
    ['an unknown aside', 'Spolié en 1941 (tradition orale).'],
    ['an unknown aside', 'Spolié en 1941 : confusion avec un homonyme.'],
    ['what a claimant holds', 'Spolié en 1941, comme le soutient le petit-fils.'],
    ['a condition', 'Spolié en 1941 si le cachet est bien le sien.'],
    ['what may be said of the owner', 'Ex-libris de Marc Varnel, spolié en 1940.'],
    ['what may be said of the owner', 'Bookplate of Otto Varnel (seized by the Gestapo in 1942).'],
    ['a remark that undoes the mark', 'Confiscated by the Gestapo in 1938. Stamp is a forgery.'],
    ['a taking from the regime', '1945 aus dem Besitz der Gestapo beschlagnahmt.'],
    ['a year and a far place', 'Looted in Manila in 1942.'],
  ])('by %s: %s', async (_, note) => expect(await ofNote(note)).toBe('PossiblySpoliated'));

  it.each(['ja (Bodenreform)', 'oui (1792)', 'yes, unlikely', 'ja, wohl', 'oui (erreur)'])(
    'by a cell that says "%s"',
    async (cell) => expect(await ofCells(cell)).toBe('PossiblySpoliated'),
  );

  it.each([
    'Ex-libris de Marc Varnel, exemplaire spolié en 1940.',
    'Spolié en 1941 (caisse 12).',
    'Document spolié pendant la Seconde Guerre mondiale (fonds Varnel).',
    'Bei diesem Exemplar handelt es sich um NS-Raubgut.',
    'Confiscated by the Gestapo in 1938. Stamp of Otto Varnel on the title page.',
  ])('but is by "%s"', async (note) => expect(await ofNote(note)).toBe('Spoliated'));
});

it('a 361’s own term stands beside a remark in prose', async () =>
  expect(await of361('$z1938 beschlagnahmt (Akte im Landesarchiv)')).toBe('Spoliated'));

it.each([
  'Owner murdered at Auschwitz.',
  'From the Vilna ghetto.',
  'Provient de la loge de Valbrune, dissoute en août 1940.',
  'Vom Eigentümer vor der Deportation abgeliefert.',
])('"%s" is a lead', async (note) => {
  const { at, copy } = await mapped(record(`317 ##@$a${note}`));
  expect(at(copy(), 'est:researchLead', 'est:evidenceText')).toEqual([note]);
});

it.each([
  ['Spolié en 1940.', ['1940']],
  ['Spolié après 1940 par les nazis.', []],
])('"%s" dates a step: %j', async (note, dates) => {
  const { at, copy } = await mapped(record(`317 ##@$a${note}`));
  expect(at(copy(), 'est:historyStep', 'est:stepDate')).toEqual(dates);
});

it('a return that may have been made is said beside the status', async () => {
  const { at, copy } = await mapped(record('317 ##@$aSpolié en 1941, peut-être restitué en 1947.'));
  expect(at(copy(), 'est:returnMentioned')).toEqual(['true']);
});

describe('the circumstances of a taking', () => {
  it.each([
    ['another copy', 'Ex. 2 spolié en 1941.'],
    ['another library’s copy', 'Exemplaire de la BnF spolié en 1940.'],
    ['some books of a lot', 'Provient d’un ensemble qui compte des livres spoliés en 1940.'],
    ['a town abroad, before the war', 'Spolié en 1936 à Valdemoro.'],
    ['a town that was never occupied', 'Spolié à Shanghai en 1942.'],
    ['another taker', 'Spolié en 1942 par son neveu.'],
    ['the end of the war', 'Looted in Berlin in May 1945.'],
    ['a German “von” that may mean “from”', '1945 von der NSDAP beschlagnahmt.'],
  ])('leave it only possible if they point to %s', async (_, note) =>
    expect(await ofNote(note)).toBe('PossiblySpoliated'),
  );

  it.each([
    'Spolié à Valbrune en 1942.',
    'Spolié à Francfort en 1938.',
    'Spolié entre 1933 et 1945.',
    'Spolié en 1941 par les Allemands.',
    'Spolié en 1941, retrouvé en 1990 à Moscou.',
    'Looted by the Nazis in 1945.',
    'Ex. 2 : spolié en 1941.',
  ])('leave it firm if they fit: %s', async (note) => expect(await ofNote(note)).toBe('Spoliated'));

  it.each([
    'Spolié en 1941, transmis à ses héritiers en 2024.',
    'Spolié en 1941, repris par la famille en 1948.',
  ])('include a return in other words: %s', async (note) =>
    expect(await ofNote(note)).toBe('PossiblySpoliated'),
  );

  it.each([
    'Geschenk der Arbeitsstelle NS-Raubgut, 2015.',
    'Don de l’Association des familles spoliées sous l’Occupation, 1998.',
    'Replacement for copy looted by the Nazis in 1940.',
    'NS-Raubgut: N',
    'Saisi par Err, Jean.',
  ])('are not those of a namesake or a blank: %s', async (note) =>
    expect(await ofNote(note)).toBe('none'),
  );
});

describe('what else leaves a case only possible', () => {
  it.each([
    'Don de Marc Varnel en 1925. Bibliothèque spoliée en 1942.',
    'Bookplate of Otto Varnel. Library confiscated by the Gestapo in 1938.',
    'Exlibris Otto Varnel. Bibliothek 1939 von der Gestapo beschlagnahmt.',
    'Provient de la bibliothèque de Marc Varnel, en partie spoliée en 1942.',
    'Titre saisi par la Gestapo en 1941.',
    'Spolié en 1942, sauf erreur.',
    'Spolié en 1941. Les preuves manquent.',
    'Spolié en 1941, comme le soutient un voisin.',
    'Spolié en 1941, le libraire Varnel a racheté ce volume en 1952.',
    'Spolié en 1941, l’exemplaire d’origine a été remplacé par celui-ci.',
    'NS-Raubgut. 1947 an Bad Lindach zurückgegeben.',
    'Spolié en 1941. Rendu à Marc Varnel, relieur, en 1987.',
    'Spolié en 1942, restitué en 2017 et redonné à la bibliothèque par les héritiers.',
  ])('%s', async (note) => expect(await ofNote(note)).toBe('PossiblySpoliated'));

  it('an edition that is later than the period', async () => {
    const ofYear = (year) => statusOf(record(`214 #0$aParis$d${year}`, '317 ##@$aSpolié en 1941.'));
    expect([await ofYear(1939), await ofYear(1950)]).toEqual(['Spoliated', 'PossiblySpoliated']);
  });
});

it.each(['NS-Raubgut. Erben nicht ermittelt.', 'NS-Raubgut, Restitution in Vorbereitung.'])(
  'an open case leaves the looting firm: %s',
  async (note) => expect(await ofNote(note)).toBe('Spoliated'),
);

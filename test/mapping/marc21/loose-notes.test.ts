import { expect, it } from 'vitest';
import { converted, findings, imported, mapped, rulesOf, using } from '../../support/index.js';
import { plainRows } from '../../support/questions.js';

// These records are invented.
const book = (...lines) =>
  `LDR 00000nam a2200000 i 4500\n001 1\n245 10$aAtlas.\n${lines.join('\n')}\n852 ##$aXxU$hA 1\n`;
const owner = (more = '') => `700 1#$aVarnel, Ada,$eformer owner.${more}`;

it.each([
  ['names another copy', ['561 ##$3Copy 2$aBookplate of A. Varnel.$5XxU', owner('$5XxU')], 0],
  ['comes after it', [owner('$5XxU'), '590 ##$aCopy 2: bookplate of A. Varnel.'], 0],
  ['is another library’s', ['561 ##$aBookplate of A. Varnel.$5YyU', owner()], 0],
  ['is another’s, and the name ours', ['561 ##$aStamp of Varnel.$5YyU', owner('$5XxU')], 1],
  ['is of a unit of our library', ['561 ##$aBookplate of A. Varnel.$5XxU-RB', owner()], 1],
  ['has it as a plain word', ['563 ##$3Copy 2$aBound in varnel calf.', owner()], 1],
  ['is a namesake’s', ['561 ##$3Copy 2$aBookplate of John Varnel.', owner()], 1],
  ['is about someone else', ['561 ##$3Copy 2$aBookplate of Brisach.', owner('$5XxU')], 1],
  [
    'has a twin on our copy',
    ['561 ##$3Copy 2$aStamp of Varnel.', '561 ##$3Copy 1$aStamp of Varnel.', owner()],
    1,
  ],
])('a name whose note %s', async (_, lines, owners) => {
  const { copy, at } = await mapped(book(...lines));
  expect(at(copy(), 'rdai:P40019')).toHaveLength(owners);
});

it('a note that is tied to no copy says whose it is, apart from other libraries’', async () => {
  const { db } = await imported(
    book(
      '561 ##$aLooted by the Nazis in 1940.$5DLC',
      '561 ##$aLooted by the Gestapo in 1941.$5YyU',
    ),
  );
  const rows = plainRows(await using(db, 'public', (data) => data.query('spoliation-unattached')));
  expect(rows).toMatchObject([
    { citedLibrary: 'DLC', evidence: 'Looted by the Nazis in 1940.' },
    { citedLibrary: 'YyU', evidence: 'Looted by the Gestapo in 1941.' },
  ]);
});

it.each([
  ['a barcode', '561 ##$aStamp.$531234000000131', {}],
  ['a private note’s library', '561 0#$aStamp.$5YyU', {}],
  ['a hidden library', '561 ##$aStamp.$5YyU', { library: 'staff' }],
])('%s in such a note’s $5 is not published', async (_, note, audiences) => {
  const output = await converted(book(note), { audience: 'public', audiences });
  expect(output).not.toMatch(/YyU|3123400/);
});

it('a $5 that may be a unit of our library is asked about once, and tied on the user’s word', async () => {
  const source = book('561 ##$aStamp of Varnel.$5XxU-RB');
  expect(await rulesOf(source)).toEqual(['library-not-known']);
  const notesWith = async (library) => {
    const { copy, at } = await mapped(source, { library });
    return at(copy(), 'rdai:P40026');
  };
  expect(await notesWith('XxU')).toEqual([]);
  expect(await notesWith('XxU-RB')).toEqual(['Stamp of Varnel.']);
});

it.each([
  ['561 ##$aOrvaux Library copy: stamp of Varnel.', 'Orvaux Library copy'],
  ['590 ##$aOrvaux copy has the stamp of Varnel.', 'Orvaux copy'],
  ['590 ##$aOrvaux copy has the stamp of Varnel.$5XxU', undefined],
  ['590 ##$aThis copy has the stamp of Varnel.', undefined],
  ['590 ##$aPresentation copy from the author.', undefined],
])('%s asks whether %s is ours', async (note, copy) => {
  const warnings = (await findings(book(note))).filter(({ severity }) => severity === 'warning');
  expect(warnings.map(({ message }) => /“(.*)”/.exec(message)[1])).toEqual(copy ? [copy] : []);
});

it('a note on the original is not about a reproduction', async () => {
  const notesOf = async (...lines) => {
    const { copy, at } = await mapped(book(...lines, '561 ##$3Original$aStamp of Varnel.'));
    return at(copy(), 'rdai:P40026');
  };
  expect(await notesOf('533 ##$aMicrofilm.')).toEqual([]);
  expect(await notesOf('533 ##$aElectronic reproduction.$5YyU')).toHaveLength(1);
});

it('790 and 791 name former owners', async () => {
  const { copy, at } = await mapped(
    book('790 1#$aVarnel, Ada,$eformer owner.$5XxU', '791 2#$aOrvaux Club,$eformer owner.'),
  );
  expect(at(copy(), 'rdai:P40019', 'rdf:type').sort()).toEqual(['rdac:C10004', 'rdac:C10005']);
});

it.each([
  ['500 ##$aOur copy has stamp of the Offenbach Archival Depot.', true],
  ['591 ##$aBookplate of Jewish Cultural Reconstruction.', true],
  ['693 24$aOffenbach Archival Depot$xStamp.', true],
  ['500 ##$aA history of the Offenbach Archival Depot.', false],
])('%s, which no rule reads, is reported as looting: %s', async (field, isTold) =>
  expect((await rulesOf(book(field))).includes('looting-not-read')).toBe(isTold),
);

it.each(['heir', 'claimant'])('a name with the role %s is for staff', async (role) => {
  const source = book(`790 1#$aBrisach, Ruth,$e${role}.$5XxU`);
  expect(await converted(source, { audience: 'public' })).not.toContain('Brisach');
  expect(await converted(source, { audience: 'staff' })).toContain('Brisach');
});

it('a name with our $5 stays ours, though its note could be any library’s', async () => {
  const { copies, at } = await mapped(
    book('561 ##$aStamp of Varnel.', owner('$5XxU'), '852 ##$aYyU$hZ 1'),
  );
  expect(copies.flatMap((copy) => at(copy, 'rdai:P40019'))).toHaveLength(1);
});

it.each([
  ['981 1#$aVarnel, Ada$4fmo$5XxU', ['rdac:C10004']],
  ['982 2#$aOrvaux Club$4fmo$6dřív. majitel$5XxU', ['rdac:C10005']],
  ['692 14$aVarnel, Ada,$eformer owner.', ['rdac:C10004']],
  ['981 1#$aVarnel, Ada$4fmo$5YyU', []],
  ['981 1#$aVarnel, Ada$5XxU', []],
  ['690 #4$aBookplates$eformer owner', []],
  ['900 1#$aVarnell, A.$bVarnel, Ada$eformer owner', []],
  [`${owner()}\n950 ##$aVarnel, Ada,$4fmo`, ['rdac:C10004']],
])('the local field in %j gives the former owners %j', async (field, types) => {
  const { copy, at } = await mapped(book(field));
  expect(at(copy(), 'rdai:P40019', 'rdf:type')).toEqual(types);
});

it('a $5 that cites a shelfmark is not offered as our code', async () => {
  const source = book(owner('$5Exemplar Orvaux; Raa 11')).replace('$aXxU', '$bMAIN');
  expect(await rulesOf(source)).toEqual(['tied-to-no-copy']);
});

it.each([
  [['541 0#$aBrisach, Ruth$cGift', '790 0#$aBrisach, Ruth,$edonor.'], false],
  [['990 1#$aBrisach, Ruth,$eformer owner.$xDo not display'], false],
  [['541 0#$aKraus$cPurchase', '790 0#$aBrisach, Ruth,$eformer owner.'], true],
])('the local name in %j is public: %s', async (lines, isPublic) => {
  const seenBy = async (audience) =>
    (await converted(book(...lines), { audience })).includes('Brisach');
  expect([await seenBy('public'), await seenBy('staff')]).toEqual([isPublic, true]);
});

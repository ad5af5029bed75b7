import { describe, expect, it } from 'vitest';
import { mapped, rulesOf } from '../support/index.js';

// These records are invented.
const STAMP = 'Stamp of Varnel.';

/** The last digit of the barcode of each copy that has a value. */
async function copiesWith(property, source) {
  const { copies, at } = await mapped(source, { audience: 'staff' });
  const having = copies.filter((copy) => at(copy, property).length > 0);
  return having
    .map((copy) => at(copy, 'est:barcode')[0].at(-1))
    .sort()
    .join('');
}
const noted = (source) => copiesWith('rdai:P40026', source);
const owned = (source) => copiesWith('rdai:P40019', source);

describe('in MARC 21', () => {
  const book = (lines, items = ['$3v.1', '$3v.2', '$3v.3'], level = 'm') =>
    [
      `LDR 00000na${level} a2200000 i 4500\n001 1\n245 10$aAtlas.`,
      ...lines,
      '852 ##$aXxU$hG1 .A1',
      ...items.map((item, rank) => `876 ##$p3123400000000${rank + 1}${item}`),
    ].join('\n');
  const OWNER = '700 1#$aVarnel, Ada,$eformer owner.$5XxU';

  it.each([
    [`$a${STAMP}$5XxU`, '123'],
    [`$a${STAMP}`, '123'],
    [`$a${STAMP}$5YyU`, ''],
    [`$3v.1-2$a${STAMP}`, '12'],
    [`$3Vols. 1 and 3:$a${STAMP}`, '13'],
    [`$3G1 .A1$a${STAMP}`, '123'],
    [`$3Copy 1$a${STAMP}`, '123'],
    [`$3Copy 2$a${STAMP}`, ''],
    [`$3All volumes$a${STAMP}`, '123'],
    [`$3Portfolio$a${STAMP}`, ''],
    [`$3v.7$a${STAMP}`, ''],
    ['$aVol. 2 has the stamp of Varnel.', '2'],
    ['$aStamp of Varnel in each volume.', '123'],
    ['$aStamp of Varnel in v. 2.', ''],
    ['$aStamp of Varnel in the first volume.', ''],
    ['$aVol. 1 has the stamp of Varnel, v. 2 that of Brisach.', ''],
    ['$aStamp of Varnel, as in copy 2.', ''],
    ['$aVols. 1 to 3: stamp of Varnel.', '123'],
    ['$aBand 2 u. 3: Stempel Varnel.', '23'],
    ['$aVol. 2 wanting; the others have the stamp of Varnel.', ''],
    ['$aVol. 2 has no stamp, the rest that of Varnel.', ''],
    ['$aPt. 2: stamp of Varnel.', ''],
    [`$3v.2, pt.1$a${STAMP}`, ''],
    ['$aVol. 1 has a stamp. All volumes seized in 1938.', ''],
    ['$aBook 2: stamp of Varnel.', ''],
    ['$aTafelband mit Stempel Varnel.', ''],
    ['$aStamp of Varnel in each volume except the third.', ''],
    ['$aProvenance: seized from M. V. Varnel on 12 March 1938.', '123'],
  ])('561 %s goes to the volumes %j', async (note, volumes) =>
    expect(await noted(book([`561 ##${note}`]))).toBe(volumes),
  );

  it.each([
    ['two sets', ['$3v.1', '$3v.2', '$3v.1', '$3v.2']],
    ['a volume of each of two sets', ['$3v.1$t1', '$3v.2$t2']],
    ['an item that is no volume', ['$3v.1', '']],
    ['years', ['$31938', '$31939']],
    ['volumes with their years', ['$3v.1 (1930)', '$3v.2 (1958)']],
    ['two volumes of a collection', ['$3v.12', '$3v.47']],
    ['volumes with notes of their own', ['$3v.1', '$3v.2$zBought 1995']],
  ])('a note goes to none of %s', async (_, items) =>
    expect(await noted(book([`561 ##$a${STAMP}$5XxU`], items))).toBe(''),
  );

  it.each([
    ['Vols. 1-3', '123', 2],
    ['Vol. 1', '', 0],
  ])(
    'a note on %s and a later one go to the same volumes, or to none',
    async (label, volumes, count) => {
      const source = book([`561 ##$a${label}: ${STAMP}`, '561 ##$aRestituted in 2019.']);
      expect(await noted(source)).toBe(volumes);
      const { copies, at } = await mapped(source);
      expect(at(copies[0], 'rdai:P40026')).toHaveLength(count);
    },
  );

  it('a 361 that cites the shelfmark of a set goes to its volumes', async () => {
    const source = book(['361 1#$5XxU$s8° Hist. 45$aVarnel, Ada']).replace('G1 .A1', '8° Hist. 45');
    expect(await owned(source)).toBe('123');
    expect(await owned(source.replace('$5XxU', '$5YyU'))).toBe('');
  });

  it('a volume with a record of holdings to itself does not take the book’s note', async () => {
    const holding = (n) =>
      `\n\nLDR 00000nv  a2200000 i 4500\n001 h${n}\n004 1\n852 ##$aXxU$hG1 .A1\n876 ##$p3123400000000${n}$3v.${n}`;
    const [head] = book([`561 ##$a${STAMP}`]).split('\n852');
    expect(await noted(head + holding(1) + holding(2))).toBe('');
  });

  it('the number of a series in a shelfmark is not that of the work’s volume', async () => {
    const source = book([`561 ##$3v.1$a${STAMP}`], ['']).replace('G1 .A1', 'PA25 .H3 v.17');
    expect(await noted(source)).toBe('1');
  });

  it.each([
    ['$aXxU$hG1 .A1', '12'],
    ['$aYyU$hG1 .A1', ''],
    ['$aXxU$hG9 .Z9', ''],
  ])('beside a second volume in %s, a note goes to the volumes %j', async (place, volumes) => {
    const [head] = book([`561 ##$a${STAMP}`]).split('\n852');
    const second = `852 ##${place}$3v.2$p31234000000002`;
    expect(await noted(`${head}\n852 ##$aXxU$hG1 .A1$3v.1$p31234000000001\n${second}`)).toBe(
      volumes,
    );
  });

  it('a note goes to no volume of a serial', async () =>
    expect(await noted(book([`561 ##$a${STAMP}$5XxU`], undefined, 's'))).toBe(''));

  it('a note that names one of two sets goes to its volumes', async () => {
    const items = ['$3v.1$t1', '$3v.2$t1', '$3v.1$t2', '$3v.2$t2'];
    expect(await noted(book([`561 ##$3Copy 2$a${STAMP}`], items))).toBe('34');
  });

  it('a note on another volume does not go to the only one that is listed', async () => {
    expect(await noted(book([`561 ##$3v.2$a${STAMP}`], ['$3v.1']))).toBe('');
    expect(await noted(book([`561 ##$3v.2$a${STAMP}`], ['$3v.1-2']))).toBe('1');
    expect(await noted(book([`561 ##$3v.2$a${STAMP}`], ['$3v.1/2']))).toBe('1');
    expect(await noted(book([`561 ##$aVol. 2 wanting. ${STAMP}`], ['$3v.1']))).toBe('1');
  });

  it.each([
    [[], '123'],
    [[`561 ##$3v.2$a${STAMP}`], ''],
    [['500 ##$aBookplate in v. 2.'], ''],
    [['500 ##$aVol. 2 has an index.'], '123'],
    [['590 ##$aMixed set.'], ''],
    [['541 ##$aBrisach$cGift'], '123'],
    [['541 ##$aBrisach$cGift', '541 ##$aKraus$cPurchase'], ''],
    [['561 ##$3Copy 2$aSeized in 1938.'], ''],
    [['561 ##$aStamp of Varnel in v. 2.'], ''],
  ])('an owner beside %j goes to the volumes %j', async (notes, volumes) =>
    expect(await owned(book([...notes, OWNER]))).toBe(volumes),
  );

  it.each([
    ['Rés. V 1', 'Rés. V 2'],
    ['PT 1', 'PT 2'],
  ])('the shelfmarks %s and %s are no volumes', async (...marks) => {
    const items = marks.map((mark, n) => `852 ##$aXxU$h${mark}$p3123400000000${n}`);
    expect(await noted(book([`561 ##$a${STAMP}`, ...items], []).replace(/\n852[^\n]*$/, ''))).toBe(
      '',
    );
  });

  it('a note in the record of holdings keeps the book’s own from every volume', async () => {
    const [head, items] = book([`561 ##$a${STAMP}`]).split('\n852');
    const source = (note) =>
      `${head}\n\nLDR 00000nv  a2200000 i 4500\n001 h1\n004 1\n${note}852${items}`;
    expect(await noted(source(''))).toBe('123');
    expect(await noted(source('541 ##$3v.2$aBought new.\n'))).toBe('');
  });

  it('Koha’s volumes are known by the ends of their shelfmarks too', async () => {
    const items = [1, 2].map((n) => `952 ##$aXxU$bXxU$oG1 .A1 v.${n}$p3123400000000${n}`);
    const source = `LDR 00000nam a2200000 i 4500\n001 1\n245 10$aAtlas.\n561 ##$a${STAMP}\n${items.join('\n')}`;
    expect(await noted(source)).toBe('12');
    expect(await rulesOf(source)).toContain('tied-to-only-copy');
  });
});

describe('in UNIMARC', () => {
  const book = (lines, volumes = ['t. 1', 't. 2']) =>
    [
      '001 1\n200 1#$aAtlas',
      ...lines,
      ...volumes.map((volume, rank) => `995 ##$bBIB$f000000${rank + 1}$kG 1$l${volume}`),
    ].join('\n');
  const OWNER = '702 #1$aVarnel$bAda$4390';

  it.each([
    ['$aCachet de Varnel.', '12'],
    ['$aEx. 2 : cachet de Varnel.', ''],
    ['$aCachet de Varnel au second volume.', ''],
    ['$aCachet de Varnel.$5FR-991012101', ''],
  ])('317 %s goes to the volumes %j, and so does its owner', async (note, volumes) => {
    const source = book([`317 ##${note}`, OWNER]);
    expect(await noted(source)).toBe(volumes);
    expect(await owned(source)).toBe(volumes);
  });

  it('an owner does not go to every volume beside a note whose $5 names one', async () =>
    expect(await owned(book(['317 ##$aCachet.$5BIB:0000002', OWNER]))).toBe(''));

  it('a $5 that goes on to cite another shelfmark goes to no volume', async () => {
    const source = (key) =>
      book([`317 ##$aCachet de Varnel.$5${key}`]).replaceAll('BIB', '991012101');
    expect(await noted(source('991012101'))).toBe('12');
    expect(await noted(source('991012101 RES 13'))).toBe('');
  });

  it('a note on another volume does not go to the only one that is listed', async () =>
    expect(await noted(book(['317 ##$aT. 2 : cachet de Varnel.'], ['t. 1']))).toBe(''));

  it('a note that opens with its volumes goes to those', async () =>
    expect(await noted(book(['317 ##$aTome 2 : cachet de Varnel.']))).toBe('2'));

  it.each([
    ['Ex. 2', ''],
    ['Ex. 1', '1'],
  ])('a note on %s goes to the only item, or not', async (copy, volumes) =>
    expect(await noted(book([`317 ##$a${copy} : cachet de Varnel.`], ['']))).toBe(volumes),
  );

  it('a note goes to neither of two copies of one volume', async () =>
    expect(await noted(book(['317 ##$aCachet de Varnel.'], ['t. 1', 't. 1']))).toBe(''));
});

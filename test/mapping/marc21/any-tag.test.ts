import { expect, it } from 'vitest';
import { converted, imported, mapped, rulesOf } from '../../support/index.js';

// These records are invented.
const book = (number, ...lines) =>
  `LDR 00000nam a2200000 i 4500\n001 ${number}\n245 10$aTitle ${number}.\n${lines.join('\n')}\n\n`;
const symphony = (tag, place = 'STACKS') =>
  `${tag} ##$aPR6005 .O4$wLC$c1$i31234000000001$l${place}$mMAIN$p40.00$o.STAFF. secret`;
const sierra = (tag, code = '-') =>
  `${tag} ##$aPR6005$b.O4$g1$i31234000000001$lmstk$o${code}$p20.00$s-$y.i20000010`;
const folio = (hidden) =>
  `952 ##$aExample$bNorth$cRare Books$dVault$ePR6005 .O4$hLibrary of Congress classification$m31234000000001$pOn site$t${hidden}`;

it.each([symphony('952'), symphony('852'), sierra('952'), sierra('852'), folio(0)])(
  'knows a system by its values, under a tag that means something else: %s',
  async (field) => {
    const { at, copy } = await mapped(book(1, field));
    expect(at(copy(), 'est:shelfmark')).toEqual(['PR6005 .O4']);
    expect(at(copy(), 'est:barcode')).toEqual(['31234000000001']);
    const shown = await converted(book(1, field), { audience: 'public' });
    expect(shown).not.toMatch(/31234000000001|secret|0\.00/);
  },
);

it('reads Koha’s 952, and not the items of the system that it replaced', async () => {
  const { at, copies } = await mapped(book(1, sierra('945'), '952 ##$aMAIN$bMAIN$oNEW 1$p77'));
  expect(copies.flatMap((copy) => at(copy, 'est:shelfmark'))).toEqual(['NEW 1']);
});

it.each([symphony('959', 'SHADOW'), sierra('960', 'n'), folio(1)])(
  'hides what the library hides, under any tag: %s',
  async (field) => {
    expect((await mapped(book(1, field))).copies).toHaveLength(1);
    expect((await mapped(book(1, field), { audience: 'public' })).copies).toEqual([]);
  },
);

it('counts a status that it does not know among what is unread', async () => {
  const statuses = ['vermisst', 'Available', 'At the bindery'];
  const items = statuses.map((status, rank) => `876 ##$p390${rank}$j${status}`);
  const source = book(1, '852 ##$aXx$hA 1', ...items);
  const { at, copies } = await mapped(source);
  expect(copies.flatMap((copy) => at(copy, 'est:availability'))).toEqual(['est:Unavailable']);
  expect((await imported(source)).unread).toEqual({ '876$j': 1 });
});

it('keeps a price in 876 $a for staff', async () => {
  const source = book(1, '852 ##$aXx$hA 1', '876 ##$aGBP 16.99');
  expect(await converted(source)).toContain('GBP 16.99');
  expect(await converted(source, { audience: 'public' })).not.toMatch(/16.99/);
});

it('reads a role that is one of RDA’s IRIs in words', async () => {
  const owner = '700 1#$aOwner, Otto$4http://rdaregistry.info/Elements/i/formerOwner.en';
  const { at, copy } = await mapped(book(1, owner, '852 ##$aXx$hA 1'));
  expect(at(copy(), 'rdai:P40019', 'rdfs:label')).toEqual(['Owner, Otto']);
});

it('reports the copy that a 361 adds beside copies of no known library', async () => {
  const history = '361 1#$5DE-1$sAb 123$aOwner, Otto';
  expect(await rulesOf(book(1, history, '852 ##$bRare$hA 1'))).toContain('may-count-twice');
  expect(await rulesOf(book(1, history, '852 ##$aDE-2$hA 1'))).not.toContain('may-count-twice');
});

it('reads a standard 852 as one, though it has a number of Sierra’s', async () => {
  const { at, copy } = await mapped(book(1, '852 0#$aXx$bStacks$hQA76$i.V3$lBig$y.i12345678'));
  expect(at(copy(), 'est:shelfmark')).toEqual(['QA76 .V3 Big']);
});

it('reads the forename that Swissbib has in $D', async () => {
  const owners = ['Anna', 'Max'].map((forename) => `700 1#$aVarnel$D${forename}$4fmo`);
  const { at, copy } = await mapped(book(1, ...owners, '949 ##$BABN$FHMA$bHMA$jA 1'));
  expect(at(copy(), 'rdai:P40019', 'rdfs:label')).toEqual(['Varnel, Anna', 'Varnel, Max']);
});

async function editionOf(...lines) {
  const { at, copy } = await mapped(book(1, ...lines, '852 ##$aXx$hA 1'));
  return (...path) => at(copy(), 'rdai:P40049', ...path);
}

it.each([
  ['810106c19791978enk', []],
  ['810106c19799999enk', ['true']],
])('a book’s 008 %s makes it a serial: %j', async (fixed, isSerial) => {
  expect((await editionOf(`008 ${fixed}`))('est:isSerial')).toEqual(isSerial);
});

it('reads a name that was encoded three times', async () => {
  const again = (text) => Buffer.from(text).toString('latin1');
  const at = await editionOf(`100 1#$a${again(again('Va\u0308rnel'))}, Odile.`);
  expect(at('dct:creator', 'rdfs:label')).toEqual(['Värnel, Odile']);
});

it('takes Arabic’s comma off a publisher', async () => {
  expect((await editionOf('260 ##$bدار،$c1953.'))('rdam:P30111')).toEqual(['دار, 1953']);
});

it('does not take Swissbib’s material for the part that a condition is about', async () => {
  const { at, copy } = await mapped(book(1, '949 ##$BABN$FHMA$bHMA$jA 1$3BOOK$5nicht ausleihbar'));
  expect(at(copy(), 'rdai:P40047')).toEqual(['nicht ausleihbar']);
});

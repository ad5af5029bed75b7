import { expect, it } from 'vitest';
import { fileOf, mapped } from '../../support/index.js';

// These records are invented.
const book = (field) => `LDR 00000nam a2200000 i 4500\n001 1\n245 10$aAtlas.\n${field}\n`;
const symphony = (rest) => `999 ##$aG1 .A1$wLC$i31234000000131$mMAIN${rest}`;

it.each([
  [symphony('$lON-ORDER'), ['on order']],
  [symphony('$lDISCARD'), ['withdrawn']],
  [symphony('$lSTACKS$kLOST-PAID'), ['lost']],
  [symphony('$lSTACKS'), []],
  ['Z30 ##$1MAIN$2MAG$3G 1$50045000013$PVerloren', ['lost']],
  ['852 ##$aXxU$hG 1\n876 ##$p31234000000131$jVerlust', ['lost']],
])('%s makes its copy unavailable as %j', async (field, notes) => {
  const { copy, at } = await mapped(book(field));
  expect(at(copy(), 'est:availabilityNote')).toEqual(notes);
});

it('a library’s own profile can use the usual words, and add to them', async () => {
  const profile = fileOf(
    JSON.stringify({
      extends: 'marc21',
      fields: { 949: { a: 'shelfmark', s: 'availability' } },
      copyFields: { 949: {} },
      statusWords: ['949$s'],
      values: { '949$s': { gone: 'unavailable (lost)' } },
    }),
    'ours.json',
  );
  const { copies, at } = await mapped(book('949 ##$aG 1$sMissing\n949 ##$aG 2$sgone'), { profile });
  expect(copies.flatMap((copy) => at(copy, 'est:availabilityNote'))).toEqual(['missing', 'lost']);
});

it('"c.1" where a volume is expected is a copy’s number', async () => {
  const { copy, at } = await mapped(book(symphony('$lSTACKS$vc.2')));
  expect(at(copy(), 'est:copyNumber')).toEqual(['c.2']);
  expect(at(copy(), 'est:volumeDesignation')).toEqual([]);
});

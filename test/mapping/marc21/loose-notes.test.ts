import { expect, it } from 'vitest';
import { converted, imported, mapped, using } from '../../support/index.js';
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

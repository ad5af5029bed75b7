import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { describe, expect, it } from 'vitest';
import { escaped } from '../../bench/marc.js';
import { MAIN } from '../../bench/programs.js';
import { harvest, history, removeRecords, undo } from '../../src/index.js';
import { bookXml, startOaiServer, startZebra, withMock } from '../support/catalogues.js';
import { cli, itWith, scratch, shared, using } from '../support/index.js';

const titlesIn = (db) =>
  using(db, 'public', (dataset) =>
    dataset
      .search({}, { limit: 200 })
      .items.map((item) => item.manifestation.title)
      .sort(),
  );
const titles = (...numbers) => numbers.map((number) => `Livre été ${number}`);

describe('OAI-PMH', () => {
  const answer = (body) =>
    `<?xml version="1.0"?><OAI-PMH><responseDate>2031-05-06T07:08:09Z</responseDate>${body}</OAI-PMH>`;
  const error = (code) => answer(`<error code="${code}"/>`);
  const entry = (n) =>
    `<record><header><identifier>oai:x:${n}</identifier></header><metadata>${bookXml(n)}</metadata></record>`;
  const list = (records, token = '') =>
    answer(
      `<ListRecords>${records.join('')}<resumptionToken>${escaped(token)}</resumptionToken></ListRecords>`,
    );
  const TOKEN = 'a b&c=+/é%';
  const twoPages = ({ resumptionToken }) =>
    resumptionToken ? list([entry(2)]) : list([entry(1)], TOKEN);
  const oai =
    (
      records,
      { granularity = 'YYYY-MM-DD', formats = ['oai_dc', 'oai_marc', 'marc21', 'unimarc'] } = {},
    ) =>
    (params) => {
      if (params.verb === 'Identify')
        return answer(`<Identify><granularity>${granularity}</granularity></Identify>`);
      const offered = formats.map(
        (name) => `<metadataFormat><metadataPrefix>${name}</metadataPrefix></metadataFormat>`,
      );
      return params.verb === 'ListRecords' ? records(params) : answer(offered.join(''));
    };

  it('prefers the format that has the items, tries the next, and keeps to its choice', () => {
    const formats = ['oai_dc', 'marc21', 'unimarc', 'marc21_withholdings'];
    const server = ({ metadataPrefix, from }) => {
      if (metadataPrefix === 'marc21') return list([entry(1)]);
      return from ? list([entry(2)]) : error('noRecordsMatch');
    };
    return withMock(oai(server, { formats }), async (url, requests) => {
      const [db, notices] = [scratch('h.db'), []];
      await harvest(url, { db, onNotice: (notice) => notices.push(notice) });
      await harvest(url, { db });
      expect(requests.flatMap(({ metadataPrefix }) => metadataPrefix ?? [])).toEqual([
        'marc21_withholdings',
        'unimarc',
        'marc21',
        'marc21',
      ]);
      expect(notices.at(-1)).toContain('the format marc21.');
      expect(await titlesIn(db)).toEqual(titles(1));
    });
  });

  it('keeps to the format that has the items when its first page is empty and goes on', () => {
    const server = ({ metadataPrefix, resumptionToken }) => {
      if (metadataPrefix === 'marc21') return list([entry(1)]);
      return resumptionToken ? list([entry(2)]) : list([], 'more');
    };
    return withMock(oai(server, { formats: ['marc21', 'marc21_withholdings'] }), async (url) => {
      const [db, notices] = [scratch('h.db'), []];
      await harvest(url, { db, onNotice: (notice) => notices.push(notice) });
      expect(notices.at(-1)).toContain('the format marc21_withholdings.');
      expect(await titlesIn(db)).toEqual(titles(2));
    });
  });

  it('passes over a format whose records have no items', () => {
    const item =
      '<datafield tag="852" ind1=" " ind2=" "><subfield code="j">A 1</subfield></datafield>';
    const bare = entry(1).replace(/<datafield tag="[89].*?<\/datafield>/gs, '');
    const server = ({ metadataPrefix }) =>
      list([metadataPrefix === 'marc21' ? bare.replace('<datafield', `${item}$&`) : bare]);
    return withMock(oai(server, { formats: ['marcxml', 'marc21'] }), async (url) =>
      expect(await harvest(url, { db: scratch('h.db') })).toMatchObject({ copies: 1 }),
    );
  });

  it('says that nothing has changed, and not that the export is empty', () =>
    withMock(
      oai(({ from }) => (from ? error('noRecordsMatch') : list([entry(1)]))),
      async (url) => {
        const db = scratch('h.db');
        const told = [];
        await harvest(url, { db });
        const { findings } = await harvest(url, {
          db,
          onNotice: (notice) => told.push(notice),
          onFinding: ({ rule }) => told.push(rule),
        });
        expect(told.at(-1)).toBe('Nothing has changed since the last harvest.');
        expect(findings).toEqual({ violation: 0, warning: 0, info: 0 });
      },
    ));

  it('bears with a server that wants the prefix beside its token', () =>
    withMock(
      oai((params) => (params.metadataPrefix ? twoPages(params) : error('badArgument'))),
      async (url) => {
        expect(await harvest(url, { db: scratch('h.db') })).toMatchObject({ added: 2 });
      },
    ));

  it('says when fewer records come than were announced', () =>
    withMock(
      oai(() => list([entry(1)]).replace('<resumptionToken', '$& completeListSize="9"')),
      async (url) => {
        const notices = [];
        await harvest(url, { db: scratch('h.db'), onNotice: (notice) => notices.push(notice) });
        expect(notices.at(-1)).toContain('announced 9 records and sent 1');
      },
    ));

  it.each(['<metadata/>', '<metadata><record/></metadata>'])(
    'names an empty record: %s',
    (metadata) => {
      const empty = `<record><header><identifier>oai:x:9</identifier></header>${metadata}</record>`;
      return withMock(
        oai(() => list([entry(1), empty])),
        async (url) => {
          const messages = [];
          await harvest(url, {
            db: scratch('h.db'),
            onFinding: ({ message }) => messages.push(message),
          });
          expect(messages).toContainEqual(expect.stringContaining('oai:x:9 with nothing in it'));
        },
      );
    },
  );

  it('chooses MARC, sends a token alone and escaped, and says who asks', () =>
    withMock(oai(twoPages), async (url, requests) => {
      const db = scratch('h.db');
      expect(await harvest(`${url}?verb=Identify`, { db, oaiSet: 'a:b' })).toMatchObject({
        added: 2,
        copies: 2,
      });
      expect(requests.slice(-2).map((request) => request.url)).toEqual([
        '/?verb=ListRecords&metadataPrefix=unimarc&set=a%3Ab',
        `/?verb=ListRecords&resumptionToken=${encodeURIComponent(TOKEN)}`,
      ]);
      expect([
        requests[0].agent,
        history({ db }).length,
        readdirSync(dirname(db)).filter((name) => name.includes('harvest')),
      ]).toEqual([expect.stringMatching(/^Estampille\//), 1, []]);
    }));

  it.each([
    ['YYYY-MM-DD', '2031-05-06'],
    ['YYYY-MM-DDThh:mm:ssZ', '2031-05-06T07:08:09Z'],
  ])('then asks for changes by the server’s clock, in %s', (granularity, from) =>
    withMock(
      oai((params) => (params.from ? error('noRecordsMatch') : twoPages(params)), { granularity }),
      async (url, requests) => {
        const db = scratch('h.db');
        const asked = async (options = {}) => {
          requests.length = 0;
          await harvest(url, { db, ...options });
          return requests.find(({ metadataPrefix }) => metadataPrefix).from;
        };
        expect([
          await asked({ dryRun: true }),
          existsSync(db),
          await asked(),
          await asked(),
        ]).toEqual([undefined, false, undefined, from]);
        expect([
          await asked({ replace: true }),
          await asked({ oaiSet: 'other' }),
          await titlesIn(db),
        ]).toEqual([undefined, undefined, titles(1, 2)]);
        await removeRecords('all', { db });
        expect(await asked()).toBeUndefined();
        await undo({ db });
        expect([await asked(), await titlesIn(db)]).toEqual([undefined, titles(1, 2)]);
      },
    ),
  );

  it('a deletion removes the record with its identifier, and no other', () => {
    const gone = (id) =>
      `<record><header status="deleted"><identifier>${id}</identifier></header></record>`;
    return withMock(
      oai((params) => (params.from ? list([gone('oai:x:1'), gone('oai:y:r2')]) : twoPages(params))),
      async (url) => {
        const db = scratch('h.db');
        await harvest(url, { db });
        expect([await harvest(url, { db }), await titlesIn(db)]).toMatchObject([
          { removed: 1 },
          titles(2),
        ]);
      },
    );
  });

  it.each([
    ['a busy server', [503, { 'retry-after': '0' }, ''], /HTTP 503; asking again in 0 s/],
    ['a page that is cut short', list([entry(2)]).slice(0, -40), /cut short/],
    ['silence', undefined, /no answer within/],
    ['an expired token', error('badResumptionToken'), /starting the list again/],
  ])('gets over %s', (_, fault, finding) => {
    let faults = 1;
    return withMock(
      oai((params) => (params.resumptionToken && faults-- > 0 ? fault : twoPages(params))),
      async (url) => {
        const findings = [];
        const summary = await harvest(url, {
          db: scratch('h.db'),
          timeout: 3,
          schema: 'unimarc',
          onNotice: (text) => findings.push(text),
        });
        expect([summary, findings]).toMatchObject([
          { records: 2, added: 2 },
          [expect.stringMatching(finding)],
        ]);
      },
    );
  });

  it.each([
    [
      'an HTML page',
      () => [200, {}, '<!DOCTYPE html><html><title>Log in</title></html>'],
      /an HTML page \(HTTP 200, “Log in”\)/,
    ],
    ['a token that loops', oai(() => list([entry(1)], 'again')), /same page again/],
    [
      'a token that always expires',
      oai((params) => (params.resumptionToken ? error('badResumptionToken') : twoPages(params))),
      /badResumptionToken/,
    ],
    ['no MARC', oai(twoPages, { formats: ['oai_dc'] }), /offers no MARC, only: oai_dc/],
    ['an answer that is too large', () => ' '.repeat(65 << 20), /over 64 MB/],
    ['a server that stays down', () => [500, {}, ''], /HTTP 500/],
  ])('stores nothing after %s, and says so', (_, server, message) =>
    withMock(server, async (url) => {
      const db = scratch('h.db');
      await expect(harvest(url.replace('//', '//me:hush@'), { db, retries: 0 })).rejects.toSatisfy(
        ({ message: said }) => message.test(said) && !said.includes('hush'),
      );
      expect(existsSync(db)).toBe(false);
    }),
  );

  it('goes on where it was killed', () => {
    let child;
    const records = (params) =>
      params.resumptionToken && !child.killed ? void child.kill('SIGKILL') : twoPages(params);
    return withMock(oai(records), async (url, requests) => {
      const db = scratch('h.db');
      child = spawn(process.execPath, [MAIN, 'harvest', url, '--db', db]);
      await once(child, 'exit');
      requests.length = 0;
      const { status, stderr } = await cli(['harvest', url, '--db', db]);
      expect([status, stderr, requests.length]).toEqual([
        0,
        expect.stringMatching(/Going on after 1 records.*Imported 2 records, 2 copies/s),
        1,
      ]);
    });
  });

  itWith('Dancer::Plugin::Catmandu::OAI')(
    'with Catmandu’s server: a set, then a change and a deletion',
    async () => {
      const server = await startOaiServer();
      const held = (n, more = {}) => ({
        _id: `${n}`,
        datestamp: '2020-01-01T00:00:00Z',
        set: 'rare',
        xml: bookXml(n),
        ...more,
      });
      const [db, later] = [scratch('h.db'), { datestamp: '2999-01-01T00:00:00Z' }];
      const run = () => harvest(`${server.url}oai`, { db, oaiSet: 'rare:books', retries: 0 });
      try {
        server.hold([held(1), held(2), held(3), held(4, { set: 'other' }), held(5), held(6)]);
        expect([await run(), await run()]).toMatchObject([{ added: 5 }, { records: 0 }]);
        server.hold([
          held(1, { ...later, xml: '' }),
          held(2, { ...later, xml: bookXml(2, 'Livre été 2 revu') }),
          held(3),
          held(5),
          held(6),
        ]);
        expect([await run(), await titlesIn(db)]).toMatchObject([
          { records: 2, changed: 1, removed: 1 },
          titles('2 revu', 3, 5, 6),
        ]);
      } finally {
        await server.stop();
      }
    },
  );
});

describe('SRU', () => {
  const diagnostic = (number) =>
    `<s:diagnostics><diagnostic><uri>info:srw/diagnostic/1/${number}</uri><message>Words ${number}</message></diagnostic></s:diagnostics>`;
  const answer = (total, records, more = '') =>
    `<s:searchRetrieveResponse><s:numberOfRecords>${total}</s:numberOfRecords><s:records>` +
    `${records.map((xml) => `<s:record><s:recordData>${xml}</s:recordData></s:record>`).join('')}</s:records>${more}</s:searchRetrieveResponse>`;
  const byTwo = ({ startRecord }, pack = (xml) => xml, more = '') =>
    answer(
      5,
      [1, 2, 3, 4, 5].slice(startRecord - 1, Number(startRecord) + 1).map((n) => pack(bookXml(n))),
      more,
    );

  it('refuses at the first answer what Alma would cut short', () =>
    withMock(
      () => answer(10_001, [bookXml(1)]),
      async (url, requests) => {
        await expect(
          harvest(`${url}view/sru/01X`, { db: scratch('h.db'), query: 'a' }),
        ).rejects.toThrow(/Alma stops at 10000/);
        expect(requests).toHaveLength(1);
      },
    ));

  it.each([
    [
      'Alma’s UNIMARC',
      (params) =>
        params.recordSchema === 'unimarcxml' ? byTwo(params) : answer(5, [], diagnostic(66)),
    ],
    [
      'a schema refused under a number of the server’s own',
      (params) =>
        params.recordSchema === 'marcxml'
          ? byTwo(params)
          : answer(
              5,
              [],
              '<diagnostics><diagnostic><uri>200801</uri><message>Unknown schema</message></diagnostic></diagnostics>',
            ),
    ],
    ['pages shorter than asked', byTwo],
    ['records packed as strings', (params) => byTwo(params, escaped)],
    ['Sudoc’s diagnostic in good answers', (params) => byTwo(params, undefined, diagnostic(0))],
    [
      'version 2.0 alone',
      (params) =>
        params.version === '2.0' && !params.operation
          ? byTwo(params)
          : answer(0, [], diagnostic(5)),
    ],
    [
      'another schema',
      (params) =>
        params.recordSchema === 'marcxchange' ? byTwo(params) : answer(5, [], diagnostic(66)),
    ],
  ])('takes %s', (_, server) =>
    withMock(
      (params) => server(params),
      async (url, requests) => {
        const [db, query] = [scratch('h.db'), 'title = "a & b"'];
        expect([
          await harvest(url, { db, query }),
          await titlesIn(db),
          requests[0].query,
        ]).toMatchObject([{ records: 5 }, titles(1, 2, 3, 4, 5), query]);
      },
    ),
  );

  it.each([
    ['a faulty query', () => answer(0, [], diagnostic(10)), /diagnostic 10, Words 10.*--query/],
    [
      'a list that stops short',
      (params) => (params.startRecord === '1' ? byTwo(params) : answer(5, [], diagnostic(61))),
      /stops at record 3 of 5/,
    ],
    ['a server that ignores the position', () => byTwo({ startRecord: 1 }), /same page again/],
    [
      'results that change under --replace',
      (params) => (params.startRecord === '1' ? byTwo(params) : answer(3, [bookXml(4)])),
      /may have been missed/,
    ],
  ])('stores nothing after %s', (_, server, message) =>
    withMock(server, async (url) => {
      const db = scratch('h.db');
      await expect(harvest(url, { db, query: 'x', replace: true })).rejects.toThrow(message);
      expect(existsSync(db)).toBe(false);
    }),
  );

  it('a diagnostic in place of one record is told, and the others are stored', () =>
    withMock(
      () => answer(2, [bookXml(1), diagnostic(64)]),
      async (url) => {
        expect(await harvest(url, { db: scratch('h.db'), query: 'x' })).toMatchObject({
          added: 1,
          skipped: 1,
        });
      },
    ));

  it('a preset needs its query, and asks nothing without one', async () => {
    await expect(harvest('sudoc', { db: scratch('h.db') })).rejects.toThrow('sudoc needs --query');
  });

  itWith('shared')('reads a real answer of Sudoc', () =>
    withMock(
      () => readFileSync(shared('data/sudoc-sru.xml')),
      async (url) => {
        expect(await harvest(url, { db: scratch('h.db'), query: 'x' })).toMatchObject({
          added: 2,
          skipped: 0,
        });
      },
    ),
  );

  itWith('zebrasrv')('with Zebra, over three pages', async () => {
    const zebra = await startZebra(
      Array.from({ length: 260 }, (_, n) => bookXml(n, n % 10 ? `Livre été ${n}` : 'Autre')),
    );
    const run = (query) =>
      harvest(`${zebra.url}Default`, { db: scratch('h.db'), query, retries: 0 });
    try {
      expect([await run('livre'), await run('absent')]).toMatchObject([
        { added: 234, copies: 234 },
        { records: 0 },
      ]);
      await expect(run('nothing.known = (')).rejects.toThrow(/diagnostic/);
    } finally {
      await zebra.stop();
    }
  });
});

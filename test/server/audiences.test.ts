import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { afterEach, describe, expect, it } from 'vitest';
import { RDF_FORMATS } from '../../src/export/formats.js';
import { assess, serve } from '../../src/index.js';
import { namedQueries } from '../../src/questions/named-queries.js';
import { AS_BROWSER, get, sparqlUrl } from '../support/http.js';
import {
  BASE,
  cli,
  converted,
  exported,
  fileOf,
  imported,
  record,
  scratch,
  using,
} from '../support/index.js';

/** A marker in every subfield that only staff may see. */
const secrets = (marker) => [
  record(
    '317 ##@$aSpolié en 1941',
    `318 ##@$aRestauré$p${marker}a`,
    `345 ##@$d${marker}b`,
    `703 #1@$3${marker}c$a${marker}d$b${marker}e$4920`,
    `713 02@$3035107278$a${marker}f$4920`,
    `723 ##@$a${marker}g$4920`,
    `702 #1@$a${marker}h$4920`,
    `702 #1@$a${marker}1$4Déposant`,
    `702 #1$a${marker}2$4own`,
    `702 #1@$aLunel$4390$4Déposant ${marker}3`,
    `856 4#@$x${marker}i`,
    `915 ##@$aINV-1$b${marker}j`,
    `920 ##@$aPersonne physique dépositante$b${marker}k$cDocument patrimonial$z${marker}l`,
    `991 ##@$a${marker}m`,
  ),
  `001 035107278\n210 02$a${marker}f\n410 02$a${marker}n\n\n001 ${marker}c\n200 #1$a${marker}z\n`,
  `001 2\n200 1#$aKoha\n995 ##$cX$f${marker}o$kK 1\n995 ##$cX$f${marker}p\n920 ##$aCollectivité dépositante$b${marker}q\n703 #1$a${marker}r$4920\n`,
  `200 1#$aStandard\n852 ##$aX$jS 1$x${marker}s\n`,
  [
    'LDR 00000nam a2200000 i 4500\n001 3\n245 10$aMARC 21',
    `361 0#$a${marker}4$fStempel$z"${marker}5"\n361 1#$y${marker}6$aLunel$x${marker}7`,
    `541 1#$aDealer$b${marker}8$h${marker}9\n561 0#$a${marker}0\n700 1#$a${marker}A$edepositor.`,
    `852 ##$aX$hM 1$x${marker}B\n876 ##$p${marker}6$c${marker}C\n`,
  ].join('\n'),
  'Titre;Bibliothèque;Déposant;Propriétaire;Prix;Code-barres;Note juridique;Autre\n' +
    `Registre;X;${[...'tuvwxy'].map((letter) => marker + letter).join(';')}\n`,
];
/** A marker in every part of a contribution that only staff may see, some of them in rows that are signed for the public. */
const signedSecrets = (marker) =>
  [
    {
      item: 'A 1',
      mark: 'Open stamp',
      markKind: 'stamp',
      markOwner: 'Brisach, Odile',
      source: `${marker}00D`,
      assessor: `${marker}00E`,
      note: `${marker}00F`,
    },
    {
      item: 'A 1',
      mark: `${marker}00G`,
      markPicture: 'stamp.png',
      markOwner: `${marker}00H`,
      audience: 'staff',
    },
    {
      item: 'A 1',
      event: 'ownership',
      agent: `${marker}00I`,
      place: `${marker}00J`,
      from: '1930',
      audience: 'staff',
    },
    {
      item: 'A 1',
      event: 'return',
      agent: `${marker}00K`,
      from: '2020',
      note: `${marker}00L`,
      audience: 'public',
    },
    { item: 'A 1', event: 'deposit', agent: `${marker}00M`, from: '1950' },
    {
      item: 'A 1',
      stage: 'bought back',
      recipient: `${marker}00N`,
      source: `${marker}00O`,
      audience: 'public',
    },
    { item: 'K 1', stage: 'offer made', recipient: `${marker}00P`, audience: 'public' },
    { item: 'K 1', legalNote: `${marker}00Q`, depositor: `${marker}00R`, audience: 'public' },
    { item: 'K 1', conclusion: 'spoliated', formerOwner: `${marker}00S` },
    { owner: 'Brisach, Odile', heirs: `${marker}00T`, note: `${marker}00U`, audience: 'public' },
    { owner: 'Brisach, Odile', name: `${marker}00V`, biography: `${marker}00W`, audience: 'staff' },
    { owner: 'Brisach, Odile', sameAs: `${marker}00X`, audience: 'staff' },
    { owner: 'agent/idref/035107278', biography: `${marker}00Y` },
    { mark: 'Open stamp', markWording: `${marker}00Z`, audience: 'staff' },
  ].map((row) => ({ source: 'Invented', assessor: 'Orlane', date: '2026-01-05', ...row }));

async function datasetOfSecrets(marker) {
  const { db } = await imported(secrets(marker));
  await assess(signedSecrets(marker), { db, folder: 'examples/case' });
  return db;
}

const MARKER = 'zqmarker';
const LEGAL_STATUS = /DepositingPerson|depositing person|OwnerIdentified|owner identified/;

let server;
afterEach(() => server?.close());

/** Everything that an audience can get, by where it came from. */
async function allOutput(marker, audience) {
  const db = await datasetOfSecrets(marker);
  const output = new Map();
  for (const to of RDF_FORMATS) output.set(`export ${to}`, await exported(db, audience, { to }));
  const site = scratch('site');
  await using(db, audience, (dataset) => dataset.exportSite(site));
  for (const name of readdirSync(site, { recursive: true }).filter(
    (file) => /\.(html|jsonld|ttl|nt|csv)$/.test(file) && !/^(ns|shapes|context)/.test(file),
  ))
    output.set(`site ${name}`, readFileSync(join(site, name), 'utf8'));
  server = await serve({ db, audience, port: 0 });
  const resources = new Set(
    [...(await exported(db, 'staff')).matchAll(new RegExp(`^<${BASE}([^#>]*)`, 'gm'))].map(
      ([, path]) => path,
    ),
  );
  const searches = [
    '',
    `q=${MARKER.slice(0, -1)}`,
    'q=titre',
    `formerOwner=${MARKER.slice(0, -1)}`,
    'formerOwner=agent/idref/035107278',
    'heritage=true',
  ].flatMap((search) =>
    ['', '&format=csv', '&format=xlsx', '&format=jsonld'].map(
      (format) => `search?${search}${format}`,
    ),
  );
  const queries = namedQueries().map(
    ({ name }) =>
      `queries/${name}${{ provenance: '?item=A+1', 'former-owner': '?name=035107278' }[name] ?? ''}`,
  );
  const paths = [
    '',
    'health',
    'quality',
    'dataset',
    'dump.nq',
    `reconcile/suggest/entity?prefix=${MARKER.slice(0, -1)}`,
    'reconcile/preview?id=agent/idref/035107278',
    `reconcile?${new URLSearchParams({ queries: '{"a":{"query":"035107278"},"b":{"query":"Lunel"}}' })}`,
    sparqlUrl(
      { url: '' },
      'SELECT * { ?s ?p ?o FILTER(STRSTARTS(STR(?s), "http://localhost")) } ORDER BY ?s ?p ?o',
    ),
    ...searches,
    ...queries,
    ...[...resources]
      .filter((path) => path.startsWith('agent/'))
      .map((path) => `${path}?view=case`),
    ...[...resources].flatMap((path) => [path, `${path}.ttl`]),
  ];
  for (const path of paths) {
    for (const headers of [{}, AS_BROWSER]) {
      const { status, bytes, text } = await get(server.url + path, {
        ...headers,
        host: 'localhost',
      });
      output.set(
        `${path.replace(`/${marker}`, '/SECRET').replace(/signed\/~\w+/, 'SEALED')} ${Object.keys(headers)}`,
        `${status} ${text.startsWith('PK') ? Buffer.concat(Object.values(unzipSync(bytes))) : text}`,
      );
    }
  }
  output.delete('health ');
  output.delete('health accept');
  await server.close();
  return output;
}

const matching = (output, pattern) =>
  [...output].filter(([, text]) => pattern.test(text)).map(([where]) => where);

describe('hidden values', () => {
  it('all reach staff, but for the local field', async () => {
    const text = await exported(await datasetOfSecrets(MARKER), 'staff');
    expect(
      [...'abcdefghijklmnopqrstuvwxyz0123456789ABC'].filter(
        (letter) => !text.includes(MARKER + letter),
      ),
    ).toEqual(['m']);
    expect(
      [...'DEFGHIJKLMNOPQRSTUVWXYZ'].filter((letter) => !text.includes(`${MARKER}00${letter}`)),
    ).toEqual([]);
    expect(text).toMatch(LEGAL_STATUS);
  });

  it.each(['public', 'research'])(
    'show in no route, format, count, error or search of %s',
    async (audience) => {
      const output = await allOutput(MARKER, audience);
      expect(output.size).toBeGreaterThan(200);
      expect(matching(output, new RegExp(MARKER, 'i'))).toEqual([]);
      expect(
        matching(output, LEGAL_STATUS).filter((where) => !where.startsWith('queries/')).length > 0,
      ).toBe(audience === 'research');
      // With other secrets every answer is the same, so none can depend on them.
      expect(await allOutput('othersecret', audience)).toEqual(output);
    },
  );

  it.each(RDF_FORMATS)('are not converted to %s', async (to) => {
    for (const files of [secrets(MARKER), secrets(MARKER).toReversed()])
      expect(await converted(files, { to, audience: 'research' })).not.toContain(MARKER);
  });

  it.each(['public', 'staff'])(
    'leave to %s the authority records of agents who are also named openly, or not at all',
    async (audience) => {
      const files = [
        ['1', '2', '3', '4']
          .map((n) => `001 A${n}\n200 #1$aName${n}\n400 #1$aVariant${n}\n`)
          .join('\n'),
        record(
          '703 #1@$3A1$aName1$4920',
          '703 #1@$3A2$aName2$4920',
          '702 #1@$3A2$aName2$4390',
          '703 #1@$3A3$aName3$4920',
        ),
      ];
      const expected = audience === 'staff' ? [1, 2, 3, 4] : [2, 4];
      const variantsIn = (text) => [1, 2, 3, 4].filter((n) => text.includes(`Variant${n}`));
      const { db } = await imported(files);
      for (const to of RDF_FORMATS) {
        expect(variantsIn(await converted(files, { to, audience }))).toEqual(expected);
        expect(variantsIn(await exported(db, audience, { to }))).toEqual(expected);
      }
      const alone = await converted(files[0], { to: 'jsonld', audience });
      expect(JSON.parse(alone)['@graph']).toHaveLength(4);
    },
  );

  it('leave a hidden agent’s IRI like one that does not exist', async () => {
    server = await serve({
      db: (await imported(secrets(MARKER))).db,
      audience: 'research',
      port: 0,
    });
    const [hidden, absent] = await Promise.all(
      ['035107278', '035107286'].map((number) =>
        get(`${server.url}agent/idref/${number}`, AS_BROWSER),
      ),
    );
    expect([hidden.status, hidden.text]).toEqual([404, absent.text]);
  });

  it('leave a hidden agent’s name like one that nobody has', async () => {
    server = await serve({
      db: (await imported(secrets(MARKER))).db,
      audience: 'research',
      port: 0,
    });
    for (const path of ['search?formerOwner=', 'search?q=', 'queries/former-owner?name=']) {
      const [hidden, absent] = await Promise.all(
        [`${MARKER}f`, 'nobodyatall'].map(async (name) =>
          (await get(server.url + path + name, AS_BROWSER)).text.replaceAll(name, 'NAME'),
        ),
      );
      expect(hidden).toBe(absent);
    }
  });

  it('do not move the date of a change that the public cannot see', async () => {
    const { db } = await imported(record('920 ##@$aEtat'));
    const between = Date.now() + 1;
    await expect.poll(Date.now).toBeGreaterThanOrEqual(between);
    const changedSince = new Date(between).toISOString();
    await imported(record('920 ##@$aPropriétaire indéterminé'), { db });
    const changed = (audience) =>
      using(db, audience, (dataset) => dataset.search({ changedSince }).total);
    expect([await changed('public'), await changed('research')]).toEqual([0, 1]);
  });
});

it('the config file moves a subfield to another audience, for a dataset built with it', async () => {
  const config = fileOf(JSON.stringify({ audiences: { '920$a': 'public', 317: 'staff' } }));
  const [input, db] = [fileOf(record('920 ##@$aEtat', '317 ##@$aSpolié en 1941')), scratch('a.db')];
  await cli(['import', input, '--db', db]);
  expect(await cli(['export', '--db', db, '--config', config])).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('estampille rebuild'),
  });
  await cli(['rebuild', '--db', db, '--config', config]);
  const { stdout } = await cli(['export', '--db', db]);
  expect([stdout.includes('#State>'), /spoli/i.test(stdout)]).toEqual([true, false]);
});

describe('access', () => {
  const files = [{ name: 'record', content: record() }];

  it('takes the token as Bearer or Basic, and nothing else', async () => {
    server = await serve({ files, port: 0, token: 'sesame' });
    const statusWith = async (authorization) =>
      (await get(server.url, { ...AS_BROWSER, authorization })).status;
    expect(
      await Promise.all(
        [
          '',
          'Bearer sesam',
          'Bearer sesame',
          `Basic ${btoa('any:sesame')}`,
          `Basic ${btoa('sesame:x')}`,
        ].map(statusWith),
      ),
    ).toEqual([401, 401, 200, 200, 401]);
    expect((await get(server.url)).headers['www-authenticate']).toMatch(/^Basic/);
  });

  it('for staff sends no CORS header and checks Host', async () => {
    server = await serve({ files, port: 0, audience: 'staff' });
    for (const method of ['GET', 'OPTIONS'])
      expect(
        Object.keys(
          (await get(`${server.url}sparql`, { origin: 'http://other.example' }, { method }))
            .headers,
        ).join(),
      ).not.toContain('access-control');
    expect((await get(server.url, { host: 'other.example' })).status).toBe(403);
  });

  it.each([{ host: '0.0.0.0' }, { proxy: true }])('for staff needs a token with %j', (options) =>
    expect(serve({ files, port: 0, audience: 'staff', ...options })).rejects.toThrow(
      /ESTAMPILLE_TOKEN/,
    ),
  );
});

import { describe, expect, it } from 'vitest';
import {
  converted,
  findings,
  inputOf,
  itWith,
  mapped,
  rulesOf,
  shared,
} from '../../support/index.js';

const FORMER_OWNER = 'rdai:P40019';
const SELLER = 'rdai:P40008';
const DONOR = 'rdai:P40007';

// These rows are invented.
const table = (header, ...rows) =>
  inputOf(
    `${[`Title;Shelfmark;${header}`, ...rows.map((row) => `Atlas;RB 1;${row}`)].join('\n')}\n`,
    'r.csv',
  );

async function rolesOf(source, options = {}) {
  const { copies, at } = await mapped(source, { audience: 'public', library: 'L1', ...options });
  const names = (role) => copies.flatMap((copy) => at(copy, role, 'rdfs:label')).sort();
  return {
    copies: copies.length,
    owners: names(FORMER_OWNER),
    sellers: names(SELLER),
    donors: names(DONOR),
  };
}

const ROWS = ['Odile Varnel;Owner', 'Paul Brisach;Bookdealer', 'Luigi Tessa;Expurgator'];

it.each(['Former owner;Role', 'Actor (former owner, seller…);Actor role'])(
  'under %s, a dealer and a censor are no owners',
  async (header) => {
    const source = table(header, ...ROWS);
    expect(await rolesOf(source)).toEqual({
      copies: 1,
      owners: ['Odile Varnel'],
      sellers: ['Paul Brisach'],
      donors: [],
    });
    expect(await converted(source, { audience: 'public' })).not.toContain('Tessa');
    expect(await converted(source, { audience: 'staff' })).toContain('Tessa');
    expect(await rulesOf(source)).toContain('column-inferred');
  },
);

it('a bare “Owner” is published only once someone says that it is a former one', async () => {
  const source = table('Name;Role', ...ROWS);
  expect(await converted(source, { audience: 'public' })).not.toContain('Varnel');
  const { owners } = await rolesOf(source, { columns: { Name: 'formerOwner' } });
  expect(owners).toEqual(['Odile Varnel']);
});

it('plain roles need no option, and one person may have two', async () => {
  const source = table(
    'Nom;Prénom;Rôle',
    'Varnel;Odile;ancien possesseur',
    'Varnel;Odile;donateur',
  );
  expect(await rolesOf(source)).toEqual({
    copies: 1,
    owners: ['Varnel, Odile'],
    sellers: [],
    donors: ['Varnel, Odile'],
  });
});

it('a depositor and a present owner stay hidden among former owners', async () => {
  const source = table('Former owner;Role', 'Odile Varnel;depositor', 'Paul Brisach;current owner');
  expect(await converted(source, { audience: 'public' })).not.toMatch(/Varnel|Brisach/);
});

it('a column of depositors stays hidden, whatever their roles', async () =>
  expect(
    await converted(table('Depositor;Role', 'Odile Varnel;donor'), { audience: 'public' }),
  ).not.toContain('Varnel'));

it('occupations are no roles', async () => {
  const { owners } = await rolesOf(table('Former owner;Role', 'Odile Varnel;Professor'));
  expect(owners).toEqual(['Odile Varnel']);
});

itWith('shared')('Columbia is no former owner of the books that it holds', async () => {
  const file = shared('corpus/first-import/columbia-row-per-owner.csv');
  const { copies, owners, sellers } = await rolesOf([file]);
  expect(copies).toBe(85);
  expect(owners).toContain('Giuseppe Almanzi');
  expect(sellers).toContain('Frederick Muller & Cie');
  expect(owners).not.toContain('Frederick Muller & Cie');
  expect(owners).not.toContain('Columbia University');
});

it.each([
  ['Former owner;Role', ['Odile Varnel;depositor', 'Paul Brisach;Rabbi', 'Luigi Tessa;Professor']],
  ['Former owner;Type', ['Odile Varnel;depositor', 'Paul Brisach;censor']],
  ['Former owner;Relator code', ['Odile Varnel;dpt', 'Paul Brisach;own']],
  ['Former owner;Role', ['Odile Varnel;former owner?', 'Paul Brisach;Owner?']],
  ['Provenance;Role', ['Odile Varnel;depositor', 'Paul Brisach;heir']],
  ['Former owner;Role;Provenance', ['Odile Varnel;current owner;Varnel owns it']],
])('under %s, nobody is published of %j', async (header, rows) => {
  const source = table(header, ...rows);
  expect(await converted(source, { audience: 'public' })).not.toMatch(/Varnel|Brisach/);
  expect(await converted(source, { audience: 'staff' })).toContain('Varnel');
});

it('beside a “Vorbesitzerin”, an “Eigentümer” is no former owner', async () => {
  const source = table('Name;Funktion', 'Odile Varnel;Vorbesitzerin', 'Paul Brisach;Eigentümer');
  expect((await rolesOf(source)).owners).toEqual(['Odile Varnel']);
});

it('a date beside a role is not that of the edition', async () => {
  const source = table('Name;Role;Date', 'Odile Varnel;former owner;1920');
  expect(await converted(source, { audience: 'public' })).not.toContain('1920');
  expect(await rulesOf(source)).toContain('unclear-column');
});

it('a row with only a name and a role adds to the copy above', async () => {
  const rows =
    'Title;Shelfmark;Former owner;Role\nAtlas;RB 1;Odile Varnel;owner\n;;Paul Brisach;donor\n';
  expect(await rolesOf(inputOf(rows, 'r.csv'))).toEqual({
    copies: 1,
    owners: ['Odile Varnel'],
    sellers: [],
    donors: ['Paul Brisach'],
  });
});

it('a name in two scripts, with one role, is one person', async () =>
  expect((await rolesOf(table('Former owner;Role', '"ורנל\nVarnel";owner'))).owners).toHaveLength(
    1,
  ));

it.each([
  ['Name;Role', ['Paul Brisach;heir', 'Odile Varnel;former owner']],
  ['Provenienz;Funktion', ['Paul Brisach;Erbin', 'Odile Varnel;Vorbesitzerin']],
  ['Former owner', ['Brisach, Paul (depositor)', 'Varnel, Odile (bookseller)']],
  ['Former owner', ['Brisach, Paul, heir', 'Varnel, Odile (owner)']],
])('under %s, %j are one copy, whose private name is hidden', async (header, rows) => {
  const source = table(header, ...rows);
  const text = await converted(source, { audience: 'public' });
  expect((await rolesOf(source)).copies).toBe(1);
  expect(text).toContain('Varnel');
  expect(text).not.toContain('Brisach');
  expect(await converted(source, { audience: 'staff' })).toContain('Brisach');
});

it('numbered owners are asked about', async () =>
  expect(await rulesOf(table('Owner 1;Owner 2', 'Odile Varnel;Paul Brisach'))).toContain(
    'unclear-column',
  ));

it('each numbered person has the role with that number', async () => {
  const source = table(
    'Person 1;Role 1;Person 2;Role 2',
    'Odile Varnel;former owner;Paul Brisach;donor',
  );
  expect(await rolesOf(source)).toMatchObject({
    owners: ['Odile Varnel'],
    donors: ['Paul Brisach'],
  });
});

it('a name that gives its own role is no former owner', async () => {
  const source = table(
    'Former owner',
    'Odile Varnel | Paul Brisach (bookseller) | Luigi Tessa (censor)',
  );
  expect(await rolesOf(source)).toMatchObject({
    owners: ['Odile Varnel'],
    sellers: ['Paul Brisach (bookseller)'],
  });
  expect(await converted(source, { audience: 'public' })).toContain('Luigi Tessa (censor)');
});

it.each([
  ['Certainty', ['certain', 'probable', 'rejected']],
  ['Degré de certitude', ['', 'faible', 'écarté']],
  ['Uncertain', ['no', 'yes', 'ruled out']],
])(
  'under “%s”, an owner in doubt is a note, and one who is ruled out is for staff',
  async (header, grades) => {
    const names = ['Odile Varnel', 'Paul Brisach', 'Luigi Tessa'];
    const source = table(
      `Former owner;${header}`,
      ...names.map((name, rank) => `${name};${grades[rank]}`),
    );
    expect(await rolesOf(source)).toMatchObject({ copies: 1, owners: ['Odile Varnel'] });
    const published = await converted(source, { audience: 'public' });
    expect(published).toContain('Paul Brisach (?)');
    expect(published).not.toContain('Tessa');
    expect(await converted(source, { audience: 'staff' })).toContain('Tessa');
    expect(await rulesOf(source)).toContain('column-inferred');
    expect((await rolesOf(source, { columns: { [header]: 'nonPublicNote' } })).owners).toHaveLength(
      3,
    );
  },
);

it('the certainty of a date says nothing of the owner', async () =>
  expect((await rolesOf(table('Former owner;Date certainty', 'Odile Varnel;low'))).owners).toEqual([
    'Odile Varnel',
  ]));

it('a bare “Owner” is reported, and several for one copy are none of them its present owner', async () => {
  const CURRENT_OWNER = 'P40018';
  const one = table('Owner', 'Odile Varnel');
  expect(await rulesOf(one)).toContain('column-inferred');
  expect(await converted(one, { audience: 'staff' })).toContain(CURRENT_OWNER);
  const two = table('Owner', 'Odile Varnel', 'Paul Brisach');
  expect(await rulesOf(two)).toContain('unclear-column');
  expect(await converted(two, { audience: 'staff' })).not.toContain(CURRENT_OWNER);
  expect((await rolesOf(two)).copies).toBe(1);
});

it.each([
  ['Looted in 1941. Returned in 2019 to his granddaughter Ruth Brisach.', 'Returned in 2019'],
  ['Spolié en 1941. Restitué en 2019 à son héritier Paul de Brisach.', 'Restitué en 2019'],
  ['NS-Raubgut. 2019 an die Enkelin Ruth Brisach restituiert.', 'restituiert'],
])('an heir is not named to the public in “%s”', async (note, kept) => {
  const source = table('Provenance', note);
  const published = await converted(source, { audience: 'public' });
  expect(published).not.toContain('Brisach');
  expect(published).toContain(kept);
  expect(await converted(source, { audience: 'staff' })).toContain('Brisach');
});

it.each([
  'Restitué en 2019 aux héritiers de Paul Brisach.',
  'Returned to the heirs of Paul Brisach.',
  'An die Erben Paul Brisachs restituiert.',
  'Passed to his son Paul Brisach in 1820.',
])('the owner stays public in “%s”', async (note) =>
  expect(await converted(table('Provenance', note), { audience: 'public' })).toContain(note),
);

async function ownershipsOf(source) {
  const { graph, copies, at } = await mapped(source, { audience: 'public', library: 'L1' });
  return graph
    .objects(copies[0], 'est:provenanceEvent')
    .map((event) =>
      [['est:agent', 'rdfs:label'], ['est:earliestYear'], ['est:latestYear']]
        .map((path) => at(event, ...path))
        .join(' '),
    )
    .sort();
}

it.each(['Former owner;From;To', 'Vorbesitzer;von;bis', 'Former owner;Owned from;Owned until'])(
  'under %s, each owner has their own years',
  async (header) => {
    const rows = [
      'Odile Varnel;1920;03/04/1938',
      'Paul Brisach;;1951',
      'Odile Varnel;1952.0;1960',
      'Luigi Tessa;c. 1970;',
      'Eva Roth;1990;1980',
    ];
    const source = table(header, ...rows);
    expect(await ownershipsOf(source)).toEqual([
      'Odile Varnel 1920 1938',
      'Odile Varnel 1952 1960',
      'Paul Brisach  1951',
    ]);
    expect((await rolesOf(source)).owners).toHaveLength(4);
    expect(await rulesOf(source, { library: 'L1' })).toEqual(['column-inferred', 'rows-joined']);
  },
);

it.each([
  'Former owner;Dates of ownership',
  'Vorbesitzer;Besitzzeitraum',
  'Provenance name;Provenance year',
])('under %s, one cell has an owner’s years', async (header) => {
  const rows = [
    'Odile Varnel;1920 – 1938',
    'Paul Brisach;1951',
    'Eva Roth;1952 to 1960',
    'Luigi Tessa;before 1970',
    'Anna Kiel;1971/1975',
    'Jon Berg;1976 or 1980',
  ];
  expect(await ownershipsOf(table(header, ...rows))).toEqual([
    'Eva Roth 1952 1960',
    'Odile Varnel 1920 1938',
    'Paul Brisach 1951 1951',
  ]);
});

it('an author is found where each of a book’s owners has a row', async () => {
  const owners = ['Varnel', 'Brisach', 'Roth', 'Tessa', 'Kiel', 'Berg'];
  const rows = owners.map((owner) => `${owner};Jon Lindach`);
  const { at, copy } = await mapped(table('Former owner;Literary work author', ...rows));
  expect(at(copy(), 'rdai:P40049', 'dct:creator', 'rdfs:label')).toEqual(['Jon Lindach']);
});

it.each([
  ['Former owner;Dates', 'Odile Varnel;1880-1942'],
  ['Vorbesitzer Name;Vorbesitzer Date', 'Odile Varnel;1880-1942'],
  ['From;To;Former owner', '1920;1938;Odile Varnel'],
  ['Former owner;From;To', 'Odile Varnel | Paul Brisach;1920;1938'],
  ['Former owner;Role;From;To', 'Odile Varnel;binder;1920;1938'],
  ['ISSN;Former owner;From;To', '0000-0019;Odile Varnel;1920;1938'],
  ['Former owner;Certainty;From;To', 'Odile Varnel;possible;1920;1938'],
  ['Former owner;From;To', 'Odile Varnel (depositor);1920;1938'],
])('under %s, “%s” dates no ownership', async (header, row) =>
  expect(await ownershipsOf(table(header, row))).toEqual([]),
);

it.each([
  'not Odile Varnel',
  'possibly Odile Varnel',
  'vermutl. Varnel, Odile',
  'Varnel, Odile (unsicher)',
  'Odile Varnel ?',
  'Varnel, Odile (?)',
  'Odile Varnel (forged signature)',
])('“%s” is a note, and no owner', async (name) => {
  const source = table('Former owner', name);
  expect((await rolesOf(source)).owners).toEqual([]);
  expect(await converted(source, { audience: 'public' })).toContain(name);
});

it.each([
  'Varnel, Odile (1750?-1820)',
  'Varnel, Odile, 1750-1820?',
  'Wohl, Odile',
  'Varnel & Söhne / Berlin',
  'Notre-Dame de Paris',
])('“%s” is an owner', async (name) =>
  expect((await rolesOf(table('Former owner', name))).owners).toEqual([name]),
);

it('“Provenance name” has owners, by their roles', async () =>
  expect(
    await rolesOf(
      table('Provenance name;Role', 'Odile Varnel;Former owner', 'Paul Brisach;Bookseller'),
    ),
  ).toMatchObject({
    owners: ['Odile Varnel'],
    sellers: ['Paul Brisach'],
  }));

it('the advice on how to ignore the roles keeps the names', async () => {
  const source = table('Name;Role', 'Odile Varnel;Former owner', 'Paul Brisach;Bookseller');
  const { message } = (await findings(source)).find(({ field }) => field === 'Name');
  const columns = Object.fromEntries(
    [...message.matchAll(/--column "(.+?)=(\w+)"/g)].map((found) => found.slice(1)),
  );
  expect((await rolesOf(source, { columns })).owners).toEqual(['Odile Varnel', 'Paul Brisach']);
});

it('a loan under “Process type” hides no note', async () =>
  expect(
    await converted(table('Process type;Public note', 'Loan;Lacks jacket'), { audience: 'public' }),
  ).toContain('Lacks jacket'));

it('a “Lieferant” is a source, and need not have sold anything', async () => {
  const source = table('Vorbesitzer;Lieferant', 'Odile Varnel;Geschenk');
  expect((await rolesOf(source)).sellers).toEqual([]);
  expect(await converted(source, { audience: 'public' })).toContain('Geschenk');
});

it.each([
  ['note', 'Bought for £275 at auction', '275'],
  ['note', 'Granddaughter Ruth Brisach lives in Lyon', 'Brisach'],
  ['note', 'Placed with us by Mrs Brisach', 'Brisach'],
  ['availability', 'Lost by Ruth Brisach', 'Brisach'],
])('as a %s, “%s” is not public as it is', async (element, text, secret) => {
  const options = { columns: { Extra: element } };
  expect(await converted(table('Extra', text), { ...options, audience: 'public' })).not.toContain(
    secret,
  );
  expect(await converted(table('Extra', text), { ...options, audience: 'staff' })).toContain(
    secret,
  );
});

it('a dealer has years too', async () =>
  expect(
    await ownershipsOf(table('Former owner;Role;From;To', 'Odile Varnel;Händler;1920;1938')),
  ).toEqual(['Odile Varnel 1920 1938']));

it.each([
  ['Borrower;Date returned', 'Odile Varnel;2024-01-20', false],
  ['Envoyé à la reliure le;Rendu le', '02/03/2021;15/04/2021', false],
  ['Former owner;Borrower;Returned', 'Odile Varnel;Paul Brisach;yes', false],
  ['Emprunteur;Restitué le', 'Odile Varnel;15/04/2021', false],
  ['Exposition;Restitué le', 'Cartes;15/04/2021', false],
  ['Note;Restitué le', 'Rousseurs;15/04/2021', true],
  ['Former owner;Date returned', 'Odile Varnel;2019-01-20', true],
])('under %s, “%s” is a restitution: %s', async (header, row, isRestitution) => {
  const source = table(header, row);
  expect((await converted(source, { audience: 'staff' })).includes('Restituted')).toBe(
    isRestitution,
  );
  expect((await rulesOf(source)).includes('unclear-column')).toBe(!isRestitution);
});

it('a list of people with their titles gives no book', async () =>
  expect(
    (
      await mapped(
        inputOf('Name;Title;Born;Died\nVarnel, Odile;Countess of Bern;1689;1741\n', 'r.csv'),
      )
    ).copies,
  ).toEqual([]));

it.each([
  ['Donor;Anonymous?', 'Ruth Brisach;Yes', false],
  ['Donor;Anonymous?', 'Ruth Brisach;No', true],
  ['Last borrower;Notes', 'R. B.;Ruth Brisach says she gave it back', false],
  ['Last borrower;Public note', 'R. B.;Signed by Ruth Brisach', true],
  ['Former owner;Returned to', 'Odile Varnel;Ruth Brisach', false],
])('under %s, the last name in “%s” is public: %s', async (header, row, isPublic) =>
  expect((await converted(table(header, row), { audience: 'public' })).includes('Brisach')).toBe(
    isPublic,
  ),
);

it('a return that is only prepared is none', async () =>
  expect(await converted(table('NS-Raubgut', 'Restitution vorbereitet'))).not.toContain(
    'Restituted',
  ));

it('a copy that is missing is not available', async () => {
  const options = { library: 'L1', columns: { Status: 'availability' } };
  expect(await converted(table('Status', 'Missing'), options)).toContain('Unavailable');
  expect(await rulesOf(table('Status', 'Missing'), options)).toEqual([]);
});

it.each(['former_owner_as_recorded', 'provenance: former owner name(s)'])(
  '“%s” has former owners',
  async (header) =>
    expect((await rolesOf(table(header, 'Odile Varnel'))).owners).toEqual(['Odile Varnel']),
);

it('the headers of Digital Scriptorium give a title, a library and a shelfmark', async () => {
  const header = 'holding_institution_as_recorded,holding_institution_shelfmark,title_as_recorded';
  const { at, copy } = await mapped(inputOf(`${header}\nRoe College,Ms. 30,Atlas\n`, 'r.csv'));
  expect(at(copy(), 'est:shelfmark')).toEqual(['Ms. 30']);
  expect(at(copy(), 'rdai:P40049', 'rdam:P30156')).toEqual(['Atlas']);
});

it('a day number dates an ownership, and an impossible year does not', async () => {
  const rows = ['Odile Varnel;7306;14193', 'Paul Brisach;1950;9999'];
  // 14193 is 9 November 1938.
  expect(await ownershipsOf(table('Former owner;From;To', ...rows))).toEqual([
    'Odile Varnel  1938',
    'Paul Brisach 1950 1950',
  ]);
});

describe('a name in the wrong column', () => {
  const rowOf = (header, cell) =>
    inputOf(`Title,Shelfmark,${header}\nWalls,A 1,"${cell}"\n`, 'r.csv');

  it.each([
    ['Belonged ca. 1870 to Ada Example.', []],
    [
      'Ada Example collection; given to the club in July 1894 by Otto Owner.',
      ['Ada Example collection'],
    ],
    [
      'Arms of first owners: 1, azure a star between three crescents; 2, gules a bend sable charged with three small cups',
      [],
    ],
    ['Acheté en 1920 par Otto Owner', []],
  ])('under former owners, “%s” is a note', async (cell, owners) => {
    const { at, copy } = await mapped(rowOf('Former owner', cell));
    expect(at(copy(), 'rdai:P40019', 'rdfs:label')).toEqual(owners);
    expect(at(copy(), 'rdai:P40026')).toEqual([cell]);
    expect(await rulesOf(rowOf('Former owner', cell))).toContain('column-inferred');
  });

  it.each([
    'Given, Ada Mary',
    'Ada Mary Given',
    'Returned & Services League',
    'Stoke by Nayland Parish Library',
    'Otto Owner, acquired 1921',
    'Otto Owner (bought in 1920)',
    'Société des amis des sciences naturelles et du muséum d’Orvaux',
  ])('under former owners, “%s” is a name', async (cell) => {
    const { at, copy } = await mapped(rowOf('Former owner', cell));
    expect(at(copy(), 'rdai:P40019', 'rdfs:label')).toEqual([cell]);
  });

  it('reads the looting that such a sentence tells of', async () => {
    const { at, copy } = await mapped(
      rowOf('Former owner', 'Otto Owner; confiscated by the Gestapo in 1938'),
    );
    expect(at(copy(), 'est:spoliationStatus')).toEqual(['est:PossiblySpoliated']);
  });

  it('an author may have owned the copy too', async () => {
    const { at, copy } = await mapped(rowOf('Author', 'Owner, Otto, author, former owner'));
    expect(at(copy(), 'rdai:P40049', 'dct:creator', 'rdfs:label')).toEqual(['Owner, Otto']);
    expect(at(copy(), 'rdai:P40019', 'rdfs:label')).toEqual(['Owner, Otto']);
  });

  it('takes owners and depositors out of the authors, and leaves the bookseller', async () => {
    const names =
      'Writer, Ann; Shop, Tom, bookseller; Owner, Otto, former owner; Lender, Lee, depositor';
    const { at, copy } = await mapped(rowOf('Author', names), { audience: 'public' });
    expect(at(copy(), 'rdai:P40049', 'dct:creator', 'rdfs:label')).toEqual([
      'Shop, Tom, bookseller',
      'Writer, Ann',
    ]);
    expect(at(copy(), 'rdai:P40019', 'rdfs:label')).toEqual(['Owner, Otto']);
  });
});

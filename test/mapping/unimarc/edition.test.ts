import { describe, expect, it } from 'vitest';
import { itWith, mapped, record, shared } from '../../support/index.js';

async function edition(...lines) {
  const { at, copy } = await mapped(record(...lines));
  return (...path) => at(copy(), 'rdai:P40049', ...path);
}

describe('the address (BnF, 2020)', () => {
  it.each([
    [
      ['214 .. $r Parisiis, apud Sebastianum Cramoisy [1667]'],
      'P30289',
      ['Parisiis, apud Sebastianum Cramoisy [1667]'],
      '1667',
    ],
    [
      [
        '210 .. $a Villeurbanne $b 47-49, rue du 4 Août $c SIMEP éditions $d 1975 $e 69-Villeurbanne $g impr. R.',
      ],
      'P30175',
      ['impr. R.'],
      '1975',
    ],
    [['214 .0 $a Paris $c Non Lieu $d DL 2012'], 'P30111', ['Paris : Non Lieu, DL 2012'], '2012'],
    [['219 .0 $a Paris $c Non Lieu $d DL 2012'], 'P30111', ['Paris : Non Lieu, DL 2012'], '2012'],
    [
      [
        '214 .0 $a [Paris] $c Jeunes chercheur.e.s Asie $d [2015]-',
        '214 10 $a Paris $c GIS Asie $d 2019-',
      ],
      'P30176',
      ['GIS Asie', 'Jeunes chercheur.e.s Asie'],
      '2015',
    ],
    [
      ['214 .1 $a Saint-Denis $c Université Paris 8 $d 2005'],
      'P30174',
      ['Université Paris 8'],
      '2005',
    ],
    [['214 #2$aLyon$cDiffuseur$d1990'], 'P30173', ['Diffuseur'], '1990'],
    [['214 #4$dC 1990'], 'P30007', ['C 1990'], '1990'],
    [
      ['210 ##$aParis$cAncien$d2012', '214 #0$aParis$cNouveau$d2012'],
      'P30176',
      ['Nouveau'],
      '2012',
    ],
  ])('%j', async (lines, property, expected, year) => {
    const of = await edition(...lines);
    expect([of(`rdam:${property}`), of('est:publicationYear')]).toEqual([expected, [year]]);
  });

  itWith('shared')('does not double in a real record with both fields', async () => {
    const { at, copy } = await mapped(shared('data/bnf-210-and-214.xml'));
    expect(at(copy(), 'rdai:P40049', 'rdam:P30111')).toHaveLength(1);
  });
});

it('an edition has its title, creators, numbers, language and link', async () => {
  const of = await edition(
    '010 ##$a2-07-036822-X',
    '011 ##$a0018-019X',
    '101 0#$afre',
    '700 #1$aLunel$bAnne$4070',
  );
  expect(
    [
      of('est:isbn'),
      of('est:issn'),
      of('dct:language'),
      of('dct:creator', 'rdaa:P50385'),
      of('owl:sameAs'),
    ].flat(),
  ).toEqual([
    '2-07-036822-X',
    '0018-019X',
    'http://id.loc.gov/vocabulary/iso639-2/fre',
    'Lunel, Anne',
    'http://www.sudoc.fr/900000015/id',
  ]);
});

it.each([
  [['608 .. $3 11934772 $a Anthologies $2 rameau'], [], ['Anthologies']],
  [
    ['606 .. $3 12151638 $a Madrigaux (musique) $3 11976033 $z 16e siècle $2 rameau'],
    ['16e siècle', 'Madrigaux (musique)'],
    [],
  ],
  [
    [
      '606 .. $3 11935200 $a Tourisme $x Aspect économique $2 rameau',
      '608 .. $3 13318324 $a Bibliographie $2 rameau',
    ],
    ['Tourisme'],
    ['Bibliographie'],
  ],
])('%j keeps subjects and genres apart', async (lines, subjects, genres) => {
  const of = await edition(...lines);
  expect([of('dct:subject', 'rdfs:label'), of('est:genreForm', 'rdfs:label')]).toEqual([
    subjects,
    genres,
  ]);
});

describe('an authority record', () => {
  const described = async (...lines) => {
    const { graph, at } = await mapped(`001 FRBNF119347720\n${lines.join('\n')}\n`);
    const node = [...graph.subjects()].find((subject) => subject.includes('cb11934772'));
    return (...path) => at(node, ...path);
  };

  it.each([
    ['250', '450', [], 'est:Topic'],
    ['280', '480', ['180.. $a a'], 'est:GenreOrForm'],
  ])('with %s is a concept', async (heading, variant, more, kind) => {
    const of = await described(
      ...more,
      `${heading} .. $7 ba0yba0y $8 fre $9 $a Anthologies`,
      `${variant} .. $7 ba0yba0y $8 fre $9 $a Anthologies littéraires`,
      '580 ##$5g$311975721$aRecueils',
      '780 ##$aAnthologies (en)',
    );
    expect([
      of('skos:prefLabel'),
      of('skos:altLabel'),
      of('est:conceptKind'),
      of('skos:broader', 'rdfs:label'),
    ]).toEqual([
      ['Anthologies'],
      ['Anthologies (en)', 'Anthologies littéraires'],
      [kind],
      ['Recueils'],
    ]);
  });

  it.each(['822 12 $a Severn River $2 LCSH', '829 12 $a Severn River $v LCSH'])(
    'matches through %s',
    async (line) => {
      const of = await described(
        '250 ##$aSevern',
        `${line} $u http://id.loc.gov/authorities/subjects/sh85120449 $d 2017-02-09`,
      );
      expect([of('skos:closeMatch'), of('est:matchLabel')]).toEqual([
        ['http://id.loc.gov/authorities/subjects/sh85120449'],
        ['Severn River (LCSH)'],
      ]);
    },
  );

  it('names an agent and its variants', async () => {
    const of = await described('200 #1$aLunel$bAnne', '400 #1$aAubrac$bAnne');
    expect([of('rdaa:P50385'), of('rdaa:P50415')]).toEqual([['Lunel, Anne'], ['Aubrac, Anne']]);
  });
});

describe('a record as Kentika writes it', () => {
  it('has each person of one 701', async () => {
    const at = await edition('701 #1$4070$aVARNEL (Odile)$4070$aBRISACH (Paul)');
    expect(at('dct:creator', 'rdfs:label')).toEqual(['BRISACH (Paul)', 'VARNEL (Odile)']);
  });

  it.each([
    ['20220209afrey50 m  y0freyUTF8    ba', []],
    ['20220209a19909999k  y0frey50      ba', ['true']],
  ])('with the 100 %s, is a serial: %j', async (coded, isSerial) => {
    expect((await edition(`100 ##$a${coded}`))('est:isSerial')).toEqual(isSerial);
  });

  it('takes its year from the 210 where the 214 has none', async () => {
    const at = await edition('210 ##$d01/12/2021', '214 #0$aParis');
    expect(at('est:publicationYear')).toEqual(['2021']);
  });
});

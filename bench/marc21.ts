// The generated catalogue in MARC 21, to compare the two formats on the same books.

import { writeFileSync } from 'node:fs';
import { recordAt } from './catalogue.js';
import { type Field, field, iso2709, type Marc } from './marc.js';
import { print, times, type Workshop, whole } from './measure.js';

const valueIn = ([, , ...subfields]: Field, code: string): string =>
  subfields.find(([one]) => one === code)?.[1] ?? '';

/** Each copy's fields are tied by the library and the shelfmark, since $5 names no copy. */
function inMarc21({ leader = '', controls, fields }: Marc): Marc {
  const locations = fields.filter(([tag]) => tag === '930');
  const translated = fields.flatMap((one): string[] => {
    const of = (code: string): string => valueIn(one, code);
    const rank = locations.findIndex((location) => valueIn(location, '5') === of('5'));
    const [library, shelfmark] = [of('5').slice(0, 9), valueIn(locations[rank] ?? one, 'a')];
    const [tie, link] = [`$3${shelfmark}$5${library}`, `$8${rank + 1}`];
    const name = `$a${of('a')}, ${of('b')}$0(IDREF)${of('3')}`;
    const years = one.flatMap((pair) => (pair[0] === 'i' ? pair[1] : []));
    const lines: Record<string, string[]> = {
      '200': [`245 10$a${of('a')}.`],
      '214': [`264 #1$a${of('a')} :$b${of('c')},$c${of('d')}.`],
      '700': [`100 1#${name}$4aut`],
      '316': [`500 ##$a${of('a')}${tie}`],
      '317': [`561 1#$a${of('a')}${tie}`],
      '702': [`700 1#${name}$4fmo${tie}`],
      '915': [`876 ##$a${of('a')}$p${of('b')}${link}`],
      '930': [
        `852 ##$a${library}$h${shelfmark}${link}`,
        ...(of('z') ? [`583 1#$acommitted to retain$f${of('z')}${link}`] : []),
      ],
      '955': [`866 #0$av.1(${years[0]})-v.20(${years[1]})${link}`],
    };
    return lines[one[0]] ?? [];
  });
  const dates = valueIn(fields[0] ?? ['', ''], 'a').slice(9, 17);
  return {
    leader: `00000${leader.slice(5, 8)} a2200000 i 4500`,
    controls: { ...controls, '008': `200101s${dates}fr ${' '.repeat(17)}fre d` },
    fields: translated.map(field),
  };
}

/** One record whose copies each have a note that cites their shelfmark. Only XML can be so long. */
function crowdedRecord(copies: number): string {
  const written = (tag: string, values: Record<string, string>): string => {
    const subfields = Object.entries(values).map(
      ([code, value]) => `<subfield code="${code}">${value}</subfield>`,
    );
    return `<datafield tag="${tag}" ind1="1" ind2=" ">${subfields.join('')}</datafield>`;
  };
  const fields = Array.from({ length: copies }, (_, rank) => {
    const shelfmark = `QA ${rank} X`;
    return (
      written('852', { a: 'DE-1', h: shelfmark }) +
      written('561', { a: 'A gift', 3: shelfmark, 5: 'DE-1' })
    );
  });
  return `<record xmlns="http://www.loc.gov/MARC21/slim"><leader>00000nam a2200000 i 4500</leader>
    <controlfield tag="001">1</controlfield>${written('245', { a: 'Invented' })}${fields.join('')}</record>`;
}

function crowded(shop: Workshop): void {
  const [few = 0, many = 0] = [1000, 4000].map((copies) => {
    const file = shop.path(`crowded-${copies}.xml`);
    writeFileSync(file, crowdedRecord(copies));
    return shop.importOf(file).seconds;
  });
  print(
    'MARC 21, 4,000 copies on one record',
    `\`import\` ${many.toFixed(1)} s, ${times(many / few)} the time of 1,000`,
  );
}

export function marc21(shop: Workshop): void {
  crowded(shop);
  const copies = shop.large / 10;
  const records = Array.from({ length: copies / 2 }, (_, index) =>
    iso2709(inMarc21(recordAt(index))),
  );
  writeFileSync(shop.path('marc21.mrc'), Buffer.concat(records));
  const ratio =
    shop.importOf(shop.path('marc21.mrc')).seconds / shop.importOf(shop.catalogue(copies)).seconds;
  print(`MARC 21 against UNIMARC, ${whole(copies)} copies`, `\`import\` ${times(ratio)} the time`);
}

import iconv from 'iconv-lite';
import { expect, it } from 'vitest';
import { converted, inputOf } from '../support/index.js';

it.each([
  ['windows-1250', 'Babička', 'Němcová, Božena'],
  ['windows-1250', 'Život v přírodě – Deštný prales', 'Čapek, Karel'],
  ['ISO-8859-2', 'Život v přírodě', 'Hašek, Jaroslav'],
  ['windows-1250', 'Priče iz davnine', 'Brlić-Mažuranić, Ivana'],
  ['windows-1250', 'Chłopi', 'Żeromski, Władysław'],
  ['windows-1257', 'Anykščių šilelis', 'Škėma, Antanas'],
  ['windows-1252', 'Molière en España: crítica', 'Lefèvre, Ramón'],
  ['windows-1252', 'Così è, più o meno', 'Niccolò, Nicolò'],
  ['windows-1252', 'Søren på øerne', 'Kierkegaard, Søren'],
  ['windows-1252', 'Sjálfstætt fólk við þorpið', 'Laxness, Halldór'],
])('a short table in %s: %s', async (encoding, title, author) => {
  const bytes = iconv.encode(`Title;Author;Shelfmark\n${title};${author};A 1\n`, encoding);
  const triples = await converted(inputOf(bytes, 'r.csv'));
  expect(triples).toContain(title);
  expect(triples).toContain(author);
});

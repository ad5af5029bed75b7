import { expect, it } from 'vitest';
import { converted, inputOf, rulesOf } from '../../support/index.js';

// These rows are invented.
const table = (header, row) => inputOf(`Title;Shelfmark;${header}\nAtlas;RB 77;${row}\n`, 'r.csv');
const seenBy = (audience, ...columns) => converted(table(...columns), { audience });

it.each([
  ['Acquisition method;Donor', 'Deposit;Ruth Brisach'],
  ['Acquisition method;Acquired from', 'Loan;Brisach'],
  ['Erwerbungsart;Herkunft', 'Depositum;Dr. Ruth Brisach'],
  ['Mode d’entrée;Provenance', 'Dépôt;Mme Ruth Brisach'],
  ['Legal status;Provenance', 'depositing person;Brisach, Ruth'],
  ['Returned to;Notes', 'Brisach, Ruth;Shipped to Ruth Brisach in Haifa'],
  ['Depositor;Provenance', 'Ruth Brisach;Kept by Ruth Brisach in her attic'],
  ['Returned to;Notes', 'Ruth Brisach (niece);Handed to Ruth Brisach in Haifa'],
  ['Returned to;Notes', 'Ruth Brisach;Mrs Brisach collected it'],
  ['Notes', 'Loan from Ruth Brisach'],
  ['Notes', 'In 2018 teruggegeven aan kleindochter Ruth Brisach'],
  ['Heir;Notes', 'Ruth Brisach;Ruth Brisach has seen it'],
  ['Former owner', 'Odile Varnel (heir: Ruth Brisach)'],
  ['Notes', 'Returned to Ruth Brisach in 2021'],
  ['Notes', 'Restitué en 2019 à Mme Ruth Brisach'],
  ['Notes', 'Remis à Ruth Brisach, petite-fille'],
  ['Notes', 'Voir Ruth Brisach (ayant droit)'],
  ['Notes', 'Returned in 2019 to the heir Ana Maria Luisa Teresa Gomez Ruiz Brisach'],
  ['Notes', 'Remis à Brisach Ana Maria Luisa Teresa Gomez Ruiz, petite-fille'],
  ['Institution', 'Private collection (Ruth Brisach)'],
  ['Standort', 'Privatbesitz, Ruth Brisach'],
])('under %s, the name in “%s” is for staff', async (...columns) => {
  expect(await seenBy('staff', ...columns)).toContain('Brisach');
  expect(await seenBy('public', ...columns)).not.toMatch(/Brisach/i);
});

it.each([
  ['Acquisition method;Donor', 'Gift;Odile Varnel'],
  ['Mode d’entrée;Provenance', 'Dépôt légal;Odile Varnel'],
  ['Mode d’entrée;Provenance', 'Dépôt;Saisi chez Odile Varnel en 1941'],
  ['Mode d’entrée;Provenance;Spolié', 'Dépôt;Odile Varnel;oui'],
  ['Mode d’entrée;Source d’acquisition', 'Dépôt;Commission de choix, lot Odile Varnel'],
  ['Former owner;Returned to;Notes', 'Varnel, Odile;Odile Varnel;Stamp of Odile Varnel'],
  ['Former owner', 'Odile Varnel (heir: Ruth Brisach)'],
  ['Restituted to;Restituted on;Provenance', 'Odile Varnel;1949-05-12;Odile Varnel, Vienna'],
  ['Restituted to;Provenance', 'Odile Varnel;Bookplate of Odile Varnel. Seized in 1938'],
  ['Eigentümer 1933', 'Odile Varnel'],
  ['Nom du spolié', 'Odile Varnel'],
  ['Notes', 'Restitué à Odile Varnel en 1947 ; don de sa famille en 1982'],
  ['Notes', 'Restitué à Odile Varnel (1887-1985) en 1947'],
  ['Notes', 'Looted from Odile Varnel, heir not yet traced; restitution pending'],
  ['Notes', 'Spolié à Odile Varnel (ayant droit identifié), restitué en 2018'],
  ['Acquisition method;Donor', 'Gift (formerly on loan);Odile Varnel'],
  ['Notes', 'Restituted to Odile Varnel’s heirs in 2004'],
  ['Notes', 'Returned to Odile Varnel for conservation in 1994'],
  ['Notes', 'Restituted to Odile Varnel Institute in 2004'],
  ['Mode d’entrée;Provenance', 'Dépôt CRA 1950;Odile Varnel'],
  ['Mode d’entrée;Provenance;Source d’acquisition', 'Dépôt;Odile Varnel;Ruth Brisach'],
  ['Notes', 'Returned to Odile Varnel in 1950'],
  ['Notes', 'Returned to the heirs of Odile Varnel in 2021'],
  ['Provenance', 'Odile Varnel, granddaughter of the author'],
])('under %s, the owner in “%s” stays public', async (...columns) =>
  expect(await seenBy('public', ...columns)).toMatch(/Odile Varnel(?! \(heir)/),
);

it('a depositor who is kept back is reported', async () =>
  expect(await rulesOf(table('Acquisition method;Donor', 'Deposit;Ruth Brisach'))).toContain(
    'suppressed',
  ));

it.each(['Owner since 1933', 'Owner after 1945'])('an “%s” may be today’s', async (header) =>
  expect(await seenBy('public', header, 'Odile Varnel')).not.toContain('Varnel'),
);

it.each([
  ['Notes', 'Restituted to Yad Vashem in 2005', 'Yad Vashem'],
  ['Institution', 'Private collection (Paris)', 'Paris'],
  ['Heir;Notes', 'Lindau family;Once with the Lindau family', 'Lindau'],
  ['Former owner;Heir;Notes', 'Max Brisach;Ruth Brisach;Annotated by Dr Brisach', 'Dr Brisach'],
  ['Erwerbungsart;Lieferant', 'Depositum;Gestapo Wien', 'Gestapo Wien'],
])('under %s, “%s” names no private person', async (header, row, name) =>
  expect(await seenBy('public', header, row)).toContain(name),
);

it.each([
  'Confiscated by the Gestapo in 1938. Restituted to Ruth Brisach in 2019.',
  'Saisi par l’ERR en 1941. Restitué à Ruth Brisach en 2019.',
])('“%s” is a restitution for the public too, without the name', async (note) => {
  const shown = await seenBy('public', 'Provenance', note);
  expect(shown).toMatch(/#spoliationStatus> \S+#Restituted/);
  expect(shown).not.toContain('Brisach');
});

it('a telephone number needs no word before it', async () =>
  expect(await seenBy('public', 'Notes', 'Voir la famille, 06 12 34 56 78')).toContain(
    'Voir la famille, […]',
  ));

it('a cataloguer’s own ellipsis is nobody to whom a book went back', async () => {
  const note = 'Confiscated by the Gestapo in 1938. Returned to […] in 1941.';
  expect(await seenBy('public', 'Provenance', note)).not.toContain('#Restituted');
});

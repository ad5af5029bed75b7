import type * as en from '../en/web-parts.js';
import type { Translation } from '../template.js';

export const pageText: Translation<typeof en.pageText> = {
  defaultSiteTitle: 'Des exemplaires et leur histoire',
  copies: { one: '{count, number} exemplaire', other: '{count, number} exemplaires' },
  label: '{label} :',
  untitled: '[Sans titre]',
  copy: 'Exemplaire',
  questions: 'Questions',
  citation: '{reference} (état du {date}).',
};

export const pageLayout: Translation<typeof en.pageLayout> = {
  copies: 'Exemplaires',
  search: 'Recherche',
  names: 'Noms',
  ontology: 'Ontologie',
  review: 'Examen',
  quality: 'Qualité',
  mainNavigation: 'Principale',
  researchBanner: 'Vue « recherche » : elle montre le statut juridique, absent du site public.',
  staffBanner: `Vue du personnel : elle montre des noms de propriétaires et d’autres données
    confidentielles. Ne la diffusez pas.`,
  skipToContent: 'Aller au contenu',
  licence: 'Licence : {licence}',
  download: 'Télécharger les données',
  credit: 'Publié avec Estampille',
};

export const pageLinks: Translation<typeof en.pageLinks> = {
  asData: 'En données : {formats}',
  unnamedLibrary: 'Bibliothèque {code}',
  markWithWording: '{kind} « {wording} »',
};

export const assessmentSection: Translation<typeof en.assessmentSection> = {
  assessments: 'Avis',
  superseded: 'remplacé',
  evidenceChanged: 'Les indices du catalogue ont changé depuis cet avis, qui reste en vigueur.',
  setAside: `Une conclusion ({conclusion}) porte sur cet exemplaire ou sur un autre,
    et ne s’applique à aucun. Examinez le livre, et donnez un nouvel avis.`,
  seenByAll: 'entièrement public',
  noLongerHeld: `Cet exemplaire n’est plus conservé : il a quitté le catalogue le {date}.
    Ce qui suit est sa dernière description.`,
};

export const evidenceQuote: Translation<typeof en.evidenceQuote> = {
  field: 'Zone {field}',
  register: 'Registre : {column}',
  withheld: 'Le texte de cette zone est réservé au personnel.',
  rule: 'règle {rule}',
  seeBodies: 'Voir {bodies}.',
};

export const pageColumns: Translation<typeof en.pageColumns> = {
  agents: 'Personnes et collectivités',
  assessor: 'Auteur de l’avis',
  audience: 'Audience',
  conclusion: 'Conclusion',
  date: 'Date',
  note: 'Note',
  role: 'Rôle',
  source: 'Source',
  standing: 'Conclusion en vigueur',
  state: 'État',
  copies: 'Exemplaires',
  depositors: 'Déposants',
  entered: 'Entrée',
  evidence: 'Indices',
  field: 'Zone',
  formerOwner: 'Ancien possesseur',
  formerOwners: 'Anciens possesseurs',
  holdings: 'État de collection',
  inventoryNumbers: 'Numéros d’inventaire',
  issn: 'ISSN',
  kind: 'Étape',
  libraries: 'Bibliothèques',
  library: 'Bibliothèque',
  mark: 'Marque',
  markKind: 'Type de marque',
  markOwners: 'Son titulaire',
  wording: 'Texte',
  notes: 'Notes',
  onlyHolder: 'Seul détenteur',
  ownerCategory: 'Type de propriétaire',
  ownerIdentification: 'Propriétaire',
  partial: 'En partie',
  periods: 'Entre',
  place: 'Lieu',
  places: 'Lieux',
  plan: 'Plan',
  plans: 'Plans',
  possiblySpoliated: 'Peut-être spoliés',
  reasons: 'Raisons',
  restituted: 'Restitués',
  risk: 'Risque',
  rules: 'Règles',
  sharedOwners: 'Possesseurs communs',
  shelfmark: 'Cote',
  spoliated: 'Spoliés',
  spoliation: 'Spoliation',
  status: 'État',
  statuses: 'Statut',
  title: 'Titre',
  unknown: 'Inconnu',
  verdict: 'Lecture',
  citedLibrary: 'Bibliothèque que nomme la note',
  when: 'Quand',
  whole: 'En entier',
  year: 'Année',
  leftCatalogueOn: 'N’est plus conservé depuis le',
  setAside: 'Conclusion mise de côté',
  number: 'Numéro',
  narrowed: 'Diffusion restreinte',
  erased: 'Détails effacés',
  returnMentioned: 'Un retour est mentionné',
  examined: 'Examinés',
  cleared: 'Écartés',
  possiblyLooted: 'Peut-être spoliés',
  looted: 'Reconnus spoliés',
  returned: 'Rendus',
  ownersIdentified: 'Possesseurs identifiés',
  stage: 'Étape',
  since: 'Depuis',
  days: 'Jours',
  recipient: 'Bénéficiaire',
  author: 'Auteur',
  imprint: 'Adresse bibliographique',
  marks: 'Marques',
  pictures: 'Images',
  picturesOfTheMarks: 'Images des marques, tous exemplaires',
  sameAs: 'Peut-être le même que',
  owner: 'Possesseur',
  score: 'Score',
  reason: 'Raison',
  gaps: 'Lacunes',
  keepers: 'Pôles qui l’ont complète',
  committed: 'Engagement',
  own: 'Dans cette bibliothèque',
  years: 'Années',
  suppliers: 'Peuvent combler',
  mayHelp: 'En ont peut-être une partie',
  wholeYears: 'Années complètes',
  needs: 'Il lui manquerait',
  partner: 'Dans une autre bibliothèque',
  likeness: 'Degré de certitude',
  lootedAt: 'Exemplaire spolié ailleurs',
};

export const pageParameters: Translation<typeof en.pageParameters> = {
  from: 'À partir de',
  issue: 'Numéro',
  item: 'Cote, identifiant ou adresse de l’exemplaire',
  library: 'Bibliothèque',
  name: 'Nom ou numéro d’autorité',
  place: 'Lieu',
  plan: 'Plan',
  title: 'Titre, ISSN ou numéro de notice',
  to: 'Jusqu’à',
  volume: 'Volume',
  words: 'Mots de la marque ou de son titulaire',
  year: 'Année',
  copies: 'Pôles exigés (2 par défaut)',
};

export const copyList: Translation<typeof en.copyList> = {
  moreCopies: {
    one: '+ {count, number} autre exemplaire',
    other: '+ {count, number} autres exemplaires',
  },
};

export const pager: Translation<typeof en.pager> = {
  pages: 'Pages',
  previous: '← Précédente',
  next: 'Suivante →',
  page: 'Page {page, number}',
  pageOf: 'Page {page, number} / {pages, number}',
};

export const coverageChart: Translation<typeof en.coverageChart> = {
  noHoldingsYears: 'Aucun état de collection daté n’est signalé pour ce titre.',
  libraryNotStated: 'Bibliothèque non précisée',
  everyYearHeld: `Chaque année a au moins deux détenteurs, connus pour l’avoir complète à
    eux tous.`,
  libraries: 'Bibliothèques : {count, number}',
  yearsAtRisk: 'Années menacées',
  asTable: 'Les mêmes données en tableau',
  library: 'Bibliothèque',
  title: 'Couverture de {title}',
  tableTitle: 'Couverture de {title} (tableau)',
  keeper: 'pôle',
  committed: 'Engagement',
  gaps: 'Lacunes',
  member: 'membre',
  scrollForMore: '(faites défiler)',
};

export const copyTimeline: Translation<typeof en.copyTimeline> = {
  dated: 'daté',
  approximate: 'à une date incertaine',
  unknown: 'inconnu',
  wartimeStep: '{step}, période qui touche 1933-1945',
  readByRule: 'Lu par une règle dans : « {words} »',
};

export const factList: Translation<typeof en.factList> = {
  yes: 'oui',
  no: 'non',
  gaps: 'Lacunes',
  notHere: 'une notice absente de ce jeu de données',
  details: 'Détails',
};

export const amendForm: Translation<typeof en.amendForm> = {
  summary: 'Restreindre la diffusion, ou effacer des détails',
  yourName: 'Votre nom',
  narrow: 'Garder la conclusion publique, et le reste pour le personnel',
  hide: 'Tout réserver au personnel',
  confirmErasing: 'Je comprends que la note et le nom du possesseur ne pourront être rétablis',
  erase: 'Effacer la note et le nom du possesseur',
};

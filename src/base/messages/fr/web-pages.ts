import type * as en from '../en/web-pages.js';
import type { Translation } from '../template.js';

export const copyPage: Translation<typeof en.copyPage> = {
  looted: 'Signalé comme spolié en 1933-1945',
  possiblyLooted: 'Peut-être spolié en 1933-1945',
  restituted: 'Spolié en 1933-1945, puis restitué',
  cleared: 'Examiné et écarté. Les règles avaient relevé ceci',
  byAssessment: `C’est la conclusion d’un avis, qui prévaut sur le catalogue ; ce n’est pas un
    constat juridique.`,
  lead: 'À examiner',
  byCatalogue: `C’est ce que dit le catalogue, d’après la lecture qu’une règle fait des mots cités
    ici ; ce n’est pas un constat juridique.`,
  contactLabel: 'Si vous connaissez ce livre ou son propriétaire, écrivez à :',
  noLegalStatus: 'Aucun n’est signalé.',
  legalStatusWithheld: `Ce site ne montre le statut juridique d’aucun exemplaire. Les chercheurs
    peuvent le demander à la bibliothèque.`,
  allTheCopies: 'Tous les exemplaires',
  editionInDoubt: `La notice de cette édition parle de spoliation sans dire de quel exemplaire il
    s’agit.`,
  editionInDoubtAt: `La notice de cette édition parle de la spoliation d’un exemplaire de {codes}. Rien n’indique que ce soit celui-ci.`,
  readEdition: 'La lire',
  noProvenance: 'Rien n’est signalé du passé de cet exemplaire.',
  holdings: 'État de collection',
  aboutThisCopy: 'Sur cet exemplaire',
  whereItIs: 'Où le trouver',
  legalStatus: 'Statut juridique',
  edition: 'Édition',
  otherCopies: 'Autres exemplaires',
  citeThisCopy: 'Citer cet exemplaire',
  provenance: 'Provenance',
  statedByCatalogue: 'Selon le catalogue.',
  proposedNames: `Noms qu’une règle propose d’après les notes. Personne n’a confirmé que
    ce sont des possesseurs.`,
  byRule: `Une règle le propose d’après les mots du catalogue. Personne ne l’a
    confirmé, et ce n’est pas une décision juridique.`,
  whereItWas: 'Où il était',
  statedOrSigned: 'Selon le catalogue, sauf ce qu’une personne a signé sur cette page.',
  wordingByRule: `Sauf si une personne l’a signé, le texte d’une marque est ce qu’une règle a lu dans les mots du catalogue.`,
};

export const dossierPage: Translation<typeof en.dossierPage> = {
  howWeKnow: `Les possesseurs et les étapes sont donnés par le catalogue, ou signés par une personne.
    Les saisies, les retours et le texte des marques peuvent être lus dans ses notes par une règle.
    La page de chaque exemplaire le précise.`,
  timeline: 'Chronologie',
  editionsOnly: 'Éditions dont un exemplaire, on ne sait lequel, lui a appartenu',
  cite: 'Citer ce dossier',
  title: 'Titre',
  role: 'Rôle',
  mark: 'Marque',
  status: 'Statut',
  nowIn: 'Conservé à',
  withTheirMark: 'Autres exemplaires qui portent sa marque',
  markIsProposed: `Proposés par une règle : ils portent la même marque qu’un livre
    ci-dessus. Aucun catalogue ne leur donne ce possesseur.`,
};

export const homePage: Translation<typeof en.homePage> = {
  copyCount: { one: '{figure} exemplaire', other: '{figure} exemplaires' },
  libraryCount: { one: '{figure} bibliothèque', other: '{figure} bibliothèques' },
  lootedCount: { one: '{figure} signalé comme spolié', other: '{figure} signalés comme spoliés' },
  possiblyLootedCount: { one: '{figure} peut-être spolié', other: '{figure} peut-être spoliés' },
  restitutedCount: { one: '{figure} restitué', other: '{figure} restitués' },
  defaultDescription: `Cherchez le nom d’une famille dans l’histoire des livres des
    bibliothèques : qui a possédé chacun, s’il a été spolié en 1933-1945, et où il se trouve
    aujourd’hui.`,
  allTheQuestions: 'Toutes les questions',
  libraries: 'Bibliothèques',
  plans: 'Plans de conservation partagée',
  notListed: 'Et {count, number} autres.',
};

export const matchPage: Translation<typeof en.matchPage> = {
  title: 'Chercher une liste de noms',
  lead: `Trouve anciens possesseurs, donateurs, vendeurs et noms cités en note, dans d’autres
    graphies aussi. Votre liste n’est ni gardée ni journalisée.`,
  names: 'Noms, un par ligne',
  file: 'Ou un tableur (CSV, XLSX ou ODS, 2 Mo au plus)',
  submit: 'Les chercher',
  download: 'Télécharger en {format}',
  candidates: { one: '{count, number} candidat', other: '{count, number} candidats' },
  onlyFirst: `Seuls les meilleurs résultats de chaque nom sont affichés. Le
    téléchargement les contient tous.`,
  nameHeader: 'Nom',
  scoreHeader: 'Score',
  reasonHeader: 'Pourquoi',
  recordHeader: 'Dans la notice',
  titleHeader: 'Titre',
  nowInHeader: 'Conservé à',
};

export const ontologyPage: Translation<typeof en.ontologyPage> = {
  refines: 'précise {term}',
  title: 'Ontologie',
  shaclShapes: 'Formes SHACL',
  jsonLdContext: 'Contexte JSON-LD',
  subjects: 'Sujets',
  range: 'valeur : {term}',
  lead: `Les exemplaires sont décrits avec les éléments du registre RDA quand il en existe un, et
    sinon avec ces termes, sous {namespace}.`,
  domain: 'se dit de : {term}',
};

export const ontologyPageSubjects: Translation<typeof en.ontologyPageSubjects> = {
  spoliation: 'Spoliation',
  assessment: 'Avis',
  'legal-status': 'Statut juridique',
  provenance: 'Provenance',
  marks: 'Marques',
  agents: 'Agents',
  acquisition: 'Acquisition',
  location: 'Localisation',
  access: 'Accès',
  notes: 'Notes et identifiants',
  holdings: 'État de collection',
  pcp: 'Conservation partagée',
  manifestation: 'Édition',
  doubts: 'Doutes',
  borrowed: 'Termes d’autres vocabulaires',
  ontology: 'Annotations',
  contributions: 'Marques, étapes et dossiers signés',
};

export const qualityPage: Translation<typeof en.qualityPage> = {
  findings: 'Constats',
  severity: 'Gravité',
  where: 'Où',
  value: 'Valeur',
  sourceSection: 'Zones d’origine et constats',
  noFinding: 'Aucun constat.',
  title: 'Qualité',
  noOneLibrary: 'Aucune en particulier',
  byRule: 'Par règle',
  byLibrary: 'Par bibliothèque',
  rule: 'Règle',
  library: 'Bibliothèque',
  violations: 'Erreurs',
  warnings: 'Avertissements',
  remarks: 'Remarques',
  message: 'Ce qui ne va pas, et quoi écrire',
  about: `Ce qui est fautif ou douteux dans les notices, telles qu’elles ont été
    importées en dernier. Corrigez-les dans le catalogue ou le registre, puis importez-les de
    nouveau.`,
  skipped: {
    one: `{count, number} des erreurs est une notice illisible, absente du jeu de
    données.`,
    other: `{count, number} des erreurs sont des notices illisibles, absentes du jeu
    de données.`,
  },
  allFindings: 'Tous les signalements',
  unnamedLibraries: `Les visiteurs ne voient qu’un code pour ces bibliothèques : {codes}.
    Importez, comme liste des bibliothèques, un tableau aux colonnes « code » et « nom ».`,
};

export const queryPage: Translation<typeof en.queryPage> = {
  results: { one: '{count, number} résultat', other: '{count, number} résultats' },
  onRequest: 'sur demande',
  lead: 'Chacune donne un tableau à télécharger et à citer.',
  optional: '(facultatif)',
  ask: 'Interroger',
  seeThem: 'Les voir',
  openEditor: 'Ouvrir dans l’éditeur',
  noResult: `Aucune notice de ce jeu de données ne répond à la question. Cela dit ce qui a été
    catalogué, non ce qui est en rayon. Si vous avez rempli le formulaire, essayez une valeur plus
    courte ou plus large.`,
  toAssess: 'avec des colonnes pour conclure',
  download: 'Télécharger : {formats}',
};

export const resourcePage: Translation<typeof en.resourcePage> = {
  coverage: 'Qui conserve quelles années',
  findYearIssue: 'Chercher une année ou un numéro',
  yearByYear: 'Année par année',
  description: 'Description',
  noAuthorityRecord: `Aucune notice d’autorité n’appuie ce nom. Les exemplaires sont réunis sur le
    seul nom et les dates ; des homonymes peuvent s’y mêler.`,
  theirFormerLibrary: 'Son ancienne bibliothèque, en tableau',
  markOnLooted: `Un exemplaire spolié porte cette marque. Les autres qui la portent sont à
    examiner.`,
  markOfNobody: 'Aucune source ne dit à qui est cette marque.',
  sameAgent: `D’autres catalogues nomment le même agent d’après un autre référentiel. Ces
    exemplaires sont sous : {agents}`,
  sameName: `D’autres entrées portent le même nom, sans que rien dise s’il s’agit du même agent. Voir aussi : {agents}`,
  searchLibrary: 'Chercher dans cette bibliothèque',
  itsLootedCopies: 'Ses exemplaires spoliés',
  titles: { one: '{count, number} titre', other: '{count, number} titres' },
  chartScope: `Les graphiques comptent toutes les bibliothèques de ce jeu de données, membres du
    plan ou non.`,
  members: 'Membres',
  titlesWithoutKeeper: 'Titres sans pôle de conservation',
  wordsOfANote: '« {name} », dans des notes',
  allThatNamesThem: 'Tout ce qui porte ce nom',
  likeMarks: 'Un libellé presque identique',
  likeMarksAreProposed: `Suggestions d’une règle. Seuls les livres peuvent montrer que la marque
    est la même.`,
  placeByName: `Ces notices donnent les mêmes noms, à partir du pays. Aucune notice
    d’autorité ne dit qu’il s’agit d’un même lieu.`,
};

export const errorPage: Translation<typeof en.errorPage> = {
  whyWithheld: `La réponse repose sur le statut juridique ou sur d’autres données que la
    bibliothèque ne rend pas publiques. Cela ne veut pas dire qu’aucun exemplaire n’est concerné.
    Les chercheurs peuvent demander à la bibliothèque un accès « recherche ».`,
  lootedListIsPublic: 'La liste de tous les exemplaires signalés comme spoliés est publique.',
  backHome: 'Retour à l’accueil',
  badRequest: 'Cette demande ne peut aboutir',
  withheld: 'Cette information n’est pas publique',
  notFound: 'Il n’y a rien à cette adresse',
  gone: 'Cet exemplaire n’est plus signalé',
  tryLater: 'Veuillez réessayer plus tard',
  tooLarge: `C’est trop volumineux. Revenez à votre formulaire, et envoyez un fichier
    plus petit`,
};

export const editorPage: Translation<typeof en.editorPage> = {
  title: 'Éditeur SPARQL',
  query: 'Requête',
  run: 'Exécuter',
  example: 'Exemple',
  firstExample: 'Vingt exemplaires',
  lead: `En lecture seule. Les préfixes {prefixes} sont connus, et l’{ontology} explique les termes.
    Échap quitte l’éditeur.`,
  ontologyLink: 'ontologie',
  link: 'Lien vers cette requête',
  pageSize: 'Lignes par page',
  withheld: `Ce site ne montre pas {properties}. La réponse omet tout ce qui
    l’utilise : l’absence de résultat ne prouve rien.`,
};

export const datasetPage: Translation<typeof en.datasetPage> = {
  title: 'Les données',
  jsonld: 'Tous les exemplaires en JSON-LD imbriqué',
  ndjson: 'De même, un exemplaire par ligne',
  turtle: 'Tous les triplets, en Turtle',
  nTriples: 'Tous les triplets, en N-Triples',
  sparql: 'Le point d’accès SPARQL',
  reconciliation: 'Le service de réconciliation, pour OpenRefine',
  openapi: 'Les routes, en OpenAPI',
  description: 'Cette description, en VoID et DCAT',
  address: 'Adresse',
  content: 'Contenu',
  state: '{copies}, au {date}.',
};

export const searchPage: Translation<typeof en.searchPage> = {
  yes: 'oui',
  boxLabel: 'Un nom, tel que vous l’écrivez, ou un titre ou une cote',
  submit: 'Rechercher',
  more: 'Plus',
  narrowDown: 'Affiner',
  changedSince: 'Modifié depuis',
  remove: '(retirer)',
  byTitle: 'titre',
  byYear: 'année',
  byShelfmark: 'cote',
  order: 'Tri : {orders}',
  downloadAll: 'Tout télécharger : {formats}',
  staticTitle: 'Exemplaires',
  noCopyMatches: 'Aucun exemplaire ne correspond',
  seeAllCopies: 'Voir tous les exemplaires',
  title: 'Recherche',
  byCatalogue: 'catalogue',
  sampled: `Les nombres suivis d’un plus sont comptés sur les {count, number} premiers
    exemplaires.`,
  advice: `D’autres graphies ont aussi été essayées. Essayez moins de mots, ou le
    seul nom de famille.`,
};

export const staticSite: Translation<typeof en.staticSite> = {
  folderInUse: `{folder} contient d’autres fichiers et n’a pas été modifié. Nommez un nouveau
    dossier.`,
};

export const contributionSection: Translation<typeof en.contributionSection> = {
  photographOf: 'Photographie : {name}',
  signedByAPerson: 'Signé par une personne',
  theCase: 'Restitution',
  caseFile: 'Dossier de restitution',
  caseFileOf: 'Dossier de restitution, à imprimer',
  sources: 'Avis et sources',
  sourcesWithheld: `Certaines sources, et le nom des signataires, peuvent être réservés au
    personnel de la bibliothèque.`,
  notOfThisCopy: `C’est la même marque, mais la photographie n’a pas été prise dans cet
    exemplaire.`,
};

export const planPaper: Translation<typeof en.planPaper> = {
  byRisk: 'Titres par risque',
  gravest: 'Risque le plus grave',
  uncommitted: 'Non conservé complet par un pôle',
  keepers: 'Pôles de conservation',
  loads: 'Charge de chaque pôle',
  titles: 'Titres',
  yearsHeld: 'Années détenues',
  yearsWanted: 'Années à compléter',
  transfers: 'Transferts à faire, depuis des membres qui ne sont pas pôles',
  from: 'De',
  to: 'Vers',
  none: 'Aucun.',
  firstOf: `Voici les {shown, number} premiers sur {count, number}. Les questions
    ci-dessus les donnent tous.`,
  gapsToFill: 'Lacunes à combler',
  whatMayGo: 'Ce qui peut être désherbé',
  proposals: 'Pôles à proposer',
  notKeptWhole: 'Aucun pôle n’est connu pour avoir en entier : {years}',
  asOf: `D’après les notices au {date}. Une collection ouverte est présumée
    courir jusqu’à aujourd’hui, même si sa bibliothèque a pu l’arrêter.`,
  why: 'Pourquoi',
  fullestRun: 'Membre à la collection la plus complète',
  needs: 'Années qui lui manqueraient',
  noPrivateNotes: `Les notes internes sur les pertes ne comptent pas ici. Désherbez d’après
    les tableaux du personnel.`,
};

import type * as en from '../en/cli.js';
import type { Translation } from '../template.js';

export const terminal: Translation<typeof en.terminal> = {
  indexing: 'Indexation du jeu de données',
  outputIsInput: '{output} est aussi lu, et serait perdu. Nommez une autre sortie.',
  workbookInTerminal: 'Un classeur ne s’affiche pas dans un terminal. Ajoutez -o FICHIER.xlsx.',
};

export const assessCommand: Translation<typeof en.assessCommand> = {
  passwordShownOnce: `C’est le mot de passe avec lequel {name} se connecte. Il n’est pas gardé, et
    ne pourra être réaffiché.`,
  recorded: {
    one: 'Enregistrement : {count} avis ; déjà présents : {unchanged}.',
    other: 'Enregistrement : {count} avis ; déjà présents : {unchanged}.',
  },
  narrowed: {
    one: `{count} avis restreint. Refaites vos exports et vos push, si vous l’avez
    publié ainsi.`,
    other: `{count} avis restreints. Refaites vos exports et vos push, si vous les
    avez publiés ainsi.`,
  },
  erased: {
    one: `Détails effacés de {count} avis. Sauvegardes, exports et entrepôts
    externes gardent ce qu’ils avaient.`,
    other: `Détails effacés de {count} avis. Sauvegardes, exports et entrepôts
    externes gardent ce qu’ils avaient.`,
  },
  stillInRecords: `Ces notices du catalogue contiennent encore ces mots : {records}.
    Corrigez-les et importez-les, ou retirez-les, puis effacez de nouveau.`,
  nothingErased: `Rien n’a été trouvé à effacer. Les sources ne sont lues qu’avec --text,
    et les signatures des avis ne sont jamais effacées.`,
  wouldRecord: `Seraient enregistrés : {count} ; déjà présents : {unchanged}. Rien n’a
    été écrit.`,
};

export const convertCommand: Translation<typeof en.convertCommand> = {
  shardsNeedFolder: '--shard-size demande -o DOSSIER, et nq ou nt.',
  nothingRead: 'Rien n’a pu être lu ; rien n’a été écrit.',
  converted: 'Conversion : {content}.',
  convertedInPart: 'Conversion : {content} ; rejets : {skipped}.',
};

export const exportCommand: Translation<typeof en.exportCommand> = {
  staffOnly: '--to {format} est réservé au personnel : il contient des zones cachées.',
  frameFormats: '--frame écrit du jsonld ou du ndjson.',
  siteNeedsFolder: '--to site demande -o DOSSIER.',
  outsideFrame: 'Exemplaires hors du cadre : {count}.',
  exported: 'Export : {copies}, pour l’audience {audience}.',
  hiddenOwnersLeftOut: `Possesseurs omis, car le jeu de données les cache et un catalogue les
    montrerait : {owners}. Pour les écrire, ajoutez --audience staff.`,
  hiddenOwnersWritten: `Possesseurs que le jeu de données cache, et que votre catalogue montrera
    : {owners}. Relisez les zones avant de les charger.`,
  noLegalStatus: `Pas de 920 pour {copies} : le propriétaire est identifié, mais n’est pas
    nommé ici, ou peut être une personne ou une collectivité. Ajoutez-la à la main.`,
  notExact: {
    one: `Le jeu de données n’a pas la notice {records} telle qu’elle est venue :
    seules les nouvelles zones sont données. Ne les chargez pas à la place de la notice.
    Réimportez-la, intacte, pour l’obtenir entière.`,
    other: `Le jeu de données n’a pas {count} notices telles qu’elles sont venues
    ({records}) : seules les nouvelles zones sont données. Ne les chargez pas à la place des
    notices. Réimportez-les, intactes, pour les obtenir entières.`,
  },
  ownLegalStatus: `La zone 920 de {copies} nomme un propriétaire, et reste telle quelle.
    Comparez-la à la conclusion.`,
  notNamed: `Aucune zone n’a été écrite pour {copies} : elle ne pourrait dire de quel
    exemplaire de la notice elle parle. Donnez à chacun son numéro ou sa cote.`,
  wholeRecordsAreForStaff: `Les notices entières contiennent codes-barres et notes internes. Ne
    publiez pas ce fichier.`,
  contributionsNeedFolder: `Les contributions forment un classeur et ses photographies. Donnez un
    dossier avec -o.`,
  contributionsExported: `Export de {count} contributions et de {pictures} photographies, pour le
    personnel seul. Donnez le dossier à « estampille assess ».`,
};

export const harvestCommand: Translation<typeof en.harvestCommand> = {
  fetched: 'Notices reçues : {count}',
};

export const historyCommand: Translation<typeof en.historyCommand> = {
  undone: 'Annulé le {day}',
  cannotBeUndone: 'Ne peut plus être annulé',
  empty: 'Aucune modification n’est encore consignée.',
  records: 'Notices : {outcomes}',
  copies: 'Exemplaires : {outcomes}',
  undid: 'Annulation de {change}',
  lastIsNeverUndone: `La dernière ligne de l’historique, la {last} ({action}), ne s’annule
    jamais. Ceci en annule une plus ancienne : {change}`,
  lastIsUndone: `La dernière ligne de l’historique, la {last} ({action}), est déjà
    annulée. Ceci en annule une plus ancienne : {change}`,
  goOn: 'Continuer ? (oui/non)',
  yes: 'oui',
  nothingUndone: 'Rien n’a été annulé.',
};

export const importCommand: Translation<typeof en.importCommand> = {
  accountTitle: 'Ce qu’il est advenu des données',
  forDetails:
    'Pour le détail, ajoutez --report rapport.html ou lancez « estampille validate FICHIER ».',
  strict: 'Rien n’a été enregistré, à cause de --strict.',
  dryRun: 'Rien n’a été enregistré, à cause de --dry-run.',
  imported: 'Import : {content}.',
  onlyRead: 'Lecture : {content}.',
  wouldImport: 'Simulation : {content}.',
  whatNext: `Ensuite : voyez les exemplaires avec « estampille serve », ou listez les
    spoliés avec « estampille query spoliated ».`,
  nameTheLibrary: `Aucune bibliothèque n’est connue pour {count} des exemplaires. Importez
    de nouveau avec --library CODE. Ils changent alors d’IRI, et comptent comme retirés et ajoutés.`,
  firstCopy: `Vérifiez le premier exemplaire : bibliothèque {library}, cote
    {shelfmark}, code-barres {barcode}`,
  notFound: '(rien)',
  otherKinds: { one: 'et {count} autre sorte', other: 'et {count} autres sortes' },
};

export const removeCommand: Translation<typeof en.removeCommand> = {
  recordsOrAll: 'Nommez les notices à retirer, ou donnez --all seul.',
  removed: 'Retrait : {records}.',
};

export const serveCommand: Translation<typeof en.serveCommand> = {
  serving: 'Audience {audience} servie sur {url}\n  SPARQL : {url}sparql\n  Ctrl+C pour arrêter.',
  missingDetails: `Pour que des portails moissonnent {url}dataset, ajoutez à la configuration :
    {missing}.`,
  logOption: 'écrit une ligne par requête, sans noms ni jetons',
};

export const configFile: Translation<typeof en.configFile> = {
  refused: '{file} : {key} : {problem}',
  unknownOption: 'option inconnue.',
  misspeltOption: 'option inconnue. Vouliez-vous dire « {near} » ?',
  booleanExpected: 'true ou false attendu.',
  valueExpected: 'une valeur est attendue.',
};

export const terminalCounts: Translation<typeof en.terminalCounts> = {
  rows: {
    one: '{count} ligne',
    other: '{count} lignes',
  },
  agents: {
    one: '{count} agent',
    other: '{count} agents',
  },
  libraries: {
    one: '{count} bibliothèque',
    other: '{count} bibliothèques',
  },
};

export const importOutcomes: Translation<typeof en.importOutcomes> = {
  added: 'ajouts : {count}',
  changed: 'modifications : {count}',
  unchanged: 'sans changement : {count}',
  removed: 'retraits : {count}',
  skipped: 'rejets : {count}',
  joined: 'fusions : {count}',
  leftOut: 'mises à l’écart : {count}',
  deletions: 'avis de suppression : {count}',
};

export const importAccount: Translation<typeof en.importAccount> = {
  copiesRead: 'Exemplaires lus ({count}) : {outcomes}',
  copiesRemoved: 'Exemplaires retirés : {count}',
  newStatuses: 'Parmi les nouveaux exemplaires : {statuses}',
  statusesTitle: 'Statuts de spoliation ({count}) :',
  noStatus: 'sans statut',
  newCopy: 'nouveau',
  removedCopy: 'retiré',
  moreStatuses: '… et {count} autres, que --report liste',
  ofRecords: 'Notices : {outcomes}',
};

export const inputSummary: Translation<typeof en.inputSummary> = {
  profiles: 'Profils : {profiles}',
  authorities: 'Dont autorités : {count}',
  unreadFields: 'Zones qu’aucune règle n’a lues : {fields}',
  morePlaces: 'et {count} de plus',
  moreProblems: '… et {count} de plus (estampille validate FICHIER)',
  unnamedLibraries: {
    one: `{count} bibliothèque n’a pas de nom, et les pages affichent son code :
    {codes}. Nommez-la par --libraries FICHIER, un tableau aux colonnes code et nom.
    Gardez vos autres options.`,
    other: `{count} bibliothèques n’ont pas de nom, et les pages affichent leur code
    : {codes}. Nommez-les par --libraries FICHIER, un tableau aux colonnes code et nom.
    Gardez vos autres options.`,
  },
  manyUnread: '{count} sortes de zones ou de sous-zones, en {tags} (--report les énumère)',
  unknownColumns: `{count} colonnes ne sont pas reconnues, et restent réservées au
    personnel. Pour en publier une, nommez son élément : --column "EN-TÊTE=ÉLÉMENT"
    (docs/registers.md).`,
};

export const enrichCommand: Translation<typeof en.enrichCommand> = {
  enriched: 'Enrichissement : {agents} et {libraries}.',
  notFound: 'Introuvables : {count}',
  withheld: 'Cachés, donc non demandés : {count}',
  failed: 'Échecs : {count}. Relancez pour ne demander que ceux-là.',
};

export const rebuildCommand: Translation<typeof en.rebuildCommand> = {
  rebuilt: 'Reconstruction : {content}.',
};

export const validateCommand: Translation<typeof en.validateCommand> = {
  checked: 'Contrôle : {content}.',
};

export const infoCommand: Translation<typeof en.infoCommand> = {
  dataset: 'Jeu de données',
  base: 'Base',
  modified: 'Modifié',
  content: 'Contenu',
  catalogues: 'Catalogues',
  spoliation: 'Spoliation',
  audiences: 'Audiences',
  noLongerHeld: 'Sortis',
};

export const pushCommand: Translation<typeof en.pushCommand> = {
  progress: '{count} triplets',
  retrying: '{reason} Nouvel essai dans {seconds} s.',
  replaced: 'Graphe {graph} remplacé, pour l’audience {audience}.',
  updated: 'Graphe {graph} mis à jour, pour l’audience {audience}.',
  totals: `Ressources envoyées : {sent}, retirées : {removed}, inchangées : {unchanged}. L’entrepôt
    a bien {triples} triplets.`,
};

export const backup: Translation<typeof en.backup> = {
  exists: '{file} existe, et une sauvegarde ne remplace rien. Donnez un autre nom.',
  damaged: `La sauvegarde a échoué à son contrôle et n’a pas été gardée. Vérifiez le
    disque, et le jeu de données avec estampille info.`,
  written: '{file} écrit et contrôlé : {copies}.',
};

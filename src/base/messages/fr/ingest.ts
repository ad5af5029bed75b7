import type * as en from '../en/ingest.js';
import type { Translation } from '../template.js';

export const reading: Translation<typeof en.reading> = {
  noSuchProfile: '--profile : « {profile} » n’est ni un fichier ni l’un de {names}.',
  encodingDetected: `Le fichier n’est pas en UTF-8 ; il a été lu en {encoding}. Si son texte est
    déformé, donnez --encoding.`,
  optionNotUsed: `{option} ne s’est appliqué à rien : il vaut pour les lignes et en-têtes de
    tableurs.`,
  recordDamaged: 'La notice était abîmée : {repair}.',
  rdfTooLarge: `{file} : le RDF est validé en mémoire, jusqu’à {megabytes} Mo. Validez plutôt les
    notices, ou scindez le fichier.`,
  noKnownField: `Ce fichier n’a donné aucun exemplaire : ses notices ont des zones locales, mais
    aucun profil n’y lit d’exemplaire. Si l’une d’elles contient les vôtres, décrivez-la par
    --profile (docs/systems.md).`,
  noRecords: `Ce fichier n’a donné aucun exemplaire : il ne contient aucune notice. Vérifiez l’export
    ou la recherche qui l’a produit.`,
  noItemField: `Ce fichier n’a donné aucun exemplaire : ses notices ne décrivent que des éditions.
    Exportez-les avec leurs exemplaires, ou importez aussi leurs notices d’exemplaires, si ce n’est déjà fait.`,
  secretTooShort: `Le secret est trop court pour rien cacher. Donnez au moins {least} caractères
    aléatoires.`,
  row: 'ligne {row}',
  rowOf: '{name}, ligne {row}',
};

export const update: Translation<typeof en.update> = {
  olderRecord: `La notice est plus ancienne que celle enregistrée, d’après sa 005, et a été écartée.
    Pour y revenir, ajoutez --force.`,
  keyShared: `Un autre livre a, ou avait, le même numéro. Celui-ci est gardé à part, sous sa propre
    IRI. S’ils viennent de catalogues différents, importez chacun avec son --catalogue.`,
  boundTogether: `Cet exemplaire figure aussi sous « {title} » : les deux sont tenus pour reliés
    ensemble.`,
  copyMoved: 'L’exemplaire était sur la notice {from} ; il n’est plus que sur celle-ci.',
  copyReturned: `Cet exemplaire avait quitté le catalogue, et y figure de nouveau. Sa conclusion
    s’applique toujours.`,
  copyKept: `{copy} : cet exemplaire a quitté le catalogue. Un avis le dit spolié ou restitué : il
    reste donc publié, comme n’étant plus conservé. « estampille remove » le retire. S’il a
    seulement changé de cote ou de code-barres, redonnez l’avis sous son nouvel IRI et retirez celui-ci.`,
  conclusionSetAside: `{copy} : une conclusion porte sur cet exemplaire ou sur un autre, et ne
    s’applique plus à aucun. Examinez le livre et donnez un nouvel avis ; la requête
    assessments-to-review liste ces exemplaires.`,
  libraryLostItsCopies: `Cet import a retiré de la notice tous les exemplaires de la bibliothèque
    {libraries}. Si les fichiers viennent d’établissements différents, importez chacun avec son
    --catalogue.
    Si vous n’avez fait que changer --library, c’est normal.`,
  laterHasFewerCopies: `La notice figure deux fois dans cet import, et la seconde a moins
    d’exemplaires. Si ce sont deux notices, importez chaque fichier avec son --catalogue.`,
  unclearDeletion: `Plusieurs livres ont ce numéro : aucun n’a été supprimé. Utilisez
    « estampille remove » avec l’IRI d’un exemplaire.`,
  partsJoined: `La notice figure plusieurs fois, chaque fois avec d’autres exemplaires. Ses parties
    ont été réunies.`,
  repeatedRecord: 'La même notice a déjà été lue ; elle ne figure qu’une fois.',
  supersededRecord: `Une version antérieure de la notice a été lue dans cet import ; elle est
    écartée au profit de celle-ci.`,
  recordsMerged: `Cette notice a maintenant un code-barres d’une autre qui a le même 001. Si les deux ont été fusionnées, cet
    exemplaire compte deux fois jusqu’à ce que vous importiez tout le catalogue avec --replace.`,
  copyBesideHoldings: `Une notice bibliographique donne cet exemplaire, et des notices de localisation en donnent d’autres dans la
    même bibliothèque. S’il est l’un d’eux, il est compté deux fois, et ses notes manquent à celui-là : placez-les dans sa notice de localisation.`,
  copyWithoutRecord: `La notice bibliographique que celle-ci nomme en 004 n’est pas dans le
    catalogue : l’exemplaire n’a pas de titre. Importez-la aussi.`,
  clashes: {
    one: `Rien n’a été enregistré : {count} numéro désigne un autre livre que dans le catalogue
      « {catalogue} ».`,
    other: `Rien n’a été enregistré : {count} numéros désignent un autre livre que dans le catalogue
      « {catalogue} ».`,
  },
  clash: '{where} : {key} est « {stored} » dans le jeu de données, et « {arriving} » ici',
  clashRemedy: `Si ces fichiers viennent d’un autre catalogue ou registre, importez-les avec
    --catalogue NOM. Pour écraser, ajoutez --force.`,
  nothingToReplaceWith: `Les fichiers ne contiennent aucune notice : --replace retirerait tout. Rien
    n’a changé. Vérifiez l’export, ou ajoutez --force.`,
  notReplacedUnreadable: `--replace n’a rien retiré, car une notice illisible pourrait être à
    garder. Réparez les fichiers et réimportez, ou ajoutez --force.`,
  notReplacedEmpty: `--replace n’a rien retiré, car ce fichier est vide. Réparez les fichiers et
    réimportez, ou ajoutez --force.`,
  notReplacedUnreadSheets: `--replace n’a rien retiré, car les lignes manquantes sont peut-être dans
    ce qui n’a pas été lu ({sheets}). Réparez les fichiers et réimportez, ou ajoutez --force.`,
  gainedInRebuild: `Exemplaires qui ont maintenant un statut de spoliation et n’en avaient pas : {copies} ({names}). Relisez leurs indices.`,
  lostInRebuild: `Exemplaires désormais lus autrement, qui ont perdu leur statut de spoliation ou leur IRI : {copies} ({names}).
    « estampille validate FICHIER » dit pourquoi une note n’atteint plus son exemplaire.
    Une conclusion sur un exemplaire qui a changé d’IRI est à saisir de nouveau.`,
  lootedRemoved: `Exemplaires spoliés ou peut-être spoliés retirés : {copies} ({names}). Pour
    revenir en arrière, lancez « estampille undo ».`,
  lootedWouldGo: 'Exemplaires spoliés ou peut-être spoliés seraient retirés : {copies} ({names}).',
  manyRemoved: `Exemplaires retirés : {removed} sur les {before} du jeu de données. Pour revenir en
    arrière, lancez « estampille undo ».`,
  manyWouldGo: 'Exemplaires seraient retirés : {removed} sur les {before} du jeu de données.',
  noSuchRecord: `{db} n’a pas de notice {names} dans le catalogue « {catalogue} » : rien n’a été
    retiré. « estampille info » liste les catalogues.`,
  undoWouldReveal: `Annuler la modification {number} montrerait ce qui est aujourd’hui caché, et un
    serveur en marche le publierait. Rien n’a changé. Si c’est voulu, ajoutez --force.`,
  undoIsAnother: `La modification à annuler est maintenant la {number}, et non la {expected}. Rien
    n’a changé.`,
  nothingToUndo: `{db} n’a plus de modification à annuler. « estampille history » liste ce qui a été
    fait.`,
};

export const harvestRun: Translation<typeof en.harvestRun> = {
  queryAndSet: '--query vaut pour SRU et --oai-set pour OAI-PMH. Donnez l’un des deux.',
  needsQuery: '{source} demande --query, en CQL.',
  upToDate: 'Rien n’a changé depuis le dernier moissonnage.',
  goingOn: 'Reprise après {records} notices.',
  shifted: `Le nombre de résultats a changé pendant le moissonnage : des notices ont pu être
    manquées. Relancez-le.`,
  fewerThanAnnounced: `Le serveur annonçait {total} notices et en a envoyé {records}. Ce peut
    être une estimation ; sinon, il en manque. Interrogez son responsable.`,
};

export const enrich: Translation<typeof en.enrich> = {
  unreadableFile: `{file} est illisible ({cause}). Donnez du Turtle, du N-Triples ou du RDF/XML.
    Rien n’a changé.`,
  tooLarge: 'plus de {megabytes} Mo',
};

export const assess: Translation<typeof en.assess> = {
  notOneOf: '« {text} » n’est pas l’une des valeurs : {allowed}',
  notAnAudience: 'l’audience « {text} » n’est pas l’une de : {allowed}',
  notAPastDate: '« {text} » n’est pas une date passée depuis 1933 ; écrivez AAAA-MM-JJ',
  ambiguousDate: `« {text} » est ambigu : le jour ou le mois peut venir en premier, et seule l’année
    est gardée. Écrivez AAAA-MM-JJ.`,
  orderUnknown: `« {text} » est ambigu : le jour ou le mois peut venir en premier, et la conclusion
    qui l’emporte en dépend ; écrivez AAAA-MM-JJ`,
  unknownColumn:
    'La colonne « {column} » n’a pas été lue. Les colonnes sont, une fois chacune : {columns}.',
  notDeciding: `Cette conclusion est enregistrée, mais une plus récente l’emporte ({conclusion},
    {date}). Pour y revenir, utilisez le formulaire, ou datez-la d’aujourd’hui dans un nouveau fichier.`,
  alreadySetAside: `Cette conclusion est enregistrée, et a été mise de côté : le catalogue ne montre
    plus de quel exemplaire elle parle. Pour la confirmer sur celui-ci, datez-la d’aujourd’hui dans
    un nouveau fichier.`,
  tooLong: '{column} dépasse {most} caractères',
  noConclusion: 'donnez une conclusion, ou autre chose à enregistrer',
  noSource: 'donnez la source sur laquelle cela repose',
  noAssessor: 'nommez l’auteur de l’avis',
  severalCopies: '« {written} » désigne {copies} exemplaires ; donnez l’IRI de l’un d’eux',
  noSuchCopy: 'aucun exemplaire n’a l’IRI ou la cote « {written} »',
  damagedRow: `{place} : la ligne a un séparateur en trop, un guillemet ouvert ou une valeur
    d’erreur. Rien n’a été écrit.`,
  noTable: `{file} : aucun tableau n’a les colonnes exemplaire et conclusion, ou source avec exemplaire, possesseur ou marque. Les colonnes sont :
    {columns}.`,
  nothingWritten: 'Rien n’a été écrit.',
  assessorNeedsAName: 'Donnez le nom de la personne.',
  noSuchAssessor: '{db} ne connaît pas « {name} ».',
};

export const amend: Translation<typeof en.amend> = {
  unsigned: 'Dites qui fait cela, avec --assessor.',
  noSuchAssessment: '« {name} » n’existe pas. La requête assessments donne les numéros.',
  nothingToNarrow: `Aucun de ces avis n’est diffusé plus largement que cela. Rien n’a changé. Pour
    cacher aussi la conclusion, ajoutez --for staff.`,
  notTheAuthor: `Seul son auteur peut restreindre un avis, et {name} n’a signé aucun de ceux-ci. Tout
    membre du personnel peut en effacer les données personnelles.`,
  eraseWhat: 'Nommez un avis ou un exemplaire, ou donnez les mots à effacer avec --text.',
  textTooShort: 'Donnez au moins {least} caractères à effacer.',
};

export const contribute: Translation<typeof en.contribute> = {
  severalAgents: `« {text} » convient à plusieurs agents. Donnez l’IRI de l’un d’eux :
    {choices}`,
  unclearNumber: `{text} peut être un numéro de plusieurs fichiers d’autorité. Donnez son
    adresse complète`,
  noSuchAgent: `le jeu de données n’a pas de possesseur « {text} ». Donnez l’adresse de
    sa page, un numéro d’autorité ou un nom`,
  noSuchMark: `le jeu de données n’a pas de marque « {text} ». Donnez l’adresse de sa
    page, ou remplissez « item » pour la relever sur un exemplaire`,
  severalMarks: `plusieurs marques portent « {text} » ({choices}). Remplissez « markKind
    », ou donnez l’IRI de l’une d’elles`,
  pictureNeedsFolder: `{file} n’est pas une adresse web, et aucun dossier de photographies n’a
    été donné`,
  pictureNotFound: `il n’y a pas de fichier {file} dans {folder}. Placez la photographie à
    côté du tableau, ou donnez une adresse web`,
  pictureOutside: `{file} est hors du dossier du tableau. Placez la photographie à côté du
    tableau, ou dans un sous-dossier`,
  pictureTooHeavy: '{file} dépasse {most} Mo. Enregistrez-en une copie plus légère en JPEG',
  pictureTooLarge: `{file} dépasse {most} millions de pixels. Enregistrez-en une copie plus
    petite`,
  pictureIsHeic: `{file} est en HEIC, qui ne peut pas être lu. Exportez-le en JPEG. Sur un
    iPhone, Réglages > Appareil photo > Formats > Le plus compatible donne ensuite du JPEG`,
  notAPicture: `{file} n’est pas une image, ou est endommagé. Donnez un fichier JPEG,
    PNG, WebP, TIFF ou GIF`,
  notADate: `« {text} » n’est pas une date passée. Écrivez une année, ou AAAA-MM-JJ,
    et mettez vos doutes dans « note »`,
  twoDates: 'dans « {text} », le jour ne se distingue pas du mois. Écrivez AAAA-MM-JJ',
  endsBeforeStart: 'l’étape finit ({to}) avant de commencer ({from})',
  valueNotRead: `« {text} » n’est pas compris comme valeur de {column}. Écrivez-la comme
    dans un registre, ou mettez-la dans « note »`,
  notItsOwner: `« {text} » ne figure pas sur cet exemplaire. Laissez « item » vide pour
    réunir deux possesseurs partout`,
  sameAsItself: `« sameAs » désigne « {text} » lui-même. Donnez l’IRI de l’autre, ou un
    nom qui les distingue, par exemple avec des dates`,
  joinedTheOtherWay: `l’autre est déjà réuni à « {text} ». Pour inverser, retirez d’abord
    cette réunion`,
  notProposed: '« {text} » n’est pas un nom proposé : il n’y a rien à confirmer',
  needsColumn: `« {column} » ne serait pas enregistré depuis cette ligne. Il va dans une
    ligne avec {needed}, et une ligne porte sur un seul exemplaire, un seul possesseur ou une
    seule marque`,
  saysNothing: 'cette ligne nomme un possesseur ou une marque, sans rien en dire',
  withdrawsAlone: `une ligne qui retire ne dit rien d’autre. Mettez « {column} » dans une
    ligne à part`,
  noSuchContribution: `« {text} » n’est pas une contribution que l’on peut retirer. La requête
    « contributions » donne leurs numéros. Un avis se retire par l’avis « retiré »`,
  ownerOfNoCopy: `Aucun exemplaire ne nomme encore « {text} ». Ce qui en est dit est
    conservé, et paraîtra dès que l’un le fera. Vérifiez l’orthographe.`,
  laterOneStands: 'Ceci est enregistré, mais une contribution de date postérieure prévaut.',
  setAside: `{copy} n’est peut-être plus le livre examiné : ses contributions sont
    mises de côté. La requête « contributions » les énumère.`,
  newMark: 'nouvelle marque : {text}',
  newPerson: 'nouvelle personne : {text}',
  seenBy: 'visible par : {audience}',
  looksCatalogued: `Cette ligne ressemble à {copy}, catalogué sous {iri}. Elle a créé un
    second exemplaire. Pour compléter celui du catalogue, donnez plutôt la ligne comme
    contribution. Annulez cet import, et lancez « estampille assess ».`,
  folderInUse: '{folder} n’est pas vide. Donnez un nouveau dossier.',
  marksSheet: 'Marques relevées',
  stepsSheet: 'Étapes',
  casesSheet: 'Dossiers',
  conclusionsSheet: 'Avis',
  valuesSheet: 'Éléments',
  ownersSheet: 'Possesseurs',
  knownMarksSheet: 'Marques',
  withdrawalsSheet: 'Retraits',
  markNote: '{kind} : « {wording} »',
  stepNote: '{event} : {agent}',
  otherWayRound: `« {text} » a les mots de « {known} », avec un autre nom de famille. Si
    c’est la même personne, écrivez-le de même. Sinon, ajoutez ses dates`,
  namesNobody: '« {text} » ne nomme personne. Laissez ce champ vide',
  oneNameOnly: '« {text} » nomme plusieurs personnes, là où il n’en faut qu’une',
  nameForStaff: 'son bénéficiaire ou son acteur : {audience}',
  ownerSeenBy: 'son possesseur : {audience}',
  sharesShelfmark: `Cette ligne porte la cote d’un autre titre, {copy} ({iri}). Elle a créé
    un second exemplaire. S’ils ne sont pas reliés ensemble, vérifiez la cote.`,
};

export const proxy: Translation<typeof en.proxy> = {
  notHttp: `{name} n’est pas l’adresse d’un mandataire HTTP. Écrivez-la
    http://hôte:port.`,
  failed: '{fault}, par le mandataire {proxy}',
  wantsPassword: `Le mandataire demande un nom et un mot de passe, ou refuse ceux donnés (HTTP 407).
    Écrivez {name} sous la forme http://nom:motdepasse@hôte:port, avec %40 pour un @ du mot de passe.`,
};

export const removalLimit: Translation<typeof en.removalLimit> = {
  notALimit: `--max-removed {limit} : donnez un nombre d’exemplaires, tel 100, ou un
    pourcentage, tel 5%.`,
  tooMany: `Cela retirerait {gone, number} exemplaires sur {before, number}, soit
    plus que --max-removed {limit}. Rien n’a été enregistré. Vérifiez que l’export est complet ;
    s’il l’est, relancez une fois sans cette limite.`,
  lacksTooMany: `Rien n’a été enregistré : les fichiers n’ont pas pu être lus en entier,
    et il leur manque {gone} notices sur {before}, soit plus que --max-removed {limit}. Vérifiez
    que l’export n’est pas tronqué.`,
};

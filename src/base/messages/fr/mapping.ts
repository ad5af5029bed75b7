import type * as en from '../en/mapping.js';
import type { Translation } from '../template.js';

export const registerOptions: Translation<typeof en.registerOptions> = {
  misspeltElement: '{option} : « {name} » n’est pas un élément ; vouliez-vous dire « {near} » ?',
  unknownElement: '{option} : « {name} » n’est pas un élément ; les éléments sont {elements}.',
  valueNotAllowed: '--set {name} : « {value} » n’est pas l’une des valeurs : {allowed}.',
};

export const libraryList: Translation<typeof en.libraryList> = {
  noLibrary: `{file} : aucune bibliothèque trouvée. Donnez le XML iln2rcr de l’Abes, ou un tableau
    avec les colonnes code et nom.`,
  unreadable: `{file} : aucune bibliothèque trouvée ({cause}). Donnez le XML iln2rcr de l’Abes, ou
    un tableau avec les colonnes code et nom.`,
};

export const registerFindings: Translation<typeof en.registerFindings> = {
  unclearColumn: `La colonne « {header} » peut avoir plusieurs sens ; elle est gardée pour le
    personnel seul. Précisez : {choices}.`,
  unknownColumn: `La colonne « {header} » n’est pas reconnue ; elle est gardée pour le personnel
    seul. Pour la publier, nommez son élément : {option}.`,
  privateColumn: 'La colonne « {header} » semble privée ; elle est gardée pour le personnel seul.',
  inferredColumn: `La colonne « {header} » a été lue comme {element}, d’après son en-tête et ses
    valeurs. Si c’est faux, nommez son élément avec --column, ou mettez-le à null avec --write-reading.`,
  readByRoles: `Chaque nom de « {header} » a été lu avec le rôle donné dans « {roles} ». Un nom dont
    le rôle est inconnu, ou celui du détenteur de l’exemplaire, reste réservé au personnel. Pour
    ignorer les rôles, donnez --column "{header}={element}" --column "{roles}=nonPublicNote".`,
  readByCertainty: `Un nom de « {header} » n’est lu comme possesseur que si « {grades} » est vide ou le dit certain.
    Un nom douteux devient une note publique, et un nom écarté est réservé au personnel. Pour tous les lire,
    donnez --column "{grades}=nonPublicNote".`,
  readWithPeriod: `Les dates voisines de « {header} » ({dates}) ont été lues comme la période de possession. Celles qui ne
    sont pas de simples dates, comme « vers 1920 », et celles du détenteur actuel sont réservées au personnel :
    la page d’un exemplaire peut donc dire inconnues des années que le registre couvre. Si elles ont un autre sens, nommez leurs colonnes avec --column.`,
  sentenceAmongOwners: `Une cellule de « {header} » porte une phrase au lieu d’un nom. Elle a été lue comme une note de provenance,
    et ne donne aucun possesseur. Pour en nommer un, ne laissez que son nom dans la cellule.`,
  ownerAmongAuthors: `Un nom de « {header} » est suivi d’un rôle tel que « ancien possesseur ». Il a été lu avec ce rôle, et non comme un auteur.`,
  readAsAbsence: `Un exemplaire coché dans la colonne « {header} » a été lu comme indisponible. Si elle a un autre sens,
    donnez --column "{header}=nonPublicNote".`,
  noCurrency: `Un prix demande le code de sa devise. Mettez-le dans l’en-tête, comme dans « Prix (EUR) », ou dans une colonne « Devise ».`,
  statusOnlyInTitle: `« {title} » parle de spoliation ou de restitution, mais aucune colonne ne donne de statut : un exemplaire n’en a que par ses notes.
    S’il vaut pour chaque ligne, donnez --set spoliation=spoliated, possibly-spoliated ou restituted.
    Cela vaut pour toutes les feuilles : si elles diffèrent, ajoutez une colonne.`,
  statusesDiffer:
    'Les lignes de cet exemplaire lui donnent des statuts différents. Vérifiez celui qu’il a reçu, et n’en écrivez qu’un.',
  rowsApartByStatus: `Plusieurs lignes ont même titre et même cote ou numéro, mais pas le même statut. Elles restent plusieurs exemplaires.
    S’il n’y en a qu’un, accordez-les dans chaque colonne qui diffère ({headers}), puis réimportez le fichier.`,
  alsoInAnotherSheet: `Une autre feuille a une ligne de même titre et de même cote ou numéro. Elles ont été lues comme deux exemplaires, chacun
    avec ses possesseurs et son statut. S’il n’y en a qu’un, réunissez dans un seul tableau ce que l’on en sait.`,
  presentOwners: `La colonne « {header} » a été lue comme le propriétaire actuel, que seul le personnel voit. Si elle
    nomme d’anciens possesseurs, donnez --column "{header}=formerOwner".`,
  changesWithOwner: `La colonne « {header} » change d’un possesseur d’un livre au suivant : elle est réservée au
    personnel, et leurs lignes font un seul exemplaire. S’il y en a plusieurs, donnez --column "{header}={element}".`,
  rowsOfOneBarcode: `Plusieurs lignes ont même titre et même code-barres, et ont été lues comme un seul
    exemplaire. S’il y en a plusieurs, corrigez leurs codes-barres.`,
  headersOfSystem: `Ce tableau n’a pas d’en-tête ; il a été lu comme un export de {system}, d’après la
    forme de ses colonnes. Sinon, nommez ses colonnes par leur lettre : --column "B=title".`,
  damagedCell: 'La cellule contient des octets illisibles ; vérifiez-la, ou donnez --encoding.',
  errorCell: `La cellule affiche une erreur, ou une formule sans résultat ; elle est lue comme vide.
    Corrigez sa formule et réenregistrez.`,
  loneDitto: `La cellule répète celle du dessus, qui est vide ; elle est lue comme vide. Écrivez sa
    valeur.`,
  ambiguousDate: `« {date} » peut commencer par le jour ou par le mois : seule l’année est gardée ;
    écrivez AAAA-MM-JJ.`,
  hiddenRow: `La ligne est masquée, peut-être par un filtre ; elle a été lue comme les autres.
    Supprimez-la si elle ne doit pas être publiée.`,
  hiddenColumn: `La colonne est masquée ; elle est gardée pour le personnel seul. Pour la publier,
    affichez-la dans le tableur.`,
  hiddenSheet: `La feuille « {sheet} » est masquée et n’a pas été lue. Pour la lire, ajoutez
    --hidden-sheets.`,
  sheetNotRead: `La feuille « {sheet} » n’a aucun en-tête reconnu et n’a pas été lue. Si elle liste
    des exemplaires, utilisez --column.`,
  tableNotRead: {
    one: `Le tableau qui commence ici ({count} ligne) ne semble pas lister des exemplaires et n’a
      pas été lu. Sinon, nommez sa colonne de titres ou de cotes avec --column.`,
    other: `Le tableau qui commence ici ({count} lignes) ne semble pas lister des exemplaires et n’a
      pas été lu. Sinon, nommez sa colonne de titres ou de cotes avec --column.`,
  },
  tooManyCells: `La ligne a plus de cellules que son en-tête : elles sont peut-être décalées. Celles
    qui pourraient venir d’une colonne réservée sont cachées. Vérifiez séparateurs et guillemets.`,
  tooFewCells: `La ligne a moins de cellules que son en-tête : elles sont peut-être décalées. Celles
    qui pourraient venir d’une colonne réservée sont cachées. Vérifiez séparateurs et guillemets.`,
  rowContinued: `La ligne ne désigne aucun livre ; elle a été lue comme la suite de l’exemplaire
    précédent.`,
  rowParted: `Un possesseur de ce nouvel exemplaire figurait jusqu’ici sur un exemplaire enregistré de même titre. Une conclusion
    ou une marque déjà saisie reste à celui-là : vérifiez lequel des deux livres elle concerne.`,
  rowAlike: `Une ligne enregistrée porte le même livre sous une autre cote. Les deux sont gardées ;
    si celle-ci la corrige, importez tout le registre avec --replace.`,
  severalCopies: {
    one: `La colonne « {header} » indique plusieurs exemplaires pour une ligne, qui a été lue
      comme un seul. Donnez une ligne à chaque exemplaire.`,
    other: `La colonne « {header} » indique plusieurs exemplaires pour {count} lignes. Chacune a
      été lue comme un seul. Donnez une ligne à chaque exemplaire.`,
  },
  rowsJoined: `Plusieurs lignes ont même titre et même cote ou numéro, et diffèrent par
    un possesseur ou un événement. Elles ont été lues comme un seul exemplaire. S’il y en a
    plusieurs, donnez à chacun son numéro d’exemplaire.`,
  damagedNumber: `Un tableur a arrondi ce numéro : il ne désigne aucun exemplaire et reste
    réservé au personnel. Mettez sa colonne au format texte, remplissez-la de nouveau depuis sa
    source, puis enregistrez.`,
  notAnIsbn:
    'Ce n’est pas un ISBN valide, ou la cellule contient autre chose : elle reste réservée au personnel.',
  dayNumber: `La cellule contient le numéro d’un jour selon un tableur, et a été lue
    comme une date comptée depuis 1900. Vérifiez-en une, ou écrivez les dates AAAA-MM-JJ.`,
  pickList: `La feuille « {sheet} » semble donner les choix des cellules d’une autre,
    et n’a pas été lue. Si elle liste des exemplaires, renommez-la, ou nommez sa colonne de titres
    avec --column.`,
  noHeader: `Aucun en-tête n’est reconnu dans ce tableau. Un registre a un exemplaire
    par ligne, sous une ligne d’en-têtes. Nommez sa colonne de titres ou de cotes : --column
    "EN-TÊTE=title". S’il n’a pas d’en-têtes, nommez ses colonnes par leur lettre : --column "B=title".`,
  rowsApart: `Plusieurs lignes ont même titre et même cote ou numéro, et diffèrent par
    plus que leurs possesseurs, par une date par exemple. Elles restent plusieurs exemplaires.
    S’il n’y en a qu’un, nommez la colonne qui diffère avec --column, comme note par exemple.`,
};

export const registerAsideLabels: Translation<typeof en.registerAsideLabels> = {
  title: 'un titre au-dessus du tableau',
  section: 'une section, gardée pour le personnel avec ses lignes',
  header: 'un rappel de l’en-tête',
  total: 'un total',
  legend: 'une légende',
  remark: 'une remarque',
};

export const registerAsideFindings: Translation<typeof en.registerAsideFindings> = {
  title: `La ligne a été lue comme un titre au-dessus du tableau ; elle n’est pas publiée. Si c’est
    un exemplaire, dites-le avec --write-reading et --reading.`,
  section: `La ligne a été lue comme une section, gardée pour le personnel avec ses lignes ; elle
    n’est pas publiée. Si c’est un exemplaire, dites-le avec --write-reading et --reading.`,
  header: `La ligne a été lue comme un rappel de l’en-tête ; elle n’est pas publiée. Si c’est un
    exemplaire, dites-le avec --write-reading et --reading.`,
  total: `La ligne a été lue comme un total ; elle n’est pas publiée. Si c’est un exemplaire,
    dites-le avec --write-reading et --reading.`,
  legend: `La ligne a été lue comme une légende ; elle n’est pas publiée. Si c’est un exemplaire,
    dites-le avec --write-reading et --reading.`,
  remark: `La ligne a été lue comme une remarque ; elle n’est pas publiée. Si c’est un exemplaire,
    dites-le avec --write-reading et --reading.`,
};

export const profileFindings: Translation<typeof en.profileFindings> = {
  notAKey: `{subfield} se répète d’un exemplaire à l’autre dans ce fichier : ce n’est donc pas un
    numéro d’exemplaire.`,
  copiesNotRead: `Les zones {tag} ressemblent à des exemplaires, et n’ont pas été lues. Pour les
    lire, vérifiez cette ébauche, nommez la sous-zone de la bibliothèque (docs/systems.md) et
    donnez-la par --profile FICHIER : {profile}`,
  copyOnlyInANote: `Une note nomme un exemplaire qui n’est aucun de ceux de la notice : il est compté à part.
    Si c’est l’un d’eux, écrivez dans la note sa cote ou son numéro à l’identique.`,
  copyWithoutRecord: `Cette notice décrit un exemplaire sans nommer de notice bibliographique en
    004 : il n’a pas de titre. Exportez les exemplaires dans leurs notices.`,
  fieldsInferred: `Aucun profil ne connaît les zones {tag}. Elles ont été lues comme des
    exemplaires, d’après leurs valeurs, et leurs autres sous-zones sont réservées au personnel.
    Vérifiez les premières :{rows}Pour corriger la lecture, modifiez cette ébauche
    (docs/systems.md) et donnez-la par --profile FICHIER : {profile} Si ce ne sont pas des
    exemplaires, donnez celle-ci : {refusal}`,
  librariesAreBarcodes: `Les zones {tag} ont les codes de {profile}, mais ce qui serait leur
    bibliothèque est un code-barres. Elles viennent sans doute d’un autre système : vérifiez quelques
    exemplaires.`,
  barcodesElsewhere: `Les zones {tag} ont leurs codes-barres dans une autre sous-zone que celle que lit {profile} : leurs autres
    codes diffèrent sans doute aussi. Vérifiez quelques exemplaires.`,
  almasOwnCodes: `Les zones {tag} ont les numéros d’Alma, et des codes choisis par la bibliothèque : ceux de {profile} n’ont pas été appliqués.`,
  almaReadAsAnother: `Les zones {tag} ont les numéros d’Alma, et ont été lues avec les codes de {profile}. Si vous en avez choisi d’autres,
    bibliothèques ou notes peuvent être mal lues : vérifiez quelques exemplaires, et donnez un profil (docs/systems.md).`,
  barcodesAlike: `Les zones {tag} ont les codes de {profile}, mais ce qui serait leur
    code-barres répète les mêmes mots. Elles viennent sans doute d’un autre système : vérifiez
    quelques exemplaires.`,
  noShelfmarks: `Les zones {tag} ont les codes de {profile}, mais leurs cotes sont dans
    une autre sous-zone. Elles viennent sans doute d’un autre système.`,
  outOfForm: `La spécification donne une autre forme à cette sous-zone. Dans le Sudoc,
    la 959 $b est un jour de 01 à 31, les 959 $f et $h sont des nombres, et la 930 $c est sans
    accents.`,
  noneShelved: `Aucun de ces {count} exemplaires n’a de cote. Si le fichier les donne,
    nommez leur sous-zone dans un profil (docs/systems.md).`,
  partedBranch: `Des exemplaires du site {branch} nomment leur bibliothèque ({libraries}). Les autres n’en nomment aucune, et sont sous le code {branch}.
    Une question sur une bibliothèque n’en trouve qu’une partie. Pour les réunir, traduisez le code du site dans un profil (docs/systems.md).`,
  manyUnshelved: `{count} de ces {all} exemplaires ont un code-barres et pas de cote. Si elle est dans une zone de la notice, telle la 050, nommez cette zone
    sous « shelfmarkFrom » dans un profil (docs/systems.md).`,
  coreLacking: `RDA-FR {number} fait de « {element} » un élément fondamental.
    Exemplaires où il manque : {count, number} sur {total, number}.`,
  oddIndicators: 'La spécification ne définit pas ces indicateurs ; vérifiez-les.',
};

export const unimarcFindings: Translation<typeof en.unimarcFindings> = {
  tiedToOnlyCopy: `La zone ne nomme pas son exemplaire en $5 ; elle a été rattachée au seul
    exemplaire, ou ensemble de volumes, de la notice.`,
  authorityNotRead: `Seules les autorités d’agents, de sujets et de genres (200, 210, 220, 250, 280)
    sont publiées.`,
  leaderOverruled: `Le label dit « autorité », mais les zones décrivent un livre : elle a été lue
    ainsi. Corrigez la position 6.`,
  mayCountTwice: `Un exemplaire Sudoc n’a ni EPN, ni code-barres, ni cote en commun avec
    les exemplaires locaux de la notice : il est compté à part. Si c’est l’un d’eux, donnez-leur
    le même code-barres ou la même cote.`,
};

export const marc21Findings: Translation<typeof en.marc21Findings> = {
  fieldOfSeveralCopies: `La zone a plusieurs cotes ou codes-barres. Elle a été lue comme un seul
    exemplaire, avec la première valeur. S’il y en a plusieurs, exportez une zone pour chacun, ou
    donnez un profil avec « splits » (docs/systems.md).`,
  itemWithoutHolding: `Rien ne dit de quelle localisation relève cet exemplaire, et l’une d’elles n’en a aucun. Les deux ont été comptés.
    S’ils ne font qu’un, exportez dans les deux le numéro de la localisation ($8).`,
  libraryOnTrust: `Un exemplaire a été attribué à la bibliothèque {library}, d’après la seule 852 de sa notice, sans même localisation ni
    même cote. Si ce n’est pas la vôtre, retirez ces 852 de votre export.`,
  mayBeOnline: `Une localisation sans code-barres a les signes d’une ressource en ligne, et a été comptée comme
    exemplaire. Si elle n’est sur aucun rayon, retirez-la de votre export.`,
  volumesOfARun: `Les unités de la collection d’un périodique ont été lues comme les volumes d’un
    seul exemplaire. Il y a donc moins d’exemplaires que dans votre système.`,
  tiedToOnlyCopy: `La zone ne nomme pas son exemplaire, et a été attribuée au seul exemplaire,
    ou ensemble de volumes, qu’elle puisse concerner.`,
  authorityNotRead: 'Seules les autorités d’agents (100, 110, 111) sont publiées.',
  noLibrary: `Un exemplaire doit avoir sa bibliothèque ; nommez-la en 852 $a, ou donnez --library. Si une autre sous-zone la donne,
    appelez-la « library » dans un profil.`,
  tiedToNoCopy: `La zone concerne un exemplaire sans dire lequel : elle reste sur l’édition ; nommez
    la bibliothèque en $5 et l’exemplaire en $3, ou en 361 $s ou $y. Un état de collection nomme sa 852 en $8.
    Si son $5 est celui d’une autre bibliothèque, il n’y a rien à faire.`,
  unknownRole: `La fonction de l’agent est inconnue ; donnez un code en $4, tel que fmo pour un
    ancien possesseur.`,
  noProgramme: 'Un engagement de conservation doit nommer son programme ; ajoutez-le en 583 $f.',
  oursOnNoCopy: `Le $5 de cette zone est votre code, {code}, mais les exemplaires de la notice sont tous sous d’autres codes : elle n’affirme rien d’eux.
    Si l’un de ces codes est le vôtre, traduisez-le dans un profil (docs/systems.md).`,
  namedCopyOnTrust: `La zone parle de « {copy} », et rien ne dit que c’est le vôtre. Elle a été attribuée au seul exemplaire.
    Si elle est d’une autre bibliothèque, mettez son code en $5.`,
  libraryNotKnown: `Le $5 de cette zone est {code}, et rien ne dit que les exemplaires sont
    à cette bibliothèque : la zone n’en affirme donc rien. Si {code} est votre code, donnez-le par
    --library.`,
};

export const spoliationFindings: Translation<typeof en.spoliationFindings> = {
  lootingInUnreadColumn: `La colonne « {header} » parle de spoliation, mais n’est pas lue : aucune requête ne le trouvera. Si elle peut être
    publique, donnez --column "{header}=custodialHistory".`,
  lootingNotRead: `Il est question ici de spoliation, mais ce n’est pas lu comme une note
    d’exemplaire : aucune requête ne le trouvera. Placez-le en 317 ou en 561 avec un $5, ou déclarez-le avec --profile.`,
};

export const cataloguedConclusion: Translation<typeof en.cataloguedConclusion> = {
  spoliated: `Conclusion de la recherche de provenance : document spolié entre 1933 et
    1945.`,
  possiblySpoliated: `Conclusion de la recherche de provenance : document peut-être spolié
    entre 1933 et 1945.`,
  restituted: `Conclusion de la recherche de provenance : document spolié entre 1933 et
    1945 : restitué depuis.`,
  cleared: 'Conclusion de la recherche de provenance : document non spolié.',
  formerOwner: 'Ancien possesseur : {name}.',
};

export const suppression: Translation<typeof en.suppression> = {
  anonymous: 'La ligne demande l’anonymat : ses noms et ses notes restent réservés au personnel.',
  dealings: `Ce qui est dit ici d’un emprunteur, d’un déposant, d’un ayant droit, d’un contact,
    d’une facture ou d’un prix, ou marqué comme interne, reste réservé au
    personnel.`,
  record: `La bibliothèque masque cette notice dans son catalogue public : elle est
    réservée au personnel.`,
  copy: `La bibliothèque masque cet exemplaire dans son catalogue public : il est
    réservé au personnel.`,
};

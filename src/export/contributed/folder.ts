// Everything that people have signed, as a folder that `assess` takes on another dataset.

import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { EstampilleError, fileFailure } from '../../base/errors.js';
import { messages } from '../../base/messages/messages.js';
import { storedFingerprint } from '../../ingest/sources/stored-fingerprint.js';
import { ownersListedIn } from '../../mapping/spoliation/assessments.js';
import { type CellNames, type Cells, cellsOf } from '../../model/contributions/cells.js';
import {
  type Contribution,
  type Reference,
  referencesIn,
  type Signature,
} from '../../model/contributions/contribution.js';
import { digestOfPicture } from '../../model/contributions/pictures.js';
import { isAgentPath } from '../../model/description.js';
import type { StoredAssessment } from '../../model/stored/assessment.js';
import { iriOf, localName } from '../../rdf/terms.js';
import { DEFAULT_DB } from '../../store/file/default-db.js';
import { type Reader, readAsStaff } from '../../store/reader.js';
import type { Tables } from '../../store/tables/tables.js';
import { writeWhole } from '../output-file.js';
import { workbook } from '../xlsx.js';

export interface ContributionsExported {
  readonly contributions: number;
  readonly pictures: number;
}

const PICTURES = 'pictures';
const FIRST_COLUMNS = [
  'contributionNumber',
  'item',
  'title',
  'shelfmark',
  'state',
  'conclusion',
  'source',
  'assessor',
  'date',
];

class RowWriter {
  /** The files that have been written. */
  readonly pictures = new Set<string>();
  /** By path, the name of each person whom a contribution made. Another dataset gives them another IRI. */
  private readonly madePersons = new Map<string, string>();
  private readonly tables: Tables;
  private readonly base: string;

  constructor(
    reader: Reader,
    private readonly folder: string,
    named: readonly Reference[],
  ) {
    this.tables = reader.staffTables;
    this.base = reader.settings.base;
    for (const { path, label, isNew, sameAs } of named)
      if (isNew && isAgentPath(path))
        this.madePersons.set(path, sameAs ? iriOf(sameAs, '') : label);
  }

  private readonly names: CellNames = {
    reference: ({ path }) => this.madePersons.get(path) ?? this.base + path,
    picture: (picture) => {
      const digest = digestOfPicture(picture);
      const original = digest ? this.tables.pictures.read(digest, 'original') : undefined;
      if (!original) return iriOf(picture, this.base);
      const file = `${PICTURES}/${digest}.${original.format}`;
      writeFileSync(join(this.folder, file), original.bytes);
      this.pictures.add(file);
      return file;
    },
  };

  /** The copy as it is now, or as it was if it is no longer there. */
  private copyCells(id: number, then: NonNullable<Contribution['copy']>): Cells {
    const links = [...this.tables.assessments.linksOf(id)].filter(([path]) =>
      this.tables.items.isPresent(path),
    );
    const [path] = links.find(([, fit]) => fit === 'same') ?? [];
    const { title, shelfmark } = then;
    if (!path)
      return {
        item: then.path && this.base + then.path,
        title,
        shelfmark,
        state: links.length > 0 || !then.path ? 'set-aside' : 'copy-removed',
      };
    const now = storedFingerprint(this.tables, path);
    return { item: this.base + path, title: now.title, shelfmark: now.shelfmarks[0] };
  }

  private signatureCells({
    id,
    source,
    assessor,
    date,
    note,
    audience,
  }: Signature & { id: number }): Cells {
    return { contributionNumber: String(id), source, assessor, date, note, audience };
  }

  ofContribution(contribution: Contribution): Cells {
    const { id, claim, copy, isDelicate } = contribution;
    const isNewMark = claim.kind === 'mark' && claim.mark.isNew;
    return {
      ...this.signatureCells(contribution),
      ...(copy && claim.kind !== 'withdrawal' && this.copyCells(id, copy)),
      ...cellsOf(contribution, this.names),
      ...(isNewMark && { mark: claim.mark.label, knownAs: claim.mark.path }),
      // The cells that made its row delicate are now in a row of their own.
      ...(isDelicate && { signatureFor: 'staff' }),
    };
  }

  ofConclusion(assessment: StoredAssessment): Cells {
    const {
      id,
      item,
      title,
      shelfmark,
      conclusion,
      ownerIdentification,
      formerOwner = '',
      owners,
    } = assessment;
    const cells = this.copyCells(id, { path: item, title, shelfmark });
    const [path] =
      [...this.tables.assessments.linksOf(id)].find(([one]) => this.base + one === cells.item) ??
      [];
    const ranked =
      path && !cells.state ? this.tables.assessments.ofCopy(path).map((one) => one.id) : [];
    const written = ownersListedIn(formerOwner).map((name) => {
      const owner = owners?.find(({ label }) => label === name);
      return owner ? this.names.reference(owner) : name;
    });
    return {
      ...this.signatureCells(assessment),
      state: ranked.at(-1) === id ? 'current' : 'superseded',
      ...cells,
      step: String(ranked.indexOf(id) + 1 || id),
      conclusion: localName(conclusion),
      ownerIdentification: ownerIdentification && localName(ownerIdentification),
      formerOwner: written.join(' | '),
    };
  }
}

/** What was erased whole is left out, and so is its withdrawal. */
function exportable(contributions: readonly Contribution[]): Contribution[] {
  const erased = new Set(
    contributions.filter(({ claim }) => claim.kind === 'erased').map(({ id }) => id),
  );
  return contributions.filter(
    ({ id, claim }) => !erased.has('withdrawn' in claim ? claim.withdrawn : id),
  );
}

/** Writes the photographs that the rows name. */
function rowsOfDataset(reader: Reader, folder: string): { rows: Cells[]; pictures: number } {
  const conclusions = reader.staffTables.assessments.all();
  const contributions = exportable(reader.staffTables.contributions.all());
  const named = [
    ...conclusions.flatMap(({ owners = [] }) => owners),
    ...contributions.flatMap(({ claim, subject }) => [
      ...referencesIn(claim),
      ...(subject ? [subject] : []),
    ]),
  ];
  const writer = new RowWriter(reader, folder, named);
  // A conclusion may be the first to name a person whom a contribution then speaks of.
  const rows = [
    ...conclusions.map((one) => writer.ofConclusion(one)),
    ...contributions.map((one) => writer.ofContribution(one)),
  ];
  return {
    rows: rows.sort((a, b) => Number(a.contributionNumber) - Number(b.contributionNumber)),
    pictures: writer.pictures.size,
  };
}

/** Writes `contributions.xlsx` and its photographs, as they were given, into a new folder. It is for staff alone. */
export async function exportContributions(
  folder: string,
  options: { readonly db?: string | undefined } = {},
): Promise<ContributionsExported> {
  const { rows, pictures } = readAsStaff(options.db ?? DEFAULT_DB, (reader) => {
    try {
      if (existsSync(folder) && readdirSync(folder).length > 0)
        throw new EstampilleError('call', messages.contribute.folderInUse({ folder }));
      mkdirSync(join(folder, PICTURES), { recursive: true });
      return rowsOfDataset(reader, folder);
    } catch (error) {
      throw error instanceof Error && 'syscall' in error ? fileFailure(folder, error) : error;
    }
  });
  const filled = rows.flatMap((row) => Object.keys(row).filter((column) => row[column]));
  const headers = [...new Set([...FIRST_COLUMNS, ...filled])];
  const cells = rows.map((row) => headers.map((column) => row[column] ?? ''));
  await writeWhole(
    join(folder, 'contributions.xlsx'),
    workbook([{ name: 'contributions', headers, rows: cells }]),
  );
  return { contributions: rows.length, pictures };
}

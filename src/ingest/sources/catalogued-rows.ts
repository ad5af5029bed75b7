// A register's row makes a copy of its own, even where it was meant to add to a catalogued one.

import { once } from '../../base/collections.js';
import { messages } from '../../base/messages/messages.js';
import { fold } from '../../base/text.js';
import { likenessOf } from '../../identity/likeness.js';
import type { LocatedFinding } from '../../model/stored/located-finding.js';
import type { ChangeInProgress, Follower, RecordBeingWritten } from './source-kind.js';
import { storedFingerprint } from './stored-fingerprint.js';

const MOST_CANDIDATES = 200;

function isOfARegister(path: string): boolean {
  return path.startsWith('item/register/');
}

export class CataloguedRows implements Follower {
  private readonly written = new Set<string>();
  private readonly hasCatalogue = once(() =>
    this.change.tables.items.hasAnyOutside('item/register/'),
  );

  constructor(private readonly change: ChangeInProgress) {}

  beforeWriting({ kind, descriptions }: RecordBeingWritten): undefined {
    if (kind !== 'row') return;
    for (const { path } of descriptions) if (isOfARegister(path)) this.written.add(path);
  }

  /** In the same library, with its barcode, or with its shelfmark and a like title. */
  private cataloguedAs(path: string): string | undefined {
    const { tables } = this.change;
    const row = storedFingerprint(tables, path);
    const { barcodes = [], shelfmarks, library, title } = row;
    const candidates = [
      ...barcodes.flatMap((barcode) => tables.copySearch.withWords(barcode, MOST_CANDIDATES)),
      ...shelfmarks.flatMap((shelfmark) =>
        tables.copySearch.possiblyMarked(shelfmark, MOST_CANDIDATES),
      ),
    ];
    return candidates
      .filter((other) => !isOfARegister(other))
      .find((other) => {
        const held = storedFingerprint(tables, other);
        const hasBarcode = held.barcodes?.some((barcode) => barcodes.includes(barcode));
        const hasShelfmark = held.shelfmarks.some((mark) =>
          shelfmarks.map(fold).includes(fold(mark)),
        );
        return (
          held.library === library &&
          (hasBarcode || (hasShelfmark && likenessOf(held.title, title) !== 'different'))
        );
      });
  }

  findings(): LocatedFinding[] {
    if (this.written.size === 0 || !this.hasCatalogue()) return [];
    const { tables, settings } = this.change;
    return [...this.written].flatMap((path): LocatedFinding[] => {
      const other = this.cataloguedAs(path);
      if (!other) return [];
      const { title, shelfmarks } = storedFingerprint(tables, other);
      const message = messages.contribute.looksCatalogued({
        copy: [...shelfmarks, title].join(', '),
        iri: settings.base + other,
      });
      return [
        { rule: 'row-looks-catalogued', severity: 'warning', message, place: { file: '' }, path },
      ];
    });
  }
}

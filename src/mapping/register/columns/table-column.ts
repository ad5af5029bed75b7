import type { Audience } from '../../../model/audience.js';
import type { ElementName } from '../../../model/elements.js';
import type { Cell, OwnershipPeriod } from '../../statements/source.js';
import { isNothing } from '../cell-values.js';
import type { GridRow } from '../grid.js';
import type { UnclearHeader } from '../words.js';
import type { HeaderMeaning } from './header-words.js';

type PeriodColumns = {
  readonly [part in keyof OwnershipPeriod | 'whole']?: TableColumn | undefined;
};

export interface TableColumn {
  readonly index: number;
  /** With its group, where that counts: "Restitution / Date". */
  readonly header: string;
  element: ElementName | undefined;
  /** Set while the header could mean several elements. */
  unclear: UnclearHeader | undefined;
  readonly part: HeaderMeaning['part'];
  /** For a column of forenames: the column of their surnames. */
  joins?: TableColumn;
  /** For a column of names: the column that says, row by row, what each did. */
  rolesIn?: TableColumn;
  /** For a column of roles: whether a bare "Owner" in it is a former one. */
  roles?: { readonly ownersAreFormer: boolean };
  /** For a column of names: the column that says how sure each is. */
  certaintyIn?: TableColumn | undefined;
  /** For a column of names: those that say from when and until when, or the one that says both. */
  periodIn?: PeriodColumns | undefined;
  /** For a column of prices: the column that has their currency. */
  currencyIn?: TableColumn | undefined;
  /** For a column of yes and no: the status, such as "lost", of a copy that has a yes. */
  absence?: string;
  /** Its header names a sign, and its cells say which copies bear it. */
  isTicked?: boolean;
  /** The element that it would have, but that it differs between the rows of one copy's owners. */
  changesWithOwner?: ElementName | undefined;
  /** It is headed "Owner" and read as the present one's, with nothing else to bear that out. */
  mayBeFormerOwners?: boolean;
  /** Narrower than its element's. */
  audience?: Audience | undefined;
  readonly isContact: boolean;
  /** The user, or the place where it stands, has said what it is, if only that it is nothing. */
  isSettled?: boolean;
  /** Its element comes from its values, or from a part of its header. */
  isInferred?: boolean;
  /** Columns of one group have the same number. */
  readonly group: number | undefined;
}

export function textsOf({ index }: TableColumn, rows: readonly GridRow[]): string[] {
  return rows.map(({ cells }) => cells[index] ?? '').filter((text) => text && !isNothing(text));
}

/** The columns that date the names of this one. */
export function periodColumnsIn({ periodIn = {} }: TableColumn): TableColumn[] {
  return Object.values(periodIn).flatMap((column) => column ?? []);
}

export function hasOneOf(columns: readonly TableColumn[], wanted: readonly ElementName[]): boolean {
  return columns.some(({ element }) => element && wanted.includes(element));
}

export function setInferred(column: TableColumn, element: ElementName): void {
  column.element = element;
  column.unclear = undefined;
  column.isInferred = true;
}

/** The column is kept for staff, and the user is asked which of `choices` it is. */
export function setInDoubt(column: TableColumn, choices: readonly ElementName[]): void {
  column.element = undefined;
  column.unclear = { headers: [], choices };
}

/** With no element, a cell is kept for staff. */
export function withoutElement({ element: _, ...cell }: Cell): Cell {
  return cell;
}

// Apart from their reader, so that writing a table does not load the readers of every format.

export const ASSESSMENT_COLUMNS = [
  'item',
  'conclusion',
  'ownerIdentification',
  'formerOwner',
  'source',
  'assessor',
  'date',
  'note',
  'audience',
] as const;

export const STEP_COLUMNS = ['event', 'agent', 'place', 'from', 'to'] as const;
export const OWNER_DETAILS = ['name', 'dates', 'biography', 'heirs'] as const;

/** Beside those of a conclusion, and the elements of a copy. */
export const CONTRIBUTION_COLUMNS = [
  'mark',
  'markKind',
  'markPicture',
  'markOwner',
  'markWording',
  ...STEP_COLUMNS,
  'stage',
  'recipient',
  'owner',
  'sameAs',
  'verdict',
  ...OWNER_DETAILS,
  'withdraws',
] as const;

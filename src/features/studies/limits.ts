export const LIMITS = {
  criteria: 10,
  areas: 100,
  ideasInArea: 2_000,
  experts: 5_000,
  resources: 10,
  waitingProposals: 50,
  /** More points than this do not fit on a phone. */
  scalePoints: 11,
  nameLength: 120,
  titleLength: 500,
  descriptionLength: 5_000,
} as const;

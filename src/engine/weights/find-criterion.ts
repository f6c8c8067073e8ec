const fold = (name: string): string => name.normalize().toLowerCase();

/** The position of the criterion with that name, or of the only one that has it in another letter case, or -1. */
export function findCriterion(name: string, criteria: readonly string[]): number {
  const alike = criteria.includes(name) ? [name] : criteria.filter((id) => fold(id) === fold(name));
  return alike.length === 1 ? criteria.indexOf(alike[0]) : -1;
}

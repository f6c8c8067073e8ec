/** Names that differ only in letter case would be told apart by nobody, nor by the table reader. */
export function sameName(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}

/** The first name that repeats an earlier one, or -1. */
export function indexOfRepeatedName(names: string[]): number {
  const seen = new Set<string>();
  return names.findIndex((name) => seen.size === seen.add(name.toLowerCase()).size);
}

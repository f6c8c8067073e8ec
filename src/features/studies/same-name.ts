/** Names that differ only in letter case would be told apart by nobody, nor by the table reader. */
export function sameName(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}

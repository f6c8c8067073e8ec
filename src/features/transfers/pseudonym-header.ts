/**
 * Heads a column of pseudonyms. "Expert 3" is someone else in every study, so the header says which one is meant,
 * and only there do the pseudonyms lead back to the members.
 */
export function pseudonymHeader(studyId: string): string {
  return `pseudonym (study ${studyId.slice(0, 8)})`;
}

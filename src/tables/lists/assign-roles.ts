import { IGNORE, type ColumnRole, type PlainRole } from "../column-role";
import { columnsOf, type HeaderKind } from "../headers/synonyms";

/** Gives each role, in turn, to the most fitting column that is still free. */
export function assignRoles(headers: string[], wanted: [PlainRole, ...HeaderKind[]][]): ColumnRole[] {
  const roles = headers.map(() => IGNORE);
  for (const [role, ...kinds] of wanted) {
    const column = columnsOf(headers, ...kinds).find((at) => roles[at] === IGNORE);
    if (column !== undefined) roles[column] = { role };
  }
  return roles;
}

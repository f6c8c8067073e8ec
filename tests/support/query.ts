import { withConnection } from "@/platform/postgres/connect";

/** The rows of one statement, on a connection of its own. */
export async function query(url: string, sql: string, values: unknown[] = []) {
  return (await withConnection(url, (client) => client.query(sql, values))).rows;
}

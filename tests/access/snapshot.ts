import { getPool } from "@/platform/database/client";

/** Copies every table, so that each try can start from the same rows and tell whether it changed any. */
export async function takeSnapshot() {
  const pool = getPool();
  const { rows } = await pool.query(
    `SELECT format('%I', tablename) AS name FROM pg_tables WHERE schemaname = 'public'`,
  );
  const tables: string[] = rows.map(({ name }) => name);
  const forEach = (statement: (table: string) => string) => tables.map(statement).join(";");
  await pool.query(`CREATE SCHEMA kept; ${forEach((table) => `CREATE TABLE kept.${table} AS TABLE ${table}`)}`);

  return {
    async restore() {
      const refill = forEach((table) => `DELETE FROM ${table}; INSERT INTO ${table} TABLE kept.${table}`);
      await pool.query(`BEGIN; SET LOCAL session_replication_role = replica; ${refill}; COMMIT`);
    },
    /** Every row as text. A refused try may still count towards a rate limit. */
    async readRows(): Promise<string[]> {
      const selects = tables
        .filter((table) => table !== '"RateLimit"')
        .map((table) => `SELECT t::text FROM ${table} t`);
      return (await pool.query(`${selects.join(" UNION ALL ")} ORDER BY 1`)).rows.map(({ t }) => t);
    },
  };
}

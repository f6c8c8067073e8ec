// Tables are read from Postgres's own catalogue, so that a new migration needs no change to backups.
import type pg from "pg";

export interface Table {
  name: string;
  columns: { name: string; type: string }[];
}

/** Values travel as text, so the forms that a server's settings can vary are fixed. */
export const FIX_TEXT_FORMS = `
  SET TimeZone = 'UTC'; SET DateStyle = 'ISO, YMD'; SET IntervalStyle = 'postgres'; SET extra_float_digits = 3;
  SET statement_timeout = 0; SET idle_in_transaction_session_timeout = 0`;

export const OUR_SCHEMA = "(SELECT oid FROM pg_namespace WHERE nspname = current_schema())";

/** The condition that an object is no extension's, such as those that a hosting provider adds. */
export const isOurs = (oid: string): string =>
  `NOT EXISTS (SELECT FROM pg_depend WHERE objid = ${oid} AND deptype = 'e')`;

export async function listTables(client: pg.Client): Promise<Table[]> {
  const { rows } = await client.query<Table>(`
    SELECT relname AS name,
      json_agg(json_build_object('name', attname, 'type', format_type(atttypid, atttypmod)) ORDER BY attnum) AS columns
    FROM pg_class JOIN pg_attribute ON attrelid = pg_class.oid AND attnum > 0 AND NOT attisdropped AND attgenerated = ''
    WHERE relnamespace = ${OUR_SCHEMA} AND relkind = 'r' AND relname <> '_prisma_migrations' AND ${isOurs("pg_class.oid")}
    GROUP BY relname ORDER BY relname`);
  return rows;
}

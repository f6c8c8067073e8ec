import fs from "node:fs";
import { PrismaPg } from "@prisma/adapter-pg";
import {
  bindMigrationAwareSqlAdapterFactory,
  ColumnTypeEnum,
  type SqlDriverAdapter,
} from "@prisma/driver-adapter-utils";
import type { SchemaEngine } from "@prisma/schema-engine-wasm";
import * as bindings from "@prisma/schema-engine-wasm/schema_engine_bg";
import pg from "pg";
import { packagePath } from "@/platform/package-path";

// Prisma's native schema engine is a download from outside npm, so its WebAssembly build stands in.
async function loadEngine(): Promise<typeof SchemaEngine> {
  const bytes = fs.readFileSync(packagePath("node_modules/@prisma/schema-engine-wasm/schema_engine_bg.wasm"));
  const { instance } = await WebAssembly.instantiate(bytes, { "./schema_engine_bg.js": bindings as never });
  const glue = bindings as unknown as { __wbg_set_wasm(exports: unknown): void; SchemaEngine: typeof SchemaEngine };
  glue.__wbg_set_wasm(instance.exports);
  (instance.exports.__wbindgen_start as () => void)();
  return glue.SchemaEngine;
}

// The bindings keep one instance's memory, so there can be only one.
const Engine = await loadEngine();

// The adapter cannot read the catalogue's one-letter type "char". It is shown text, and the label is put right after.
async function openCatalogue(pool: pg.Pool): Promise<SqlDriverAdapter> {
  const { CHAR, TEXT } = pg.types.builtins;
  const letterColumns = new WeakMap<unknown[], number[]>();
  const query = pool.query.bind(pool) as (...parts: unknown[]) => Promise<pg.QueryResult>;
  pool.query = (async (...parts: unknown[]) => {
    const result = await query(...parts);
    const columns = result.fields.flatMap((field, column) => (field.dataTypeID === CHAR ? [column] : []));
    for (const column of columns) result.fields[column].dataTypeID = TEXT;
    letterColumns.set(result.rows, columns);
    return result;
  }) as never;

  const adapter = await new PrismaPg(pool).connect();
  const queryRaw = adapter.queryRaw.bind(adapter);
  adapter.queryRaw = async (sql) => {
    const result = await queryRaw(sql);
    for (const column of letterColumns.get(result.rows) ?? []) result.columnTypes[column] = ColumnTypeEnum.Character;
    return result;
  };
  return adapter;
}

/** The SQL that would make the database match the Prisma schema, or "" if it already does. */
export async function diffSchema(
  url: string,
  schema = fs.readFileSync(packagePath("prisma/schema.prisma"), "utf8"),
): Promise<string> {
  const files = [{ path: "schema.prisma", content: schema }];
  const pool = new pg.Pool({ connectionString: url });
  try {
    const factory = Object.assign(new PrismaPg(pool), { connect: () => openCatalogue(pool) });
    const adapter = bindMigrationAwareSqlAdapterFactory(factory);
    const engine = await Engine.new({ datamodels: [["schema.prisma", schema]] }, () => {}, adapter);
    const { exitCode, stdout } = await engine.diff({
      from: { tag: "schemaDatasource", files, configDir: packagePath("prisma") },
      to: { tag: "schemaDatamodel", files },
      script: true,
      exitCode: true,
      filters: { externalTables: [], externalEnums: [] },
    });
    return exitCode === 0 ? "" : (stdout ?? "");
  } finally {
    await pool.end();
  }
}

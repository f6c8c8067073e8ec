import fs from "node:fs";
import { expect, test } from "vitest";
import { diffSchema } from "../../scripts/schema/diff-schema";
import { createTestDatabase } from "../support/database";

test("the migrations build exactly the Prisma schema", async () => {
  expect(await diffSchema(await createTestDatabase())).toBe("");
});

test("a model without a migration shows as drift", async () => {
  const schema = `${fs.readFileSync("prisma/schema.prisma", "utf8")}\nmodel Forgotten {\n  id Int @id\n}\n`;
  expect(await diffSchema(await createTestDatabase(), schema)).toContain('CREATE TABLE "Forgotten"');
});

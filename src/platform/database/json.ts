import type { Prisma } from "./generated/client";

/** Prisma's JSON type does not accept interfaces, although their values are plain JSON. */
export function toJson(value: object): Prisma.InputJsonObject {
  return value as Prisma.InputJsonObject;
}

/** For a column that only Aihio writes, with `toJson`. */
export function fromJson<Value>(value: Prisma.JsonValue): Value {
  return value as Value;
}

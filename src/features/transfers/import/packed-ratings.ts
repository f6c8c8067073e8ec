import type { TableRating } from "@/tables/scores/types";

/** Off every scale that a study can have. */
export const CANNOT_SAY = -1000;

/** A table's ratings as columns. Half a million objects would hold up the request thread as they crossed to it. */
export type PackedRatings = Record<"idea" | "expert" | "criterion" | "value", Int32Array>;

export function packRatings(ratings: TableRating[]): PackedRatings {
  const column = (field: keyof PackedRatings) => Int32Array.from(ratings, (rating) => rating[field] ?? CANNOT_SAY);
  return { idea: column("idea"), expert: column("expert"), criterion: column("criterion"), value: column("value") };
}

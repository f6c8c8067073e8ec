import { notFound } from "next/navigation";
import { z } from "zod";
import { idInput } from "@/platform/inputs";

/** A form sends an empty value for "all". */
export function optional<Value>(schema: z.ZodType<Value>): z.ZodType<Value | undefined> {
  return z.preprocess((value) => (value === "" ? undefined : value), schema.optional());
}

export const idParameter = optional(idInput);
export const countInput = z.coerce.number().pipe(z.int32().min(1));
export const countParameter = optional(countInput);

/** An address that makes no sense is not found, because ignoring a filter would show rows that it should hide. */
export function readQuery<Filter>(schema: z.ZodType<Filter>, query: unknown): Filter {
  return schema.safeParse(query).data ?? notFound();
}

export function withQuery(path: string, query: Record<string, string | number | undefined>): string {
  const given = Object.entries(query).filter(([, value]) => value !== undefined);
  return given.length === 0 ? path : `${path}?${new URLSearchParams(given.map(([name, value]) => [name, `${value}`]))}`;
}

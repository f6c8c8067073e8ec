import type { ExactNumber } from "@/engine/types";
import type { Translate } from "@/platform/text/translate";

/** In the reader's own format, with as many decimals as were typed. A fraction stays a fraction. */
export function formatExact(value: ExactNumber, t: Translate): string {
  const written = String(value);
  if (!/^-?\d+(\.\d{1,20})?$/.test(written)) return written;
  return t.number(Number(written), written.split(".")[1]?.length ?? 0);
}

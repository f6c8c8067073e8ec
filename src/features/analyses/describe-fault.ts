import type { Translate } from "@/platform/text/translate";
import type { AnalysisFault } from "./analysis-fault";

export function describeFault(fault: AnalysisFault, t: Translate): string {
  return t.locale && fault.reason;
}

import type { InputError } from "@/engine/input-error";
import type { Problem } from "@/engine/types";

export interface Area {
  id: string | null;
  problem: Problem;
}

/** What a file holds, with the flags applied. */
export interface Source {
  areas: Area[];
  /** Names the file, the place and the cause of a fault that the engine found in an area. */
  explain(error: InputError, area: Area): string;
}

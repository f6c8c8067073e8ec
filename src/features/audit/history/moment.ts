import { fromDate, parseDateTime, toCalendarDateTime } from "@internationalized/date";
import { z } from "zod";
import { optional } from "./address";

/** A time on the study's own clock, as the date field sends it, or an exact instant that ends in Z. */
export const momentParameter = optional(z.iso.datetime({ local: true }).refine((text) => !text.startsWith("0")));

/** The last instant that counts. A time on the clock stands for the whole of its second, as the history shows it. */
export function readMoment(text: string | undefined, timeZone: string): Date | undefined {
  if (text === undefined) return undefined;
  return text.endsWith("Z") ? new Date(text) : parseDateTime(text).set({ millisecond: 999 }).toDate(timeZone);
}

export function clockTime(moment: Date, timeZone: string): string {
  return toCalendarDateTime(fromDate(moment, timeZone)).set({ millisecond: 0 }).toString();
}

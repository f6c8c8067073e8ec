import { disconnect } from "@/platform/database/client";
import { defineThread } from "@/platform/threads/define-thread";
import { reportOf, type Report } from "../verify/report";
import { checkDatabase } from "./check-database";

export default defineThread<{ studyId: string; fingerprint?: string }, Report>(({ studyId, fingerprint }) =>
  reportOf(checkDatabase(studyId, { fingerprint })).finally(disconnect),
);

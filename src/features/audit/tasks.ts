import { z } from "zod";
import { idInput } from "@/platform/inputs";
import { defineTask, type Task } from "@/platform/jobs/define-task";
import { runVerification } from "./check/run-verification";
import { mailPublication } from "./receipts/mail-publication";

export const auditTasks: Task[] = [
  defineTask("mail-publication", z.object({ publicationId: idInput }), ({ publicationId }) =>
    mailPublication(publicationId),
  ),
  defineTask(
    "verify-study",
    z.object({ memberId: idInput }),
    ({ memberId }, { signal }) => runVerification(memberId, signal),
    "checks",
  ),
];

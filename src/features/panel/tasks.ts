import { z } from "zod";
import { idInput } from "@/platform/inputs";
import { defineTask, type Task } from "@/platform/jobs/define-task";
import { sendMail } from "./send-mail";

export const panelTasks: Task[] = [
  defineTask("send-mail", z.object({ mailId: idInput }), ({ mailId }, job) => sendMail(mailId, job.isLastAttempt)),
];

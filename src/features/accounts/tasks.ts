import { defineTask, type Task } from "@/platform/jobs/define-task";
import { mailPasswordLink, passwordMailPayload } from "./mail-password-link";

export const accountTasks: Task[] = [defineTask("mail-password-link", passwordMailPayload, mailPasswordLink)];

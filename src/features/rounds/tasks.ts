import { z } from "zod";
import { idInput } from "@/platform/inputs";
import { defineTask, type Task } from "@/platform/jobs/define-task";
import { sendScheduledReminder } from "./reminders";

export const roundTasks: Task[] = [
  defineTask("send-reminder", z.object({ reminderId: idInput }), ({ reminderId }) => sendScheduledReminder(reminderId)),
];

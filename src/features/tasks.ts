import type { Task } from "@/platform/jobs/define-task";

/** Everything that the job worker can do. */
export const tasks: Task[] = [];

import type { Task } from "@/platform/jobs/define-task";
import { analysisTasks } from "./analyses/tasks";
import { exampleTasks } from "./examples/tasks";

/** Everything that the job worker can do. */
export const tasks: Task[] = [...analysisTasks, ...exampleTasks];

import type { Task } from "@/platform/jobs/define-task";
import { accountTasks } from "./accounts/tasks";
import { analysisTasks } from "./analyses/tasks";
import { auditTasks } from "./audit/tasks";
import { exampleTasks } from "./examples/tasks";
import { panelTasks } from "./panel/tasks";
import { resultTasks } from "./results/tasks";
import { roundTasks } from "./rounds/tasks";

/** Everything that the job worker can do. */
export const tasks: Task[] = [
  ...accountTasks,
  ...panelTasks,
  ...analysisTasks,
  ...resultTasks,
  ...auditTasks,
  ...exampleTasks,
  ...roundTasks,
];

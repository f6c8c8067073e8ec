import { z } from "zod";
import { defineTask } from "@/platform/jobs/define-task";
import { publishExample } from "./publish-example";

export const exampleTasks = [
  defineTask("publish-example", z.object({ memberId: z.string() }), ({ memberId }) => publishExample(memberId)),
];

// npm runs this before packing, when installing from git, and after a plain install in a checkout, which needs no build.
import path from "node:path";
import { ROOT } from "./steps/root.js";

const { npm_command: command, npm_config_local_prefix: project = "", npm_config_global: isGlobal } = process.env;
const isPlainInstall =
  ["install", "ci"].includes(command) && path.relative(ROOT, project) === "" && isGlobal !== "true";
if (!isPlainInstall) await import("./build.js");

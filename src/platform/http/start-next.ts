import { existsSync } from "node:fs";
import { ExpectedError } from "../expected-error";
import { packagePath } from "../package-path";
import { getSettings } from "../settings";
import type { Handler } from "./listen";

export async function startNext(isDevelopment: boolean): Promise<Handler> {
  if (!isDevelopment && !existsSync(packagePath(".next", "BUILD_ID"))) {
    throw new ExpectedError("The web app has not been built. Run `npm run build`, or use `npm start`.");
  }
  const { host, port, url } = getSettings();
  // Next and React read these as they load. The last one keeps Next from reading a .env file of its own choice.
  Object.assign(process.env, {
    NODE_ENV: isDevelopment ? "development" : "production",
    NEXTAUTH_URL: url,
    NEXT_TELEMETRY_DISABLED: "1",
    __NEXT_PROCESSED_ENV: "true",
  });
  const { default: next } = await import("next");
  const app = next({ dir: packagePath(), dev: isDevelopment, hostname: host, port });
  await app.prepare();
  return app.getRequestHandler();
}

import { log } from "../log";
import { getSettings } from "../settings";
import { clientAddress } from "./client-address";
import { isCrossSiteChange } from "./cross-site";
import type { Handler } from "./listen";
import { refuse } from "./refuse";
import { setSecurityHeaders } from "./security-headers";
import type { App } from "./start-next";

export function guardRequests(app: App, { isDevelopment }: { isDevelopment: boolean }): Handler {
  const { url, trustedProxies } = getSettings();
  return async (request, response) => {
    try {
      setSecurityHeaders(request, response, { isHttps: url.startsWith("https:"), isDevelopment });
      request.headers["x-aihio-path"] = request.url;
      request.headers["x-aihio-client"] = clientAddress(request, trustedProxies);
      if (isCrossSiteChange(request, url)) return refuse(response, { status: 403, message: "Cross-site request." });
      await app(request, response);
    } catch (error) {
      log.error({ err: error }, "A request failed");
      refuse(response, { status: 500, message: "Something went wrong." });
    }
  };
}

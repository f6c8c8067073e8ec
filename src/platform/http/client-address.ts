import type { IncomingMessage } from "node:http";
import { isIP } from "node:net";

/** Counts back from the nearest proxy, because the caller can write anything at the start of X-Forwarded-For. */
export function clientAddress(request: IncomingMessage, trustedProxies: number): string {
  const peer = request.socket.remoteAddress ?? "unknown";
  const forwarded = String(request.headers["x-forwarded-for"] ?? "").split(",");
  const claimed = trustedProxies > 0 ? forwarded.slice(-trustedProxies)[0].trim() : "";
  return (isIP(claimed) ? claimed : peer).replace(/^::ffff:/, "");
}

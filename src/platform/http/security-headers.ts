import { randomBytes } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";

function contentSecurityPolicy(isDevelopment: boolean): string {
  const nonce = `'nonce-${randomBytes(16).toString("base64")}'`;
  return [
    "default-src 'self'",
    // Hot reloading evaluates code and injects styles.
    `script-src 'self' ${nonce} 'strict-dynamic'${isDevelopment ? " 'unsafe-eval'" : ""}`,
    `style-src 'self' ${isDevelopment ? "'unsafe-inline'" : nonce}`,
    "style-src-attr 'unsafe-inline'",
    "img-src 'self' data: blob:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join("; ");
}

export function setSecurityHeaders(
  request: IncomingMessage,
  response: ServerResponse,
  { isHttps, isDevelopment }: { isHttps: boolean; isDevelopment: boolean },
): void {
  const policy = contentSecurityPolicy(isDevelopment);
  // Next finds the nonce for its scripts in the request.
  request.headers["content-security-policy"] = policy;
  response.setHeader("content-security-policy", policy);
  response.setHeader("x-content-type-options", "nosniff");
  response.setHeader("x-frame-options", "DENY");
  // Addresses can hold tokens, so other sites are told none.
  response.setHeader("referrer-policy", "same-origin");
  response.setHeader("cross-origin-resource-policy", "same-origin");
  response.setHeader("permissions-policy", "camera=(), microphone=(), geolocation=()");
  if (request.url?.startsWith("/api/")) response.setHeader("cache-control", "no-store");
  if (isHttps) {
    response.setHeader("strict-transport-security", "max-age=31536000");
    response.setHeader("cross-origin-opener-policy", "same-origin");
  }
}

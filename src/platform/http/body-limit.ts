import type { IncomingMessage, ServerResponse } from "node:http";
import { refuse } from "./refuse";

const MEGABYTE = 1024 * 1024;

/** An upload has room for a 20 MB file in base64, so that it is the import that names the file's own limit. */
const LIMITS_MB = { stranger: 1, signedIn: 8, upload: 32 };

const UPLOAD_PATH = /^[^?]*(import|transfers)/i;

/** Refuses a body that says it is too large, and returns false. One that does not say is cut off at the limit. */
export function limitBody(request: IncomingMessage, response: ServerResponse, isSignedIn: boolean): boolean {
  const kind = !isSignedIn ? "stranger" : UPLOAD_PATH.test(request.url ?? "") ? "upload" : "signedIn";
  const megabytes = LIMITS_MB[kind];
  if (Number(request.headers["content-length"]) > megabytes * MEGABYTE) {
    refuse(response, "PAYLOAD_TOO_LARGE", { megabytes });
    return false;
  }
  if (request.headers["transfer-encoding"]) {
    // Listening for data would start the stream before the app reads it, so bytes are counted as they arrive in it.
    let size = request.readableLength;
    const push = request.push.bind(request);
    request.push = (chunk: Buffer | null) => {
      size += chunk?.length ?? 0;
      if (size <= megabytes * MEGABYTE) return push(chunk);
      if (response.writableEnded) return true;
      response.once("finish", () => request.socket.end());
      refuse(response, "PAYLOAD_TOO_LARGE", { megabytes });
      return true;
    };
  }
  return true;
}

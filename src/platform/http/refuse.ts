import type { ServerResponse } from "node:http";
import { errorMessages } from "../messages";
import { localeOf } from "../text/locale";
import { defineMessages, translator, type MessageValues } from "../text/translate";
import { readerHeaders } from "./reader-headers";

const messages = defineMessages({
  crossSite: {
    en: "This request came from another site, so nothing was changed. Open Aihio at its own address and try again.",
    fi: "Pyyntö tuli toiselta sivustolta, joten mitään ei muutettu. Avaa Aihio sen omasta osoitteesta ja yritä uudelleen.",
  },
  tooLarge: {
    en: "That is too much to send at once. The limit is {megabytes, number} MB.",
    fi: "Näin paljon ei voi lähettää kerralla. Raja on {megabytes, number} Mt.",
  },
  tooMany: {
    en: "Too many requests. Wait a minute and try again.",
    fi: "Liian monta pyyntöä. Odota minuutti ja yritä uudelleen.",
  },
});

const REFUSALS = {
  FORBIDDEN: { httpStatus: 403, rpcCode: -32003, text: messages.crossSite },
  PAYLOAD_TOO_LARGE: { httpStatus: 413, rpcCode: -32013, text: messages.tooLarge },
  TOO_MANY_REQUESTS: { httpStatus: 429, rpcCode: -32029, text: messages.tooMany },
  INTERNAL_SERVER_ERROR: { httpStatus: 500, rpcCode: -32603, text: errorMessages.unexpected },
};

/** Turns a request away. A procedure call is answered in tRPC's shape, so that its form can show the message. */
export function refuse(response: ServerResponse, code: keyof typeof REFUSALS, values?: MessageValues): void {
  if (response.headersSent) return void response.destroy();
  const { httpStatus, rpcCode, text } = REFUSALS[code];
  const message = translator(localeOf(readerHeaders(response.req)))(text, values);
  const isProcedure = response.req.url?.startsWith("/api/trpc/");
  const error = { code: rpcCode, message, data: { code, httpStatus, fields: {} } };
  response.writeHead(httpStatus, { "content-type": isProcedure ? "application/json" : "text/plain; charset=utf-8" });
  response.end(isProcedure ? JSON.stringify({ error }) : `${message}\n`);
}

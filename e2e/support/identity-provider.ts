import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import Provider from "oidc-provider";

/** A real OpenID Connect provider on loopback. It signs in any address, and vouches for all but unverified@…. */
export async function startIdentityProvider(aihioUrl: string) {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const issuer = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const provider = new Provider(issuer, {
    clients: [{ client_id: "aihio", client_secret: "made-up", redirect_uris: [`${aihioUrl}/api/auth/callback/oidc`] }],
    claims: { email: ["email", "email_verified"], profile: ["name"] },
    cookies: { keys: ["made-up"] },
    // Its own pages load a typeface from another site.
    features: { devInteractions: { enabled: false } },
    renderError: (context, details) => void (context.body = details),
    ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
    findAccount: (_context, sub) => ({
      accountId: sub,
      claims: () => ({ sub, email: sub, email_verified: !sub.startsWith("unverified@"), name: "Signed-on expert" }),
    }),
  });

  async function interact(request: IncomingMessage, response: ServerResponse) {
    const accountId = new URL(request.url!, issuer).searchParams.get("login");
    if (!accountId) {
      return response
        .setHeader("content-type", "text/html")
        .end('<form><input name="login" aria-label="Login"></form>');
    }
    const grant = new provider.Grant({ accountId, clientId: "aihio" });
    grant.addOIDCScope("openid email profile");
    await provider.interactionFinished(request, response, {
      login: { accountId },
      consent: { grantId: await grant.save() },
    });
  }

  const answer = provider.callback();
  server.on("request", (request, response) =>
    (request.url!.startsWith("/interaction/") ? interact : answer)(request, response),
  );
  return {
    settings: {
      AIHIO_OIDC_ISSUER: issuer,
      AIHIO_OIDC_CLIENT_ID: "aihio",
      AIHIO_OIDC_CLIENT_SECRET: "made-up",
      AIHIO_OIDC_NAME: "Example University",
    },
    close: () => server.close().closeAllConnections(),
  };
}

import { defineMessages } from "@/platform/text/translate";

export const accountMessages = defineMessages({
  notSignedIn: {
    en: "You are no longer signed in. Sign in again in another tab, then retry here.",
    fi: "Et ole enää kirjautuneena. Kirjaudu uudelleen toisella välilehdellä ja yritä sitten täällä uudelleen.",
  },
  signIn: { en: "Sign in", fi: "Kirjaudu sisään" },
});

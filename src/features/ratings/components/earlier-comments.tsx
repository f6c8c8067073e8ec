"use client";

import { useEffect, useState, type ReactNode } from "react";
import { api } from "@/features/api";
import { defineMessages } from "@/platform/text/translate";
import { Button } from "@/ui/button";
import { uiMessages } from "@/ui/messages";
import { useTranslate } from "@/ui/use-translate";
import type { EarlierComments as Comments } from "../list-earlier-comments";
import { useSheet } from "./use-answer";

const SHOWN_AT_FIRST = 3;

const text = defineMessages({
  heading: { en: "Comments from round {round}", fi: "Kommentit kierrokselta {round}" },
  own: { en: "Your own", fi: "Oma kommenttisi" },
  showAll: { en: "Show all {count, number}", fi: "Näytä kaikki {count, number}" },
  failed: { en: "The earlier comments could not be loaded.", fi: "Aiempia kommentteja ei voitu ladata." },
});

/** Fetched for one idea at a time, since a large panel's comments would outweigh the rest of the page. */
export function EarlierComments({ ideaId, round }: { ideaId: string; round: number }): ReactNode {
  const t = useTranslate();
  const { sheet } = useSheet();
  const [comments, setComments] = useState<Comments | "failed">();
  const [showAll, setShowAll] = useState(false);

  useEffect(() => {
    if (comments) return;
    api.ratings.earlierComments
      .query({ studyId: sheet.studyId, roundId: sheet.round.id, ideaId })
      .then(setComments, () => setComments("failed"));
  }, [comments, sheet.studyId, sheet.round.id, ideaId]);

  if (comments === "failed") {
    return (
      <p className="text-sm text-muted">
        {t(text.failed)}
        <Button small variant="quiet" onClick={() => setComments(undefined)}>
          {t(uiMessages.tryAgain)}
        </Button>
      </p>
    );
  }
  if (!comments?.own && !comments?.others.length) return null;
  const { own, others } = comments;

  return (
    <div className="space-y-2 text-sm">
      <h3 className="font-medium">{t(text.heading, { round })}</h3>
      <ul className="space-y-2 whitespace-pre-line *:rounded-lg *:bg-wash *:px-3 *:py-2">
        {others.slice(0, showAll ? undefined : SHOWN_AT_FIRST).map((comment, index) => (
          <li key={index}>{comment}</li>
        ))}
        {own && (
          <li>
            <span className="block text-xs text-muted">{t(text.own)}</span>
            {own}
          </li>
        )}
      </ul>
      {!showAll && others.length > SHOWN_AT_FIRST && (
        <Button small variant="quiet" onClick={() => setShowAll(true)}>
          {t(text.showAll, { count: others.length })}
        </Button>
      )}
    </div>
  );
}

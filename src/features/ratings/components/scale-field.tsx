"use client";

import { clsx } from "clsx";
import { useId, type ReactNode } from "react";
import { defineMessages } from "@/platform/text/translate";
import { Button } from "@/ui/button";
import { useHydrated } from "@/ui/use-hydrated";
import { useTranslate } from "@/ui/use-translate";
import { CANNOT_SAY, cellKey, NO_RATING, sameRating } from "../answers";
import { answerMessages, describeAnswer } from "../describe-answer";
import { pointsOf } from "../read-typed-number";
import type { IdeaView, RatingView } from "../view-idea";
import { GroupBar, GroupSummary } from "./group-answers";
import { SaveMark } from "./save-mark";
import { ScaleOption } from "./scale-option";
import { useAnswer, useSheet } from "./use-answer";

const text = defineMessages({
  clear: { en: "Clear", fi: "Tyhjennä" },
  clearScale: { en: "Clear {name}", fi: "Tyhjennä {name}" },
  carried: { en: "Carried over from round {round}", fi: "Siirretty kierrokselta {round}" },
  kept: { en: "Saved · same as before", fi: "Tallennettu · sama kuin ennen" },
  changed: { en: "Saved · before: {answer}", fi: "Tallennettu · ennen: {answer}" },
});

interface ScaleProps {
  idea: IdeaView;
  view: RatingView;
}

function RatingMark({ idea, view: { state, carried, rating }, id }: ScaleProps & { id: string }): ReactNode {
  const t = useTranslate();
  const anew =
    carried && t(sameRating(carried, rating) ? text.kept : text.changed, { answer: describeAnswer(carried, t) });
  return (
    <SaveMark id={id} state={state}>
      {state === "saved" ? anew : state === "carried" ? t(text.carried, { round: idea.earlierRound ?? "" }) : undefined}
    </SaveMark>
  );
}

/** One criterion of one idea, as a radio group. The compact form is for the overview. */
export function ScaleField({ idea, view, compact }: ScaleProps & { compact?: boolean }): ReactNode {
  const t = useTranslate();
  const id = useId();
  const hydrated = useHydrated();
  const { locked } = useSheet();
  const { rate } = useAnswer();
  const { scale } = view;
  const endLabel = (point: number) => (point === scale.min ? scale.lowLabel : point === scale.max && scale.highLabel);
  const size = compact ? "min-h-8 text-sm" : "min-h-12 text-lg";

  return (
    <fieldset
      id={cellKey(view.cell)}
      role="radiogroup"
      aria-label={compact ? `${scale.name}: ${idea.title}` : scale.name}
      aria-describedby={clsx(!compact && `${id}-question`, `${id}-state`)}
      disabled={locked || !hydrated}
      className="min-w-0"
    >
      <div className="flex flex-wrap items-center justify-between gap-x-3">
        <span className={clsx("min-w-0", compact ? "text-xs font-medium" : "font-semibold")}>{scale.name}</span>
        <RatingMark id={`${id}-state`} idea={idea} view={view} />
      </div>
      {!compact && (
        <p id={`${id}-question`} className="mb-2 text-sm whitespace-pre-line text-muted">
          {scale.question}
        </p>
      )}

      <div
        className={clsx(
          "mt-1 grid gap-1",
          compact
            ? "grid-cols-[repeat(auto-fit,minmax(1.5rem,1fr))]"
            : "grid-cols-[repeat(auto-fit,minmax(2.25rem,1fr))]",
        )}
      >
        {pointsOf(scale).map((value) => (
          <div key={value}>
            {view.group && <GroupBar group={view.group} value={value} compact={compact} />}
            <ScaleOption idea={idea} view={view} rating={{ answer: "number", value }} className={size}>
              {t.number(value)}
              {endLabel(value) && <span className="sr-only">: {endLabel(value)}</span>}
            </ScaleOption>
          </div>
        ))}
        {compact && (
          <ScaleOption idea={idea} view={view} rating={CANNOT_SAY} className={clsx(size, "self-end")}>
            <span aria-hidden>?</span>
            <span className="sr-only">{t(answerMessages.cannot_say)}</span>
          </ScaleOption>
        )}
      </div>

      {!compact && (
        <>
          <div aria-hidden className="mt-1.5 flex justify-between gap-4 text-xs text-muted">
            <span className="min-w-0">{scale.lowLabel}</span>
            <span className="min-w-0 text-right">{scale.highLabel}</span>
          </div>
          <div className="mt-2 flex flex-wrap items-center gap-2">
            <ScaleOption idea={idea} view={view} rating={CANNOT_SAY} className="min-h-11 px-4 text-sm sm:min-h-9">
              {t(answerMessages.cannot_say)}
            </ScaleOption>
            {view.rating.answer !== "withdrawn" && !locked && (
              <Button
                small
                variant="quiet"
                aria-label={t(text.clearScale, { name: scale.name })}
                onClick={(event) => {
                  event.currentTarget.closest("fieldset")?.querySelector("input")?.focus();
                  rate(idea, view, NO_RATING);
                }}
              >
                {t(text.clear)}
              </Button>
            )}
            {idea.earlierRound && <GroupSummary round={idea.earlierRound} group={view.group} />}
          </div>
        </>
      )}
    </fieldset>
  );
}

import type { ReactNode } from "react";
import { RoundLine } from "@/features/ratings/components/round-line";
import type { OverseerAccess } from "@/features/studies/access";
import { getStudy } from "@/features/studies/get-study";
import { getTranslate } from "@/platform/text/get-translate";
import { defineMessages } from "@/platform/text/translate";
import { ButtonLink } from "@/ui/button-link";
import { Card } from "@/ui/layout";
import { ProgressBar } from "@/ui/progress-bar";
import { hasFinished, readProgress, type Progress } from "../read-progress";

export const progressMessages = defineMessages({
  heading: { en: "The panel’s progress", fi: "Paneelin edistyminen" },
  finished: {
    en: "{finished, number} of {total, plural, one {# expert} other {# experts}} finished",
    fi: "{finished, number}/{total, number} asiantuntijaa valmiina",
  },
  answered: { en: "{share, number, percent} of the rating done", fi: "{share, number, percent} arvioinnista tehty" },
  follow: { en: "Follow the round", fi: "Seuraa kierrosta" },
});

export async function FinishedBar({ progress: { experts } }: { progress: Progress }): Promise<ReactNode> {
  const t = await getTranslate();
  const total = (figure: "done" | "asked") => experts.reduce((sum, expert) => sum + expert[figure], 0);
  // Rounded down, so that 100% means everything.
  const share = Math.floor((100 * total("done")) / (total("asked") || 1)) / 100;
  return (
    <div className="space-y-2">
      <p className="flex flex-wrap items-baseline justify-between gap-x-4">
        <span className="text-xl font-semibold">
          {t(progressMessages.finished, { finished: experts.filter(hasFinished).length, total: experts.length })}
        </span>
        <span className="text-sm text-muted">{t(progressMessages.answered, { share })}</span>
      </p>
      <ProgressBar label={t(progressMessages.heading)} value={total("done")} max={total("asked")} />
    </div>
  );
}

/** For a study's front page. It is empty when no round is asking for ratings. */
export async function PanelProgress({ access }: { access: OverseerAccess }): Promise<ReactNode> {
  const t = await getTranslate();
  const study = await getStudy(access);
  const round = study.rounds.find(({ status, usesReadyMeans }) => status === "open" && !usesReadyMeans);
  if (!round) return null;
  return (
    <Card
      title={t(progressMessages.heading)}
      lead={<RoundLine number={round.number} deadline={round.deadline} timeZone={study.timeZone} />}
    >
      <FinishedBar progress={await readProgress(round)} />
      {access.role === "coordinator" && (
        <ButtonLink variant="primary" href={`/studies/${study.id}/rounds`}>
          {t(progressMessages.follow)}
        </ButtonLink>
      )}
    </Card>
  );
}

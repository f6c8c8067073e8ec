import type { ReactNode } from "react";
import { roundStatusMessages, studyMessages } from "@/features/studies/messages";
import { getTranslate } from "@/platform/text/get-translate";
import { Page } from "@/ui/layout";
import { readProgress } from "../read-progress";
import { ClosedRound } from "./closed-round";
import { DraftRound } from "./draft-round";
import { OpenRound } from "./open-round";
import { RoundDetails } from "./round-details";
import type { Query, RoundProps } from "./round-props";
import { RoundSwitcher } from "./round-switcher";

type RoundPageProps = Omit<RoundProps, "progress"> & { query: Query };

const CONTROLS = { draft: DraftRound, open: OpenRound, closed: ClosedRound, published: ClosedRound };

export async function RoundPage({ query, ...rest }: RoundPageProps): Promise<ReactNode> {
  const t = await getTranslate();
  const { study, round } = rest;
  const props = { ...rest, progress: await readProgress(round) };
  const Controls = CONTROLS[round.status];
  return (
    <Page
      title={`${t(studyMessages.round, { number: round.number })} · ${t(roundStatusMessages[round.status])}`}
      actions={<RoundSwitcher study={study} round={round} />}
    >
      <Controls {...props} />
      {round.status !== "draft" && <RoundDetails {...props} query={query} />}
    </Page>
  );
}

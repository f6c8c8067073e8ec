import type { ReactNode } from "react";
import { describeRules } from "@/features/analyses/describe-assumptions";
import type { AreaAnalysis, ScenarioView } from "@/features/analyses/get-scenario-view";
import { isEstimate } from "@/features/analyses/is-estimate";
import { ClassLabel } from "@/features/results/components/class-label";
import { formatCoreIndex, formatRanks } from "@/features/results/format";
import { getTranslate } from "@/platform/text/get-translate";
import type { Message, Translate } from "@/platform/text/translate";
import { Badge } from "@/ui/badge";
import { Card } from "@/ui/layout";
import { Table } from "@/ui/table";
import { compareAreas, type ComparedArea, type ComparedIdea, type Standing } from "../compare-areas";
import { scenarioMessages as text } from "../messages";

function StandingCell({
  standing,
  analysis,
  t,
}: {
  standing: Standing;
  analysis?: AreaAnalysis;
  t: Translate;
}): ReactNode {
  if (typeof standing === "string") return <td className="text-muted">{t(text[standing])}</td>;
  const { ranks = true, portfolios = true } = analysis?.output?.exact ?? {};
  return (
    <td>
      <ClassLabel of={standing.class} t={t} />
      <p className="text-muted tabular-nums">
        {t(text.figures, { index: formatCoreIndex(t, standing, portfolios), ranks: formatRanks(standing, ranks) })}
      </p>
    </td>
  );
}

function IdeaTable({
  area,
  ideas,
  names,
  t,
}: {
  area: ComparedArea;
  ideas: ComparedIdea[];
  names: string[];
  t: Translate;
}): ReactNode {
  return (
    <Table label={area.name}>
      <thead>
        <tr>
          <th scope="col" className="min-w-32">
            {t(text.idea)}
          </th>
          {area.analyses.map((analysis, column) => (
            <th key={column} scope="col" className="w-72 min-w-44 align-top!">
              <span className="font-semibold text-ink">{names[column]}</span>{" "}
              {analysis && isEstimate(analysis.output) && <Badge tone="warning">{t(text.estimate)}</Badge>}
              {analysis && (
                <span className="block font-normal">
                  {analysis.participation.experts > 0 &&
                    `${t(text.experts, { count: analysis.participation.experts })}. `}
                  {describeRules(analysis.input.portfolio, analysis.output?.size, t).join(" ")}
                </span>
              )}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {ideas.map(({ id, title, standings }) => (
          <tr key={id}>
            <th scope="row">
              <span className="mr-1 font-normal text-muted">{id}</span> {title}
            </th>
            {standings.map((standing, column) => (
              <StandingCell key={column} standing={standing} analysis={area.analyses[column]} t={t} />
            ))}
          </tr>
        ))}
      </tbody>
    </Table>
  );
}

interface SideBySideProps {
  scenarios: ScenarioView[];
  names: string[];
  /** Says how many of an area's ideas differ. */
  summary: Message;
}

/** For each area, the ideas whose class differs, and the rest folded away. */
export async function SideBySide({ scenarios, names, summary }: SideBySideProps): Promise<ReactNode> {
  if (scenarios.some(({ status }) => status !== "done")) return null;
  const t = await getTranslate();
  return compareAreas(scenarios).map((area) => {
    const [differing, same] = [true, false].map((differs) => area.ideas.filter((idea) => idea.differs === differs));
    return (
      <Card key={area.id} title={area.name} lead={t(summary, { count: differing.length, total: area.ideas.length })}>
        {differing.length > 0 && <IdeaTable area={area} ideas={differing} names={names} t={t} />}
        {same.length > 0 && (
          <details>
            <summary className="cursor-pointer py-1 font-medium text-accent">
              {t(text.sameClass, { count: same.length })}
            </summary>
            <IdeaTable area={area} ideas={same} names={names} t={t} />
          </details>
        )}
      </Card>
    );
  });
}

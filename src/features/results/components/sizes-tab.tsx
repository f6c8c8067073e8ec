import type { ReactNode } from "react";
import { getTranslate } from "@/platform/text/get-translate";
import { defineMessages } from "@/platform/text/translate";
import { Card, EmptyState } from "@/ui/layout";
import { ideaHref } from "../addresses";
import { chartMessages } from "../charts/messages";
import { turningPoints } from "../charts/size-chart";
import { captionOf } from "../describe-state";
import { formatShare, markEstimate } from "../format";
import type { AreaProps } from "../page-visit";
import { ChartFigure } from "./chart-figure";
import { IdeaLink } from "./idea-link";
import { TableAlternative } from "./table-alternative";

const text = defineMessages({
  title: { en: "Core index by portfolio size", fi: "Ydinindeksi salkun koon mukaan" },
  lead: {
    en: "What if there were room for more ideas, or fewer? Each column is another size K. The earlier a row turns dark, the surer the idea’s place.",
    fi: "Entä jos aihioita mahtuisi mukaan enemmän tai vähemmän? Kukin sarake on eri koko K. Mitä aikaisemmin rivi tummuu, sitä varmempi on aihion paikka.",
  },
  first: { en: "First selected at K", fi: "Valitaan ensi kerran, kun K on" },
  always: { en: "Always selected from K", fi: "Valitaan aina, kun K on vähintään" },
  missing: { en: "Other sizes were not computed", fi: "Muita kokoja ei ole laskettu" },
  missingHelp: {
    en: "This topic area has too many ideas to work through every size. The coordinator can try a particular size as a scenario.",
    fi: "Aihealueella on liian monta aihiota, jotta jokainen koko voitaisiin laskea. Koordinaattori voi kokeilla haluamaansa kokoa skenaariona.",
  },
});

const MOST_COLUMNS = 30;

/** Indices have up to 17 digits, and 200 × 200 of them go to the browser. All and none must stay apart from the rest. */
const shortened = (index: number) =>
  index > 0 && index < 1 ? Math.min(0.9999, Math.max(0.0001, Number(index.toFixed(4)))) : index;

export async function SizesTab({ results, area }: AreaProps): Promise<ReactNode> {
  const t = await getTranslate();
  const { bySize = [] } = area.output;
  if (bySize.length === 0) return <EmptyState title={t(text.missing)}>{t(text.missingHelp)}</EmptyState>;

  const sizes = bySize.map(({ size, exact }) => ({ size, exact }));
  const total = ({ coreIndices }: { coreIndices: number[] }) => coreIndices.reduce((sum, index) => sum + index);
  const rows = area.ideas
    .map(({ id, title }, position) => ({
      id,
      title,
      href: ideaHref(results, area, id),
      coreIndices: bySize.map(({ coreIndices }) => shortened(coreIndices[position])),
    }))
    .sort((a, b) => total(b) - total(a));
  // A wide table keeps sizes at even steps, the one in use among them.
  const step = Math.ceil(sizes.length / (sizes.length > MOST_COLUMNS ? 10 : MOST_COLUMNS));
  const columns = [...sizes.entries()].filter(([, { size }]) => (size - (area.size ?? 0)) % step === 0);
  const isExact = sizes.every(({ exact }) => exact);

  return (
    <Card title={t(text.title)} lead={t(text.lead)}>
      <ChartFigure
        chart={{ kind: "sizes", data: { rows, sizes, size: area.size } }}
        caption={captionOf({ results, area }, t(text.title), t)}
      >
        <TableAlternative label={t(text.title)} t={t}>
          <thead>
            <tr>
              <th scope="col">{t(chartMessages.idea)}</th>
              <th scope="col" className="min-w-28 text-right">
                {t(text.first)}
              </th>
              <th scope="col" className="min-w-28 text-right">
                {t(text.always)}
              </th>
              {columns.map(([, { size }]) => (
                <th key={size} scope="col" className="number">
                  K = {size}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row) => (
              <tr key={row.id}>
                <th scope="row" className="min-w-52">
                  <IdeaLink href={row.href} idea={row} />
                </th>
                {Object.entries(turningPoints(row, sizes)).map(([name, size]) => (
                  <td key={name} className="number">
                    {size ? markEstimate(String(size), isExact) : "–"}
                  </td>
                ))}
                {columns.map(([column, { size, exact }]) => (
                  <td key={size} className="number">
                    {markEstimate(formatShare(t, row.coreIndices[column]), exact)}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </TableAlternative>
      </ChartFigure>
    </Card>
  );
}

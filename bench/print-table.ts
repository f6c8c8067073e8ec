/** Prints a Markdown table under a heading, ready for docs/benchmarks.md. */
export function printTable(heading: string, header: string[], rows: (string | number)[][]): void {
  const lines = [header, header.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`);
  console.log(`### ${heading}\n\n${lines.join("\n")}\n`);
}

/** Three significant digits, which is more than a timing can be trusted for. */
export const roughly = (figure: number): string => figure.toLocaleString("en", { maximumSignificantDigits: 3 });

import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import iconv from "iconv-lite";
import readExcelFile from "read-excel-file/node";
import { afterAll, expect, test } from "vitest";
import { workbook } from "./support";

const COMMAND = path.resolve("dist/aihio.js");
const NCATS = path.resolve("../shared/data/ncats");

const folder = fs.mkdtempSync(path.join(os.tmpdir(), "aihio-tables-"));
afterAll(() => fs.rmSync(folder, { recursive: true }));

function analyze(name: string, content: string | Buffer, ...flags: string[]) {
  fs.writeFileSync(path.join(folder, name), content);
  return spawnSync(process.execPath, [COMMAND, "analyze", name, "--json", ...flags], { cwd: folder, encoding: "utf8" });
}

test.skipIf(!fs.existsSync(NCATS))(
  "a real panel of 101 raters gives its known result (needs ../shared/data/ncats)",
  () => {
    const ratings = fs.readFileSync(path.join(NCATS, "Ratings.csv"));
    const { stdout } = analyze("Ratings.csv", ratings, "--order", "Importance,Feasibility", "--scale", "1-5");
    const { portfolioCount, ideas } = JSON.parse(fs.readFileSync(path.join(NCATS, "expected.json"), "utf8"));
    expect(JSON.parse(stdout).areas).toMatchObject([{ portfolioCount, ideas }]);
  },
);

test("what a file leaves open is refused with the flag that settles it", async () => {
  const sheet = (name: string) => ({
    name,
    rows: [
      ["expert", "idea", "x"],
      ["E1", "=Ä", "Very high"],
      ["E2", "=Ä", 99],
    ],
  });
  const book = workbook(sheet("North"), sheet("South"));
  expect(analyze("a.xlsx", book)).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining("--sheet NAME"),
  });
  expect(analyze("a.xlsx", book, "--sheet", "South").stderr).toMatch(
    /a\.xlsx, sheet "South", row 2, column C \(x\): "Very high".*--label/s,
  );

  const labels = ["--label", "very high=7", "--label", "99=none"];
  const { stdout } = analyze(
    "a.xlsx",
    book,
    "--sheets-are",
    "areas",
    ...labels,
    "--csv",
    "out.csv",
    "--xlsx",
    "out.xlsx",
  );
  expect(JSON.parse(stdout).areas).toMatchObject(
    ["North", "South"].map((id) => ({ id, ideas: [{ scores: { x: "7" } }] })),
  );
  expect(fs.readFileSync(path.join(folder, "out.csv"), "utf8")).toMatch(/^\ufeffarea,idea,x,.*\r\nNorth,'=Ä,7,/);
  expect((await readExcelFile(path.join(folder, "out.xlsx")))[0].data[2].slice(0, 3)).toEqual(["South", "=Ä", 7]);
});

test("an encoding and the criteria of unnamed questions can be given", () => {
  const grid = iconv.encode("ID;Rīga;Cēsis;Rīga2;Cēsis2\n1;1;2;3;4", "windows-1257");
  const { stdout } = analyze(
    "b.csv",
    grid,
    "--criteria",
    "a1,b1",
    "--questions",
    "b1,a1",
    "--encoding",
    "windows-1257",
  );
  expect(JSON.parse(stdout).areas[0].ideas[0]).toMatchObject({ id: "Rīga", scores: { a1: "3", b1: "1" } });
});

import { expect, type Page } from "@playwright/test";
import { withConnection } from "@/platform/postgres/connect";
import type { Installation } from "../../tests/support/installation";
import { createAdministrator } from "./people";

export const CRITERIA = ["Relevance", "Feasibility", "Novelty"];

/** Calls a procedure as the page's user, for set-up that other tests do through the pages. */
export async function mutate(page: Page, procedure: string, input: object) {
  const response = await page.request.post(`/api/trpc/${procedure}`, { data: input });
  expect(response.ok(), await response.text()).toBe(true);
  return (await response.json()).result.data;
}

export async function query(aihio: Installation, sql: string) {
  return (await withConnection(aihio.databaseUrl, (client) => client.query(sql))).rows;
}

/** Makes the page's user the coordinator of a made-up study, whose first round is a draft. */
export async function draftStudy(page: Page, aihio: Installation, titles: string[]) {
  await createAdministrator(page, aihio.setupLink);
  const { studyId } = await mutate(page, "studies.create", { title: "Made-up study", timeZone: "Europe/Helsinki" });
  const { id: areaId } = await mutate(page, "areas.add", { studyId, name: "Made-up area" });
  await mutate(page, "ideas.addList", { studyId, areaId, list: titles.join("\n") });
  const [{ id: roundId }] = await query(aihio, `SELECT id FROM "Round"`);
  return { studyId, roundId, path: `/studies/${studyId}` };
}

export function scale(page: Page, criterion: string) {
  return page.getByRole("radiogroup", { name: criterion, exact: true });
}

export function option(page: Page, criterion: string, value: number | "cannot_say") {
  return scale(page, criterion).locator(`input[value="${value}"]`);
}

export function allSaved(page: Page) {
  return expect(page.getByText("All saved")).toBeVisible();
}

export function shownIdea(page: Page) {
  return page.getByRole("article").getByRole("heading", { level: 2 });
}

/** From the first idea to the last, in whatever order this expert has them. */
export async function rateIdeas(page: Page, ratings: Record<string, (number | "cannot_say")[]>) {
  for (let left = Object.keys(ratings).length; left > 0; left--) {
    const values = ratings[await shownIdea(page).innerText()];
    for (const [index, value] of values.entries()) await option(page, CRITERIA[index], value).check();
    await page.getByRole("link", { name: "Next" }).click();
  }
  await allSaved(page);
}

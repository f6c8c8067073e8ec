import type { Page } from "@playwright/test";
import { invite, joinStudy, shownLink } from "./support/people";
import { allSaved, draftStudy, mutate, option, query, shownIdea } from "./support/rating";
import { expect, test } from "./support/server";

const press = (page: Page, name: string) => page.getByRole("button", { name, exact: true }).last().click();
const follow = (page: Page, name: string) => page.getByRole("link", { name, exact: true }).click();

test("nothing is dropped unnoticed between setting up and rating", async ({ page, browser, aihio }) => {
  const { path, ...ids } = await draftStudy(page, aihio, ["Idea A"]);
  const [{ id: areaId }] = await query(aihio, `SELECT id FROM "Area"`);
  const expert = await browser.newPage({ baseURL: aihio.url });

  await test.step("unsaved criteria say so, also when another form of the page is saved", async () => {
    await page.goto(`${path}/settings`);
    await press(page, "Save criteria");
    await expect(page.getByText("Saved", { exact: true })).toBeVisible();
    await press(page, "Remove");
    await expect(page.getByText("Saved", { exact: true })).toBeHidden();
    await press(page, "Save assumptions");
    await expect(page.getByText("Saved", { exact: true })).toBeVisible();
    await expect(page.getByText("Unsaved changes")).toHaveCount(1);

    const asked = page.waitForEvent("dialog").then(async (dialog) => dialog.dismiss().then(() => dialog.message()));
    await follow(page, "Panel");
    expect(await asked).toContain("not saved");
    await press(page, "Save criteria");
    await expect(page.getByText("Unsaved changes")).toBeHidden();
    await follow(page, "Panel");
  });

  await test.step("a second invitation leaves the first one’s link to copy", async () => {
    await invite(page, "expert1@example.org");
    await invite(page, "auditor@example.org", "Auditor");
    await joinStudy(expert, await shownLink(page, "expert1@example.org"), "Expert 1");
  });

  await test.step("a waiting proposal is pointed out, and merged only into a chosen idea", async () => {
    await mutate(page, "proposals.setOpen", { ...ids, open: true });
    await expert.goto(`${path}/proposals`);
    await expert.getByLabel("Title").fill("Much like idea A");
    await press(expert, "Send proposal");
    await expect(expert.getByText("Waiting", { exact: true })).toBeVisible();
    for (const section of ["", "/rounds"]) {
      await page.goto(path + section);
      await expect(page.getByText("1 proposal waits for your decision")).toBeVisible();
    }
    await follow(page, "Review the proposals");
    await press(page, "Merge");
    await press(page, "Merge");
    await expect(page.getByLabel("The idea that covers it")).toHaveAccessibleDescription(/Choose an idea\./);
    await page.getByLabel("The idea that covers it").selectOption("1. Idea A");
    await press(page, "Merge");
    await expect(page.getByText("Now idea 1: Idea A")).toBeVisible();
  });

  await test.step("an open rating page takes in an added idea, and follows the reader’s language", async () => {
    await mutate(page, "rounds.open", ids);
    await expert.goto(`${path}/rate`);
    await option(expert, "Relevance", 5).check();
    await allSaved(expert);
    await mutate(page, "ideas.addList", { ...ids, areaId, list: "Idea B" });
    await expert.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));
    await expect(expert.getByText("0 of 2 ideas rated")).toBeVisible();
    await expect(shownIdea(expert)).toHaveText("Idea A");
    await press(expert, "Suomi");
    await expect(option(expert, "Merkitys", 5)).toBeChecked();
  });
  await expert.close();
});

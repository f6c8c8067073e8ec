import type { Page } from "@playwright/test";
import { expectAccessible } from "./support/accessibility";
import { joinStudy, PASSWORD } from "./support/people";
import { allSaved, draftStudy, mutate, option, query, scale, shownIdea } from "./support/rating";
import { expect, test as base } from "./support/server";
import { signIn, signOut } from "./support/sign-in";

const EXPERT = "expert1@example.org";

interface Study {
  ids: { studyId: string; roundId: string };
  path: string;
  coordinator: Page;
  otherExpertsLink: string;
  /** The current answers, as "Expert 1: Relevance 5", in the order given. */
  stored(): Promise<string[]>;
}

/** An open round of three ideas, with novelty from 0 to 10. `page` is an expert's, and has joined. */
const test = base.extend<{ study: Study }>({
  study: async ({ page, browser, aihio }, use) => {
    const coordinator = await browser.newPage({ baseURL: aihio.url });
    const { path, ...ids } = await draftStudy(coordinator, aihio, ["Idea A", "Idea B", "Idea C"]);
    const addresses = `${EXPERT}, expert2@example.org`;
    const { links } = await mutate(coordinator, "panel.invite", {
      ...ids,
      addresses,
      role: "expert",
      delivery: "copy",
    });
    await query(aihio, `UPDATE "Criterion" SET min = 0, max = 10 WHERE name = 'Novelty'`);
    await mutate(coordinator, "rounds.open", ids);
    await joinStudy(page, links[0].url, "Expert 1");
    const sql = `
      SELECT m.name || ': ' || c.name || ' ' || coalesce(value::text, answer::text) AS line
      FROM "CurrentRating" r JOIN "Member" m ON m.id = r."memberId" JOIN "Criterion" c ON c.id = r."criterionId"
      ORDER BY r.id`;
    const stored = async () => (await query(aihio, sql)).map(({ line }) => line);
    await use({ ids, path, coordinator, otherExpertsLink: links[1].url, stored });
    await coordinator.close();
  },
});

const isSave = (url: URL) => url.pathname.includes("ratings.save");
const alert = (page: Page, text: string) => page.getByRole("alert").filter({ hasText: text });

test("no answer is lost to the connection, the server, the sign-in or another tab", async ({
  page,
  context,
  aihio,
  study,
}) => {
  await page.goto(`${study.path}/rate`);
  const comment = page.getByLabel("Comment (optional)");

  await test.step("offline and back", async () => {
    await option(page, "Relevance", 5).check();
    await allSaved(page);
    await context.setOffline(true);
    await option(page, "Feasibility", 2).check();
    await option(page, "Feasibility", 3).check();
    await comment.fill("Written offline");
    await expect(scale(page, "Feasibility")).toContainText("Unsaved");
    await page.getByRole("link", { name: "Next" }).click();
    await option(page, "Novelty", "cannot_say").check();
    await expect(page.getByText("3 answers are not saved yet")).toBeVisible();
    expect(await study.stored()).toEqual(["Expert 1: Relevance 5"]);

    await context.setOffline(false);
    await allSaved(page);
    expect((await study.stored()).sort()).toEqual([
      "Expert 1: Feasibility 3",
      "Expert 1: Novelty cannot_say",
      "Expert 1: Relevance 5",
    ]);
    await page.goBack();
    await page.reload();
    await expect(comment).toHaveValue("Written offline");
    await expect(option(page, "Feasibility", 3)).toBeChecked();
  });

  await test.step("a reload while unsaved, and a restart of the server", async () => {
    await page.route(isSave, (route) => route.abort());
    await option(page, "Novelty", 1).check();
    await page.reload();
    await expect(option(page, "Novelty", 1)).toBeChecked();
    await expect(scale(page, "Novelty")).toContainText("Unsaved");
    await aihio.stop();
    await page.unrouteAll();
    await option(page, "Novelty", 4).check();
    await aihio.start();
    await allSaved(page);
    expect((await study.stored()).at(-1)).toBe("Expert 1: Novelty 4");
  });

  await test.step("a stale tab", async () => {
    const stale = await context.newPage();
    await stale.goto(page.url());
    await expect(option(stale, "Relevance", 5)).toBeEnabled();
    await option(page, "Relevance", 7).check();
    await comment.fill("Newer");
    await allSaved(page);

    await option(stale, "Relevance", 1).click();
    await expect(alert(stale, "another tab")).toContainText("Saved there: 7Given here, not saved: 1");
    await expect(option(stale, "Relevance", 7)).toBeChecked();
    expect((await study.stored()).at(-1)).toBe("Expert 1: Relevance 7");
    await stale.getByRole("button", { name: "Use the one given here" }).click();
    await allSaved(stale);
    expect((await study.stored()).at(-1)).toBe("Expert 1: Relevance 1");

    await stale.getByLabel("Comment (optional)").fill("Older");
    await stale.getByRole("button", { name: "Keep the saved answer" }).click();
    await expect(stale.getByLabel("Comment (optional)")).toHaveValue("Newer");
    await stale.close();
  });

  await test.step("an expired sign-in, and another person on the same device", async () => {
    const before = await study.stored();
    await query(
      aihio,
      `DELETE FROM "SignIn" WHERE "accountId" IN (SELECT id FROM "Account" WHERE email = '${EXPERT}')`,
    );
    await option(page, "Feasibility", 6).check();
    await expect(page.getByText("Your sign-in has ended")).toBeVisible();

    const other = await context.newPage();
    await joinStudy(other, study.otherExpertsLink, "Expert 2");
    await other.goto(page.url());
    await expect(option(other, "Feasibility", 6)).toBeEnabled();
    await expect(other.getByRole("radio", { checked: true })).toHaveCount(0);
    await page.waitForResponse(async (response) => isSave(new URL(response.url())) && response.status() === 404);
    expect(await study.stored()).toEqual(before);
    await signOut(other);
    await other.close();

    await page.getByRole("link", { name: "Sign in again" }).click();
    await page.waitForURL("**/sign-in**");
    await signIn(page, EXPERT, PASSWORD);
    await expect.poll(async () => (await study.stored()).at(-1)).toBe("Expert 1: Feasibility 6");
    await expect(option(page, "Feasibility", 6)).toBeChecked();
  });
});

test("after a deadline or a close, the expert is told exactly what did not count", async ({
  page,
  context,
  aihio,
  study,
}) => {
  const moveDeadline = (by: string) => query(aihio, `UPDATE "Round" SET deadline = now() + interval '${by}'`);
  await moveDeadline("1 hour");
  await page.clock.install();
  await page.goto(`${study.path}/rate`);
  await expect(page.locator("main time")).toHaveText(/EES?T$/);
  const title = await shownIdea(page).innerText();

  await test.step("the deadline passes while the page is open, and is extended", async () => {
    await option(page, "Relevance", 5).check();
    await allSaved(page);
    await context.setOffline(true);
    await option(page, "Feasibility", 2).check();
    await moveDeadline("-1 second");
    await page.clock.fastForward("01:01:00");
    await expect(alert(page, "can no longer be changed")).toContainText("The deadline has passed");
    await expect(option(page, "Novelty", 1)).toBeDisabled();

    await context.setOffline(false);
    await expect(alert(page, "did not count").getByRole("listitem")).toHaveText([
      `Round 1 · ${title} · Feasibility: 2`,
    ]);
    await expectAccessible(page);
    expect(await study.stored()).toEqual(["Expert 1: Relevance 5"]);

    const { coordinator } = study;
    await coordinator.goto(`${study.path}/rounds`);
    await coordinator.getByRole("button", { name: "Extend or change" }).click();
    await coordinator.getByLabel("Date").fill("2090-01-15");
    await coordinator.getByLabel("Time (Europe/Helsinki)").fill("16:00");
    await coordinator.getByRole("button", { name: "Save deadline" }).click();
    await expect(coordinator.getByText("15 Jan 2090, 16:00 EET")).toBeVisible();
    await page.clock.fastForward("00:10");
    await allSaved(page);
    expect(await study.stored()).toEqual(["Expert 1: Relevance 5", "Expert 1: Feasibility 2"]);
  });

  await test.step("the round closes while answers wait on a device", async () => {
    await context.setOffline(true);
    await option(page, "Relevance", 1).check();
    await page.getByLabel("Comment (optional)").fill("Too late");
    await page.close();
    await mutate(study.coordinator, "rounds.close", study.ids);
    await context.setOffline(false);

    const returned = await context.newPage();
    await returned.goto(study.path);
    const refused = alert(returned, "These 2 answers did not count");
    await expect(refused).toContainText("The round has closed.");
    expect((await refused.getByRole("listitem").allTextContents()).sort()).toEqual([
      `Round 1 · ${title} · Comment: “Too late”`,
      `Round 1 · ${title} · Relevance: 1`,
    ]);
    await refused.getByRole("button", { name: "Discard from this device" }).click();
    expect(await returned.evaluate(() => Object.keys(localStorage).filter((key) => key.includes("outbox")))).toEqual(
      [],
    );
    expect(await study.stored()).toEqual(["Expert 1: Relevance 5", "Expert 1: Feasibility 2"]);
  });
});

test("rating works from the keyboard alone and at 360 px", async ({ page, study }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto(`${study.path}/rate`);
  await expect(option(page, "Relevance", 1)).toBeEnabled();
  await expect(page.getByRole("radio", { checked: true })).toHaveCount(0);
  await expect(page.getByText("confidential, not anonymous")).toBeVisible();
  const { keyboard } = page;

  async function tabTo(target: ReturnType<Page["locator"]>) {
    for (let presses = 0; presses < 40; presses++) {
      await keyboard.press("Tab");
      if (await target.evaluate((element) => element === document.activeElement)) return;
    }
    throw new Error(`Tab never reaches ${target}`);
  }

  await test.step("with Tab and the arrows", async () => {
    await tabTo(option(page, "Relevance", 1));
    await keyboard.press("ArrowRight");
    await keyboard.press("ArrowRight");
    await tabTo(page.getByLabel("Comment (optional)"));
    await keyboard.type("1 digit, no rating");
    await allSaved(page);
    await expectAccessible(page);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    expect(await study.stored()).toEqual(["Expert 1: Relevance 3"]);
  });

  await test.step("a conflict of interest can be undone", async () => {
    await tabTo(page.getByLabel("conflict of interest"));
    await keyboard.press("Space");
    await expect(page.getByRole("radiogroup")).toHaveCount(0);
    await allSaved(page);
    expect((await study.stored()).map((line) => line.split(" ").at(-1))).toEqual(["conflict", "conflict", "conflict"]);
    await keyboard.press("Space");
    await expect(option(page, "Relevance", 3)).toBeChecked();
    await expect(scale(page, "Novelty")).toContainText("Not yet rated");
  });

  await test.step("numbers rate and move on, as fast as they are typed", async () => {
    // 9 is off its scale. The 1 could begin a 10, until the 7 shows that it does not.
    await keyboard.type("4x" + "9" + "561" + "72");
    await expect(page.getByText("Idea 3 of 3")).toBeVisible();
    await keyboard.type("10");
    await expect(page.getByText("Thank you, you have finished")).toBeVisible();
    const values = (await study.stored()).map((line) => line.split(" ").at(-1));
    expect(values).toEqual(["3", "4", "cannot_say", "5", "6", "1", "7", "2", "10"]);
    await expectAccessible(page);
  });

  await test.step("on a desktop the overview rates too, in the same order after a reload", async () => {
    await page.setViewportSize({ width: 1280, height: 800 });
    const titles = page.getByRole("link", { name: /^Idea / });
    const order = await titles.allInnerTexts();
    await page.reload();
    await expect(titles).toHaveText(order);
    await option(page, `Novelty: ${order[0]}`, 2).check();
    await keyboard.type("67");
    await expect(option(page, `Novelty: ${order[0]}`, 6)).toBeChecked();
    await expect(option(page, `Relevance: ${order[1]}`, 7)).toBeChecked();
    await expectAccessible(page);
  });
});

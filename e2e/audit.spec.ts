import type { Page } from "@playwright/test";
import { expectAccessible } from "./support/accessibility";
import { mutate, query } from "./support/rating";
import { DEMO_PASSWORD, expect, test } from "./support/server";
import { signIn, signOut } from "./support/sign-in";

test.use({ aihioOptions: { demo: true } });

async function download(page: Page, name: string) {
  const [file] = await Promise.all([page.waitForEvent("download"), page.getByRole("link", { name }).click()]);
  return file.path();
}

test("an auditor follows a mean back to its ratings, verifies the study, and notices tampering", async ({
  page,
  aihio,
}) => {
  const open = (name: string) => page.getByRole("link", { name, exact: true }).first().click();
  await signIn(page, "auditor@example.org", DEMO_PASSWORD);
  await page.getByRole("link", { name: /Forest sector/ }).click();

  await test.step("the rating history is filtered through the address", async () => {
    await open("History");
    const rows = page.getByRole("table", { name: "Rating history" }).locator("tbody tr");
    await expect(rows).toHaveCount(50);
    await expect(rows.first()).toContainText("Imported by Demo coordinator from synthetic-ratings.csv");
    await page.getByRole("combobox", { name: "Expert" }).selectOption({ index: 1 });
    await page.getByRole("combobox", { name: "Idea" }).selectOption({ index: 3 });
    await page.getByRole("button", { name: "Filter" }).click();
    await expect(rows).toHaveCount(3);
    await expectAccessible(page);
  });

  await test.step("a mean leads back to single ratings, now and before there were any", async () => {
    await open("3. Idea 3");
    await expect(
      page
        .getByRole("table", { name: "Means" })
        .getByRole("row", { name: /Relevance/ })
        .getByRole("cell"),
    ).toHaveText(["68", "15", "68/15 ≈ 4.53", "68/15 ≈ 4.53"]);
    await expectAccessible(page);
    await page.getByLabel("Moment").fill("2020-01-01T12:00");
    await page.getByRole("button", { name: "Show" }).click();
    await expect(page.getByText("Nobody had rated this idea.")).toBeVisible();
  });

  await test.step("the button and the command agree, and the download is on the record", async () => {
    await open("Verify");
    const fingerprint = await page.getByRole("region", { name: "Publications" }).locator("code").innerText();
    await page.getByLabel("Fingerprint kept elsewhere").fill(fingerprint);
    await page.getByRole("button", { name: "Verify now" }).click();
    await expect(page.getByText("The fingerprint that you gave matches.")).toBeVisible({ timeout: 60_000 });
    await expectAccessible(page);

    const command = aihio.run(
      "verify",
      await download(page, "Download the audit bundle"),
      "--fingerprint",
      fingerprint,
    );
    expect(await command.ended).toBe(0);
    await open("History");
    await open("Changes to the study");
    await expect(page.getByRole("row", { name: /Demo auditor/ }).first()).toContainText("Downloaded the audit bundle.");
    await expectAccessible(page);
  });

  await test.step("a title changed in the database fails the check", async () => {
    await query(aihio, `UPDATE "Idea" SET title = 'Altered' WHERE title = 'Idea 27'`);
    await open("Verify");
    await page.getByRole("button", { name: "Verify now" }).click();
    await expect(page.getByText('This is "Altered", but the history gives "Idea 27".')).toBeVisible({
      timeout: 60_000,
    });
  });
});

test("an expert on a phone sees their own history, and checks their receipt on the page and offline", async ({
  page,
  aihio,
}) => {
  await page.setViewportSize({ width: 360, height: 800 });
  const [cell] = await query(
    aihio,
    `SELECT m."studyId", m.id AS "memberId", r.id AS "roundId", i."ideaId", c.id AS "criterionId"
     FROM "Member" m JOIN "Round" r USING ("studyId") JOIN "Criterion" c USING ("studyId") JOIN "RoundIdea" i ON i."roundId" = r.id
     WHERE m.email = 'expert@example.org' AND r.status = 'open' LIMIT 1`,
  );
  await signIn(page, "expert@example.org", DEMO_PASSWORD);
  for (const [baseRevision, value] of [2, 4].entries()) {
    await mutate(page, "ratings.save", { ...cell, answer: "number", value, baseRevision, saveId: crypto.randomUUID() });
  }
  await signOut(page);

  await signIn(page, "coordinator@example.org", DEMO_PASSWORD);
  await mutate(page, "rounds.close", cell);
  await expect
    .poll(() => query(aihio, `SELECT FROM "Analysis" WHERE status <> 'done'`), { timeout: 60_000 })
    .toEqual([]);
  const [{ id: scenarioId }] = await query(
    aihio,
    `SELECT id FROM "Scenario" WHERE "roundId" = '${cell.roundId}' AND "groupId" IS NULL`,
  );
  const { fingerprint } = await mutate(page, "analyses.publish", { ...cell, scenarioId });
  await signOut(page);

  await signIn(page, "expert@example.org", DEMO_PASSWORD);
  await page.goto(`/studies/${cell.studyId}/my-ratings`);
  const rows = page.getByRole("table", { name: "Rating history" }).locator("tbody tr");
  await expect(rows).toHaveCount(2);
  await expect(rows.first().locator("td:nth-child(4), td:nth-child(5)")).toHaveText(["2", "4"]);

  await page.locator("summary", { hasText: "Check a receipt" }).click();
  await page.getByLabel("Fingerprint").fill(fingerprint);
  await page
    .getByLabel("Receipt code")
    .fill(await page.locator("p", { hasText: "Receipt code" }).locator("code").innerText());
  await page.getByRole("button", { name: "Check receipt" }).click();
  await expect(page.getByText("The fingerprint covers its 2 saved ratings from round 1")).toBeVisible();
  await expectAccessible(page);

  const command = aihio.run(
    "verify",
    "--receipt",
    await download(page, "Download receipt"),
    "--fingerprint",
    fingerprint,
  );
  expect(await command.ended).toBe(0);
  expect((await page.request.get(`/studies/${cell.studyId}/audit/bundle`)).status()).toBe(403);
  expect((await page.request.get(`/studies/${cell.studyId}/history`)).status()).toBe(404);
});

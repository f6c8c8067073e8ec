import type { Page } from "@playwright/test";
import { expectAccessible } from "./support/accessibility";
import { query } from "./support/rating";
import { DEMO_PASSWORD, expect, test } from "./support/server";
import { signIn } from "./support/sign-in";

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

import { expect, test } from "./support/server";

test("a new installation serves", async ({ page, aihio }) => {
  page.on("console", (m) => console.log(m.text()));
  await page.goto(aihio.setupLink);
  await expect(page.getByLabel("Email")).toBeVisible();
  console.log(await aihio.stop(), aihio.server.stdout, aihio.server.stderr);
});

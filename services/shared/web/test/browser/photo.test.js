// PhotoSearchTest loads the catalogue and runs this. Its photo shows Item 4.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { assertFitsWidth, expectTexts, launch, PHONE, withPage } from "./browser.js";

const browser = await launch();
after(() => browser.close());

test("a shopper searches by photo, where the site has an image model", () =>
  withPage(browser, PHONE, async (page) => {
    const camera = page.getByRole("button", { name: "Search by photo" });
    const titles = page.getByRole("main").locator(".card h2");
    const choose = async (buffer) => {
      const [chooser] = await Promise.all([page.waitForEvent("filechooser"), camera.click()]);
      await chooser.setFiles({ name: "photo.png", mimeType: "image/png", buffer });
    };

    await page.goto("/");
    await titles.first().waitFor();
    assert.equal(await camera.count(), 0);

    await page.goto(`/?token=${process.env.HEADSTART_STOREFRONT_TOKEN}`);
    await choose(Buffer.from("no picture"));
    await page.getByText("Is not a JPEG, PNG, WebP or GIF picture.").waitFor();

    await choose(Buffer.from(process.env.PHOTO, "base64"));
    await page.getByRole("img", { name: "Your photo" }).waitFor();
    await expectTexts(titles, ["Item 4"]);
    await assertFitsWidth(page);

    await page.reload();
    await page.getByRole("heading", { name: "Like your photo" }).waitFor();
    await expectTexts(titles, ["Item 4"]);
  }));

import assert from "node:assert/strict";
import { after, test } from "node:test";
import { admin, ADMIN_TOKEN, createSite, eventually, newSiteId, SERVER } from "../server.js";
import { assertFitsWidth, expectTexts, launch, MARKUP, PHONE, withPage } from "./browser.js";

const TRICK = `Lamp ${MARKUP}`;
const FEED = [
  "id,title,brand,price,material",
  "1,Desk Lamp,Alder,20,steel",
  "2,Tall Floor Lamp with Shade,Birch,80,oak",
  `3,"${TRICK.replaceAll('"', '""')}",Cedar,30,steel`,
  "4,Broken Row,Alder,<b>cheap</b>,oak",
  "5,Garden Bench,Birch,150,oak",
].join("\n");

const browser = await launch();
after(() => browser.close());

test("a merchandiser takes a shop from a feed file to tuned results", (t) =>
  withPage(browser, { permissions: ["clipboard-read", "clipboard-write"] }, async (page) => {
    const id = newSiteId();
    const press = (name, within = page) =>
      within.getByRole("button", { name, exact: true }).click();
    const open = (name) => page.getByRole("link", { name, exact: true }).click();
    const ranking = page.getByLabel("Ranking").getByRole("heading");
    const result = (title) => page.getByLabel("Ranking").locator("> li", { hasText: title });
    let token;
    const shopperSearches = async (query, body = {}) => {
      const response = await fetch(
        `${SERVER}/api/storefront/v1/search/${encodeURIComponent(query)}/execute`,
        {
          method: "POST",
          headers: { "X-Storefront-Access-Token": token },
          body: JSON.stringify(body),
        },
      );
      return response.json();
    };

    await t.test("signs in", async () => {
      await page.goto("/console");
      await page.getByLabel("Admin token").fill("wrong");
      await press("Sign in");
      await page.getByText("That is not the admin token.").waitFor();
      await page.getByLabel("Admin token").fill(ADMIN_TOKEN);
      await page.keyboard.press("Enter");
    });

    await t.test("creates a site and copies its token", async () => {
      await page.getByLabel("Name").fill("demo");
      await press("Create site");
      await page.getByText("There is already a site named demo.").waitFor();
      await page.getByLabel("Name").fill(id);
      await press("Create site");
      await page.getByRole("heading", { name: "Import" }).waitFor();
      await press("Copy token");
      await page.getByText("Storefront token copied.").waitFor();
      token = await page.evaluate(() => navigator.clipboard.readText());
      assert.equal(token, (await admin("GET", `/${id}`)).storefront_token);
    });

    await t.test("drops a feed and reads the rejected row", async () => {
      const dataTransfer = await page.evaluateHandle((text) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([text], "feed.csv"));
        return transfer;
      }, FEED);
      await page.getByText("Drop a feed here").dispatchEvent("drop", { dataTransfer });
      await page.getByText("Imported", { exact: true }).waitFor();
      await expectTexts(page.getByRole("definition"), ["4", "0", "0", "0", "1"]);
      assert.match(await page.getByRole("row").last().innerText(), /^5\s.*price.*<b>cheap<\/b>/is);
    });

    await t.test("sees why products rank, then pins, hides and boosts", async () => {
      await open("Try a query");
      await page.getByRole("searchbox").fill("lamp");
      await page.keyboard.press("Enter");
      await result(TRICK)
        .getByText(/^Score \d/)
        .waitFor();
      await press("Pin", result("Tall Floor"));
      await result("Tall Floor").getByText("pinned").waitFor();
      await press("Hide", result("Desk Lamp"));
      await expectTexts(ranking, ["Tall Floor Lamp with Shade", TRICK]);
      await press("Boost", result(TRICK));
      await result(TRICK).getByText("boost ×2.00").waitFor();
      assert.deepEqual(
        (await shopperSearches("lamp")).results.map((product) => product.id),
        [2, 3],
      );
      await press("Undo", page.getByRole("listitem").filter({ hasText: "Hidden Desk Lamp" }));
      await result("Desk Lamp").waitFor();
    });

    await t.test("goes from an empty query in the reports to a synonym", async () => {
      assert.equal((await shopperSearches("zorbl")).totalResults, 0);
      await shopperSearches(MARKUP);
      await eventually(async () =>
        assert.equal((await admin("GET", `/${id}/reports`)).searches, 3),
      );
      await open("Reports");
      await page.getByRole("img", { name: "Hits: 0, Misses: 3" }).waitFor();
      await page.getByLabel("Top queries").getByText("<script>").waitFor();
      await page
        .getByRole("row", { name: "zorbl" })
        .getByRole("link", { name: "Add synonym" })
        .click();
      await page.getByLabel("Also find").fill("bench");
      await page.keyboard.press("Enter");
      await result("Garden Bench").waitFor();

      await open("Synonyms");
      await press("Edit");
      await page.getByLabel("Your synonyms").getByLabel("Also find").fill("bench, desk");
      await press("Save");
      await page.getByText("zorbl also finds bench, desk").waitFor();
      await press("Remove");
      await page.getByText("None yet.").waitFor();
    });

    await t.test("writes, edits and deletes a rule", async () => {
      await open("Rules");
      await open("New rule");
      await page.getByLabel("Rule name").fill("no-birch");
      await page.getByLabel("Campaigns").fill("spring");
      await press("Save rule");
      await page.getByRole("alert").getByText("a rule needs").waitFor();
      const hide = page.getByRole("group", { name: "Hide products where" });
      await press("Add a condition", hide);
      await hide.getByLabel("Values").fill("Birch");
      await press("Save rule");
      const rule = page
        .getByRole("listitem")
        .filter({ hasText: "Hides products whose brand is one of Birch" });
      await rule.waitFor();
      const found = async (marketing_campaign) =>
        (await shopperSearches("bench", { context: { marketing_campaign } })).results.some(
          (product) => product.id === 5,
        );
      assert.deepEqual([await found("spring"), await found("autumn")], [false, true]);

      await rule.getByRole("link", { name: "Edit" }).click();
      await page.getByLabel("Starts").fill("2099-01-01T09:00");
      await press("Save rule");
      await rule.getByText("Scheduled").waitFor();
      await rule.getByText("campaign is spring").waitFor();
      page.once("dialog", (dialog) => dialog.accept());
      await press("Delete", rule);
      await rule.waitFor({ state: "detached" });
    });

    await t.test(
      "keeps a colleague's changes, and says when they were to the same rule",
      async () => {
        await admin("PUT", `/${id}/rules/shared`, { pin: ["1"] });
        const edit = async (campaign, colleague) => {
          await page.goto(`/console#site=${id}&page=rules&edit=shared`);
          await page.getByLabel("Campaigns").fill(campaign);
          await admin("PUT", `/${id}/rules/${colleague}`, { pin: ["2"], when: { queries: ["x"] } });
          await press("Save rule");
        };
        await edit("spring", "other");
        await page.getByText("campaign is spring").waitFor();
        await edit("autumn", "shared");
        await page.getByRole("alert").getByText("was changed by someone else").waitFor();
        assert.deepEqual((await admin("GET", `/${id}/rules/shared`)).pin, ["2"]);
        assert.deepEqual((await admin("GET", `/${id}/rules/other`)).pin, ["2"]);
      },
    );

    await t.test("removes a suggestion, and allows it again", async () => {
      const offered = async () => {
        const response = await fetch(`${SERVER}/api/storefront/v1/search/complete?query=gard`, {
          headers: { "X-Storefront-Access-Token": token },
        });
        return (await response.json()).matchedQueries.map((match) => match.query_text);
      };
      await open("Suggestions");
      await page.getByRole("searchbox").fill("gard");
      await press("Show");
      await press("Remove", page.getByRole("listitem").filter({ hasText: "garden bench" }));
      await page.getByLabel("Blocked").getByText("garden bench").waitFor();
      await eventually(async () => assert.ok(!(await offered()).includes("garden bench")));
      await press("Allow");
      await eventually(async () => assert.ok((await offered()).includes("garden bench")));
    });

    await t.test("adds a facet, which the shop then shows", async () => {
      await open("Facets");
      await page
        .getByRole("combobox", { name: "Field" })
        .selectOption("metafields.custom.material");
      await press("Add facet");
      await page.getByLabel("Label of metafields.custom.material").fill("Made of");
      const saved = page.waitForResponse((response) => response.request().method() === "PATCH");
      await page.keyboard.press("Enter");
      await saved;
      const shopUrl = await page.getByRole("link", { name: "Open shop" }).getAttribute("href");
      await page.goto(shopUrl);
      await page
        .getByRole("group", { name: "Made of" })
        .getByRole("checkbox", { name: "oak 2" })
        .waitFor();
    });

    await t.test("can do all this on a phone", async () => {
      await page.setViewportSize(PHONE.viewport);
      for (const [name, heading] of [
        ["reports", "Top queries"],
        ["search&q=lamp", "3 results"],
        ["import", "Rejected rows"],
        ["rules&edit=query-lamp", "Edit rule"],
        ["suggestions&q=lamp", "Offered"],
        ["facets", "Your facets"],
      ]) {
        await page.goto(`/console#site=${id}&page=${name}`);
        await page.getByRole("heading", { name: heading }).waitFor();
        await assertFitsWidth(page);
      }
      assert.equal(await page.locator("body script, [onerror]").count(), 0);
      await press("Sign out");
      await page.reload();
      await page.getByLabel("Admin token").waitFor();
    });
  }));

test("a merchandiser sees how a query was read, corrects a kind and switches kinds off", () =>
  withPage(browser, {}, async (page) => {
    const product = (id, title, product_type, Color) => ({
      id,
      title,
      product_type,
      variants: [{ id: `${id}-1`, price: 40, options: Color ? { Color } : {} }],
    });
    const site = await createSite({ model: "none" }, [
      product("a", "Ridge Saddle", "Saddles", "Brown"),
      product("b", "Moor Saddle", "Saddles"),
      product("c", "Tourer Classic", "Seating", "Brown"),
      product("d", "Saddle Wax", "Care"),
    ]);
    const settings = () => admin("GET", `/${site.id}`);
    const read = page.getByLabel("How the query was read").getByRole("listitem");
    const result = (title) => page.getByLabel("Ranking").locator("> li", { hasText: title });
    const tryQuery = (q) => page.goto(`/console#site=${site.id}&page=search&q=${q}`);
    await tryQuery("brown saddle");
    await page.getByLabel("Admin token").fill(ADMIN_TOKEN);
    await page.keyboard.press("Enter");
    await expectTexts(read, ["kind saddle", "colour brown"]);
    await result("Ridge").getByText("meets conditions +").waitFor();
    await tryQuery("saddle");
    await result("Saddle Wax").getByText("weaker fit ×").waitFor();
    await page.getByText("“weaker fit” lowers").waitFor();

    await tryQuery("tourer");
    await expectTexts(page.getByLabel("Ranking").getByRole("heading"), ["Tourer Classic"]);
    await result("Tourer").getByRole("button", { name: "Kind" }).click();
    await page.keyboard.type("saddle");
    await page.getByLabel("All products of the type Seating").check();
    await page.getByRole("button", { name: "Save kind" }).click();
    await result("Tourer").getByText("Corrected to saddle").waitFor();
    assert.deepEqual((await settings()).kinds, [{ kind: "saddle", product_types: ["Seating"] }]);
    await tryQuery("saddle");
    await eventually(async () => {
      await page.reload();
      await result("Ridge").waitFor();
      assert.equal(await result("Tourer").count(), 1);
    });

    await page.getByRole("checkbox", { name: /^Put the kind/ }).uncheck();
    await expectTexts(read, ["word saddle"]);
    assert.equal((await settings()).match_kinds, false);
    await page.getByRole("button", { name: "Remove" }).click();
    await page.getByText("No corrections.").waitFor();
    assert.equal((await settings()).kinds, undefined);
  }));

test("a site that is not English is offered the multilingual model", () =>
  withPage(browser, PHONE, async (page) => {
    const site = await admin("PUT", `/${newSiteId()}`, { language: "es" });
    const offer = page.getByLabel("Search by meaning in Spanish");
    const press = (name) => offer.getByRole("button", { name }).click();
    const models = [];
    await page.route("**/admin/v1/models", (route) => route.fulfill({ json: { models } }));
    await page.goto(`/console#site=${site.id}&page=import`);
    await page.getByLabel("Admin token").fill(ADMIN_TOKEN);
    await page.keyboard.press("Enter");
    await offer.getByText("./headstart models pull multilingual").waitFor();
    await assertFitsWidth(page);

    // The server is spared loading the model: it gets a bundled one in its place.
    const asked = [];
    await page.route(`**/sites/${site.id}`, (route) => {
      if (route.request().method() !== "PATCH") return route.continue();
      asked.push(route.request().postDataJSON().model);
      const postData = route.request().postData().replace("multilingual", "all-minilm-l6-v2");
      return route.continue({ postData });
    });
    models.push({ name: "multilingual" });
    await press("Check again");
    await press("Use the multilingual model");
    await offer.waitFor({ state: "detached" });

    await admin("PATCH", `/${site.id}`, { model: null });
    await page.reload();
    await press("Keep to words");
    await offer.waitFor({ state: "detached" });
    assert.deepEqual(asked, ["multilingual", "none"]);
  }));

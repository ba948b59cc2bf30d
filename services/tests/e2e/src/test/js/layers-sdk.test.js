// Layers' own client against a running Headstart. LayersSdkTest loads the catalogue and runs this.
import assert from "node:assert/strict";
import { test } from "node:test";
import { and, between, eq } from "@commerce-blocks/sdk";
import { answer, connect, titles } from "./layers-client.js";

test("searches with one prepare and one execute, and drops no product", async () => {
  const { sdk, replies } = connect();
  const listing = await answer(sdk.search({ query: "rain" }).get());

  assert.deepEqual(titles(listing).sort(), ["Harbor Rain Jacket", "Rain Hat"]);
  assert.equal(listing.totalResults, 2);
  assert.deepEqual(
    replies.map((reply) => reply.status),
    [202, 200],
  );
});

test("searches for text that needs encoding", async () => {
  const { sdk, replies } = connect();
  await answer(sdk.search({ query: "3/4 rain; 50% c++" }).get());

  assert.deepEqual(
    replies.map((reply) => reply.status),
    [202, 200],
  );
});

test("filters, and shows the variant that passed", async () => {
  const filterGroup = and(eq("options.color", "Red"), between("price", 50, 100));
  const listing = await answer(connect().sdk.search({ query: "rain", filterGroup }).get());

  assert.deepEqual(titles(listing), ["Harbor Rain Jacket"]);
  assert.equal(listing.products[0].price.amount, 72);
});

test("sorts and pages", async () => {
  const search = connect().sdk.search({ query: "rain", sort: "price_asc" });
  const page = (number) => answer(search.get({ pagination: { page: number, limit: 1 } }));

  assert.deepEqual(titles(await page(1)), ["Rain Hat"]);
  assert.deepEqual(titles(await page(2)), ["Harbor Rain Jacket"]);
});

test("browses with facets and sort orders", async () => {
  const { sdk } = connect();
  const facets = { collectionHandle: "all", facets: ["vendor"], retrieveFacetCount: true };
  const listing = await answer(sdk.collection({ ...facets, sort: "price_desc" }).get());
  const { sortOrders } = await answer(sdk.sortOrders().get());

  assert.deepEqual(titles(listing), ["Harbor Rain Jacket", "Wool Scarf", "Rain Hat"]);
  assert.deepEqual(listing.facets, { vendor: { Northfold: 2, Tidewell: 1 } });
  assert.deepEqual((await answer(sdk.facets(facets).get())).facets, listing.facets);
  assert.ok(sortOrders.some((order) => order.code === "price_asc"));
});

test("passes Headstart's own fields through", async () => {
  const listing = await answer(
    connect()
      .sdk.search({
        query: "rain",
        filterGroup: and(eq("vendor", "Tidewell")),
        facets: ["vendor"],
        retrieveFacetCount: true,
        multiSelect: true,
      })
      .get(),
  );

  assert.deepEqual(titles(listing), ["Rain Hat"]);
  assert.deepEqual(listing.facets, { vendor: { Northfold: 1, Tidewell: 1 } });
});

test("completes", async () => {
  const { matchedQueries } = await answer(connect().sdk.autocomplete({ query: "wool s" }).get());

  assert.deepEqual(matchedQueries, [{ query_text: "wool scarf", num_searches: 0 }]);
});

test("lists similar products, blocks and content", async () => {
  const { sdk } = connect();
  const similar = await answer(sdk.similarProducts({ searchProductId: 9100 }).get());
  const block = await answer(sdk.blocks({ blockId: "01JFB40000AAAABBBBCCCCDDDD" }).get());
  const content = await answer(sdk.searchContent({ query: "rain", contentType: "article" }).get());

  assert.ok(titles(similar).includes("Rain Hat"));
  assert.equal(titles(block)[0], "Rain Hat");
  assert.deepEqual(
    content.articles.map((article) => article.title),
    ["Caring for rain gear"],
  );
});

test("sends feedback and events", async () => {
  const { sdk, replies } = connect();
  const prepared = await answer(sdk.search({ query: "rain" }).prepare());
  await answer(sdk.searchFeedback({ searchId: prepared.search_id, rating: "positive" }));
  await answer(sdk.trackingEvent({ eventType: "product_click", productId: 9100, position: 1 }));

  assert.equal(replies.at(-1).headers.get("X-Headstart-Dropped"), "0");
});

import assert from "node:assert/strict";
import { test } from "node:test";
import { money } from "../../common/format.js";
import { safeUrl } from "../../common/safe-url.js";
import { chooseFacets } from "../../shop/facet-choice.js";
import { requestFor } from "../../shop/request.js";
import { changed, readState, toggle, urlOf } from "../../shop/state.js";

test("a state survives its URL", () => {
  const state = {
    token: "a+b",
    query: "3/4 sleeve & #1",
    asTyped: true,
    photo: "019b51c7-3e20-4d61-a0f4-7c2e9b1d5a38",
    category: "Men > Tops",
    chosen: [
      ["options.color", "Red, dark"],
      ["options.color", "a=b"],
    ],
    minPrice: 0,
    maxPrice: 19.5,
    inStock: true,
    sort: "price_asc",
    page: 3,
    product: "p/1",
  };
  assert.deepEqual(readState(urlOf(state).slice(1)), state);
});

test("nonsense in a URL is left out", () => {
  assert.equal(urlOf(readState("?page=-2&min=abc&max=Infinity&q=%20&other=1")), "/");
});

test("a new filter returns to page 1, and opening a product does not", () => {
  const state = readState("?page=3&f.vendor=A");
  assert.equal(urlOf(changed(state, toggle(state, "vendor", "B"))), "/?f.vendor=A&f.vendor=B");
  assert.equal(urlOf(changed(state, toggle(state, "vendor", "A"))), "/");
  assert.equal(changed(state, { product: "7" }).page, 3);
});

test("the values of one facet are alternatives", () => {
  const state = readState("?f.vendor=A&f.options.size=M&f.vendor=B&max=0");
  assert.deepEqual(requestFor(state).filter_group.expressions, [
    { property: "vendor", operator: "in", values: ["A", "B"] },
    { property: "options.size", operator: "in", values: ["M"] },
    { property: "variants.price", operator: "lte", values: [0] },
  ]);
});

test("only facets that narrow, or are in use, are shown", () => {
  const facets = {
    vendor: { Only: 100 },
    product_type: { Hats: 100 },
    "options.rare": { a: 1, b: 1 },
    "options.size": { XL: 50, 10: 9, S: 1, 8: 2, M: 30 },
  };
  const facetOrder = { "options.size": ["S", "M", "XL", "8", "10"] };
  const shown = chooseFacets({ facets, facetOrder, totalResults: 100 }, [["product_type", "Hats"]]);
  assert.deepEqual(
    shown.map(({ label, values }) => `${label}: ${values.map(({ value }) => value)}`),
    ["Product type: Hats", "Size: S,M,XL,8,10"],
  );
});

test("only web addresses are safe", () => {
  const base = "http://localhost";
  for (const url of [
    "javascript:alert(1)",
    " JaVa\tScript:alert(1)",
    "data:text/html,x",
    "file:///x",
    "blob:http://localhost/1",
    "http://",
    " ",
    null,
  ]) {
    assert.equal(safeUrl(url, base), undefined, url);
  }
  assert.equal(safeUrl("/a b.png", base), "http://localhost/a%20b.png");
  assert.equal(safeUrl("https://shop.example/a", base), "https://shop.example/a");
});

test("a currency that is not a code does not break prices", () => {
  assert.equal(money("12.5", "euros"), money(12.5));
});

import { h } from "../../common/dom.js";
import { countOf, money } from "../../common/format.js";
import { picture } from "../../common/picture.js";
import { readingView } from "../../common/reading.js";
import { correctedKind } from "../kind-corrections.js";
import { pageUrl, STOREFRONT } from "../links.js";
import { adjust, adjustmentsFor } from "../query-rule.js";
import { shopper, storefrontProblem } from "../storefront.js";
import { action, card, entryList, form, pageHead, toast } from "../widgets.js";
import { kindButton, kindsView } from "./kinds.js";
import { scoreLegend, scoreView } from "./score.js";

/** @import { Listing, Product } from "../../client/src/index.js" */
/** @import { Adjustment } from "../query-rule.js" */
/** @import { PageContext } from "../types.js" */

const PAGE_SIZE = 20;

/** @type {Array<{kind: Adjustment, verb: string, done: string}>} */
const ADJUSTMENTS = [
  { kind: "pin", verb: "Pin", done: "Pinned" },
  { kind: "boost", verb: "Boost", done: "Boosted" },
  { kind: "hide", verb: "Hide", done: "Hidden" },
];

/** @param {PageContext} context */
export async function searchPage(context) {
  const { site, params } = context;
  const query = params.get("q")?.trim() ?? "";
  const input = h("input", {
    type: "search",
    required: true,
    autofocus: true,
    maxlength: 512,
    value: query,
    "aria-label": "Query",
    "data-key": "query",
    placeholder: "What would a shopper type?",
  });
  function submit() {
    if (input.value.trim() === query) return context.reload();
    location.hash = pageUrl(site.id, "search", { q: input.value.trim() });
  }
  return [
    pageHead(
      "Try a query",
      "See why products rank as they do, and adjust them. These searches stay out of the reports.",
    ),
    form(submit, h("div", { class: "query" }, input, h("button", { class: "primary" }, "Search"))),
    ...(query
      ? await Promise.all([adjustmentsView(context, query), resultsView(context, query)])
      : []),
    kindsView(context),
  ];
}

/**
 * @param {PageContext} context
 * @param {string} query
 */
async function resultsView(context, query) {
  const { site, params } = context;
  const page = Number(params.get("p")) || 1;
  try {
    const reply = await shopper(site).search(query, {
      explain: true,
      sort_order_code: "relevance",
      pagination: { page, limit: PAGE_SIZE },
    });
    return reply && listingView(context, query, reply.listing);
  } catch (error) {
    return storefrontProblem(error);
  }
}

/**
 * @param {PageContext} context
 * @param {string} query
 * @param {Listing} listing
 */
function listingView(context, query, listing) {
  const { id: site } = context.site;
  const { correctedQuery, redirect, explain = {} } = listing._meta ?? {};
  const best = Math.max(...listing.results.map((product) => product._explain?.score ?? 0));
  const first = (listing.page - 1) * PAGE_SIZE + 1;
  const rows = listing.results.map((product, at) =>
    resultView(context, query, product, first + at, best),
  );
  const ruleLinks = (explain.rules ?? []).map((edit) =>
    h("a", { href: pageUrl(site, "rules", { edit }) }, edit),
  );
  /** @type {(label: string, page: number) => HTMLElement | false} */
  const pageLink = (label, page) =>
    page >= 1 &&
    page <= listing.totalPages &&
    h(
      "a",
      { class: "button small", href: pageUrl(site, "search", { q: query, p: `${page}` }) },
      label,
    );
  return card(
    countOf(listing.totalResults, "result"),
    !!correctedQuery && h("p", {}, "Corrected to ", h("b", {}, correctedQuery)),
    explain.query && readingView(explain.query),
    scoreLegend(listing.results.map((product) => product._explain)),
    ruleLinks.length > 0 && h("p", { class: "row" }, "Rules applied:", ruleLinks),
    redirect && h("p", {}, "Shoppers are sent to ", h("code", {}, redirect.url)),
    !redirect &&
      listing.totalResults === 0 &&
      h(
        "p",
        { class: "empty" },
        "Nothing matches. ",
        h("a", { href: pageUrl(site, "synonyms", { from: query }) }, "Add a synonym"),
      ),
    h("ol", { class: "ranking", "aria-label": "Ranking" }, rows),
    listing.totalPages > 1 &&
      h(
        "p",
        { class: "row" },
        pageLink("Previous", listing.page - 1),
        pageLink("Next", listing.page + 1),
      ),
  );
}

/**
 * @param {PageContext} context
 * @param {string} query
 * @param {Product} product
 * @param {number} rank
 * @param {number} bestScore
 */
function resultView(context, query, product, rank, bestScore) {
  const id = String(product.id);
  const adjusted = adjustmentsFor(context.site.rules ?? [], query);
  const price = Number(product.first_or_matched_variant?.price);
  const corrected = correctedKind(context.site.kinds ?? [], id, product.product_type);
  const facts = [
    product.vendor,
    corrected ? `Corrected to ${corrected}` : product.product_type,
    price > 0 && money(price, context.site.currency),
    `id ${id}`,
  ];
  const editor = h("div", { class: "kind-editor" });
  const buttons = ADJUSTMENTS.map(({ kind, verb }) => {
    const on = adjusted[kind].includes(id);
    const attributes = { "aria-pressed": String(on), "data-key": `${kind} ${id}` };
    return action(verb, () => save(context, query, { kind, id, on: !on }), attributes);
  });
  return h(
    "li",
    {},
    h("span", { class: "rank" }, rank),
    picture(product, { base: STOREFRONT }),
    h(
      "div",
      {},
      h("h3", {}, product.title),
      h("p", { class: "muted" }, facts.filter(Boolean).join(" · ")),
    ),
    product._explain && scoreView(product._explain, bestScore),
    h("div", { class: "row" }, buttons, kindButton(context, product, editor)),
    editor,
  );
}

/**
 * Lists what has been done for this query. Hidden products can be brought back only from here.
 *
 * @param {PageContext} context
 * @param {string} query
 */
async function adjustmentsView(context, query) {
  const { admin, site } = context;
  const adjusted = adjustmentsFor(site.rules ?? [], query);
  const made = await Promise.all(
    ADJUSTMENTS.flatMap(({ kind, done }) =>
      adjusted[kind].map(async (id) => {
        const { title } = await admin
          .product(site.id, id)
          .catch(() => ({ title: `Product ${id}` }));
        return { kind, done, id, title };
      }),
    ),
  );
  const list = entryList(
    made.map(({ kind, done, id, title }) => [
      [h("span", { class: "badge" }, done), " ", title],
      action("Undo", () => save(context, query, { kind, id, on: false })),
    ]),
    "",
  );
  return made.length > 0 && card("Adjustments for this query", list);
}

/**
 * @param {PageContext} context
 * @param {string} query
 * @param {Parameters<typeof adjust>[2]} change
 */
async function save({ admin, site, reload }, query, change) {
  await admin.update(site.id, ({ rules = [] }) => ({ rules: adjust(rules, query, change) }));
  await reload();
  toast("Saved. Shoppers see it now.");
}

import { queryString, send } from "./request.js";
import { MARKET, SITE } from "./settings.js";
import { isPage, PAGE_SIZE } from "./storefront.js";

/** @param {string} q */
export async function frosmo(q) {
  await send({
    name: "frosmo",
    path: `/search?${queryString({ origin: SITE, q, perPage: PAGE_SIZE, includeFields: "name,price" })}`,
    valid: (/** @type {{found: number, documents: unknown[]}} */ json) =>
      isPage(json.documents, json.found),
  });
}

/** @param {string} q */
export async function bloomreach(q) {
  const params = {
    domain_key: SITE,
    search_type: "keyword",
    q,
    fl: "pid,title,price",
    rows: PAGE_SIZE,
  };
  await send({
    name: "bloomreach",
    path: `/api/v1/core/?${queryString(params)}`,
    valid: (/** @type {{response: {numFound: number, docs: unknown[]}}} */ { response }) =>
      isPage(response.docs, response.numFound),
  });
}

/** @param {string} q */
export async function govuk(q) {
  await send({
    name: "govuk",
    path: `/sites/${SITE}/search.json?${queryString({ q, count: PAGE_SIZE })}`,
    valid: (/** @type {{total: number, results: unknown[]}} */ json) =>
      isPage(json.results, json.total),
  });
}

/** @param {string} q */
export async function elevate(q) {
  const visitor = { customerKey: "load-test", sessionKey: "load-test", touchpoint: "desktop" };
  const params = { ...visitor, market: MARKET, notify: "false", q, limit: PAGE_SIZE };
  await send({
    name: "elevate",
    path: `/api/storefront/v3/queries/search-page?${queryString(params)}`,
    valid: (
      /** @type {{primaryList: {totalHits: number, productGroups: unknown[]}}} */ { primaryList },
    ) => isPage(primaryList.productGroups, primaryList.totalHits),
  });
}

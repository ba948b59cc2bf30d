import { Rate } from "k6/metrics";
import { queryString, send } from "./request.js";

/**
 * @typedef {object} Listing
 * @property {Array<{id: string | number}>} results
 * @property {number} totalResults
 * @property {number} totalPages
 * @property {Record<string, Record<string, number>>} [facets]
 */

const API = "/api/storefront/v1";
export const PAGE_SIZE = 24;

const preparedHits = new Rate("prepared_hits");

/** @param {string} typed */
export async function complete(typed) {
  await send({
    name: "complete",
    path: `${API}/search/complete?${queryString({ query: typed })}`,
    valid: (/** @type {{matchedQueries: unknown}} */ json) => Array.isArray(json.matchedQueries),
  });
}

/**
 * @param {string} query
 * @returns {Promise<string | undefined>} the search id
 */
export async function prepare(query) {
  const reply = await send({
    name: "prepare",
    path: `${API}/search/${encodeURIComponent(query)}/prepare`,
    body: {},
    status: 202,
    valid: (/** @type {{search_id: string}} */ json) => /^[0-9A-Z]{26}$/.test(json.search_id),
  });
  return reply?.json.search_id;
}

/**
 * A results page as a shop would ask for it: cards, facet counts and a price range.
 *
 * @param {string} query
 * @param {{searchId?: string, brand?: string, page?: number}} [options]
 */
export async function execute(query, { searchId, brand, page = 1 } = {}) {
  const reply = await send({
    name: "execute",
    path: `${API}/search/${encodeURIComponent(query)}/execute`,
    body: {
      search_id: searchId,
      filter_group: brand && { property: "vendor", operator: "eq", values: [brand] },
      pagination: { page, limit: PAGE_SIZE },
      attributes: ["title", "vendor", "price_range", "featured_media"],
      facets: ["vendor", "product_type", "options.color", "variants.price"],
      retrieveFacetCount: true,
      includeFacetRanges: true,
    },
    valid: (/** @type {Listing} */ json) => isPage(json.results, json.totalResults, page),
  });
  if (reply) preparedHits.add(reply.hit);
  return reply?.json;
}

/**
 * Whether a page holds as many results as the total says that it should.
 *
 * @param {unknown[]} results
 * @param {number} total
 */
export function isPage(results, total, page = 1) {
  return results.length === Math.max(0, Math.min(PAGE_SIZE, total - (page - 1) * PAGE_SIZE));
}

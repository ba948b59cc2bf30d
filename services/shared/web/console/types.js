// What the admin API sends. It leaves out empty lists.

/** @import { Condition, FilterGroup } from "../client/src/index.js" */

/** @typedef {Condition | FilterGroup} Filter */
/** @typedef {{terms: string[], to?: string[]}} Synonym */
/** @typedef {{kind: string, products?: string[], product_types?: string[]}} KindCorrection */
/** @typedef {{field: string, label?: string, edges?: number[]}} FacetSetting */
/** @typedef {{filter: Filter, weight?: number}} Boost */
/** @typedef {string | number | boolean} Scalar */

/**
 * @typedef {object} When
 * @property {string[]} [queries]
 * @property {string} [match]
 * @property {string[]} [collections]
 * @property {Record<string, Scalar | Scalar[] | undefined>} [context]
 * @property {string[]} [cart]
 * @property {number} [min_cart_value]
 * @property {string} [widget]
 * @property {string} [starts_at]
 * @property {string} [ends_at]
 */

/**
 * @typedef {object} Rule
 * @property {string} id
 * @property {When} [when]
 * @property {string[]} [pin]
 * @property {Boost[]} [boost]
 * @property {Filter} [bury]
 * @property {Filter} [hide]
 * @property {string} [redirect]
 */

/**
 * @typedef {object} Site
 * @property {string} id
 * @property {string} storefront_token
 * @property {string} language
 * @property {string} [model]
 * @property {string} [currency]
 * @property {Synonym[]} [synonyms]
 * @property {string[]} [blocked_suggestions]
 * @property {boolean} [match_kinds]
 * @property {KindCorrection[]} [kinds]
 * @property {Rule[]} [rules]
 * @property {FacetSetting[]} [facets]
 * @property {boolean} [merge_facet_case]
 * @property {boolean} [group_facet_colours]
 * @property {boolean} [order_facet_sizes]
 */

/** @typedef {{id: string, storefront_token: string, products: number, shown: number}} SiteSummary */
/** @typedef {{name: string, label: string, type: string}} Field */

/**
 * @typedef {object} ImportReport
 * @property {string} id
 * @property {"queued" | "reading" | "writing" | "done" | "failed"} status
 * @property {boolean} [dry_run]
 * @property {number} progress From 0 to 1.
 * @property {string} [format]
 * @property {string} [encoding]
 * @property {number} accepted
 * @property {number} hidden
 * @property {number} unchanged
 * @property {number} removed
 * @property {number} rejected_count
 * @property {Array<{line: number, reason: string, id?: string}>} [rejected]
 * @property {string[]} [warnings]
 * @property {string} [error]
 */

/** @typedef {{searches: number, no_results: number, clicked: number, prepared_hits: number}} Counts */
/** @typedef {{query: string, searches: number, no_results: number, click_through_rate: number}} QueryLine */

/**
 * @typedef {Counts & {days: Array<Counts & {date: string}>, top_queries?: QueryLine[],
 *   no_result_queries?: QueryLine[]}} Report
 */

/**
 * What a page is given.
 *
 * @typedef {object} PageContext
 * @property {import("./admin.js").Admin} admin
 * @property {Site} site
 * @property {URLSearchParams} params
 * @property {() => Promise<void>} reload Reads the site again and redraws the page.
 */

export {};

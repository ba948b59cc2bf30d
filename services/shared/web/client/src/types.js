/**
 * @typedef {object} ClientOptions
 * @property {string} token The site's storefront token, which is public.
 * @property {string} [baseUrl] Where Headstart is served. The page's own origin by default.
 * @property {Identity} [identity] Who is shopping. Events need a `sessionId`; one is made if absent.
 * @property {number} [debounceMs] How long typing must pause before `prepare` is sent.
 * @property {number} [timeoutMs] How long any request may take.
 * @property {boolean} [untracked] Keeps this client's searches and events out of the site's reports.
 * @property {typeof fetch} [fetch]
 */

/** @typedef {{sessionId?: string, deviceId?: string, customerId?: string}} Identity */

/**
 * @typedef {"eq" | "neq" | "in" | "notIn" | "gt" | "gte" | "lt" | "lte" | "between" | "notBetween"
 *   | "contains" | "doesNotContain" | "beginsWith" | "doesNotBeginWith" | "endsWith"
 *   | "doesNotEndWith" | "null" | "notNull"} Operator
 */

/** @typedef {{property: string, operator: Operator, values?: Array<string | number | boolean>}} Condition */

/** @typedef {{conditional?: "AND" | "OR", expressions: Array<Condition | FilterGroup>}} FilterGroup */

/**
 * The body of a search, in the storefront API's own spelling.
 *
 * @typedef {object} SearchOptions
 * @property {FilterGroup} [filter_group]
 * @property {{page?: number, limit?: number}} [pagination]
 * @property {string} [sort_order_code]
 * @property {string[]} [attributes] The product fields to return. All of them by default.
 * @property {string[]} [facets] The site's own facets by default.
 * @property {boolean} [retrieveFacetCount]
 * @property {Record<string, string>} [facetSearch] By property, typed text that narrows its values.
 * @property {boolean} [includeFacetRanges]
 * @property {boolean} [multiSelect] Counts each facet without its own filter.
 * @property {boolean} [forceHideOutOfStock]
 * @property {boolean} [asTyped] Leaves the query's spelling alone.
 * @property {boolean} [explain] Adds `_meta.explain`, and `_explain` to each product.
 * @property {string} [market]
 * @property {string} [priceList]
 * @property {Record<string, unknown>} [context]
 * @property {{textualWeight?: number, visualWeight?: number, multipleFactor?: number, minimumMatch?: number}} [tuning]
 */

/** @typedef {{src: string, alt?: string}} Media */

/**
 * @typedef {object} Variant
 * @property {string | number} id
 * @property {string} [title]
 * @property {string | null} [sku]
 * @property {string} price
 * @property {string | null} [compare_at_price]
 * @property {boolean} available
 * @property {Array<{name: string, value: string}>} selected_options
 * @property {Media | null} [featured_media]
 */

/** @typedef {{score: number, parts: Array<{name: string, value: number, factor: boolean}>}} Score */

/**
 * Everything but `id` can be left out with the `attributes` option.
 *
 * @typedef {object} Product
 * @property {string | number} id
 * @property {string} [title]
 * @property {string} [handle]
 * @property {string | null} [url]
 * @property {string | null} [body_html] As the merchant wrote it. It has not been sanitised.
 * @property {string | null} [vendor]
 * @property {string | null} [product_type]
 * @property {string[]} [tags]
 * @property {boolean} [available]
 * @property {{from: number, to: number} | null} [price_range]
 * @property {Media[]} [images]
 * @property {Media | null} [featured_media]
 * @property {Array<{code: string, name: string, values: Array<{value: string}>}>} [options_v2]
 * @property {{custom?: Record<string, unknown>}} [metafields]
 * @property {Variant} [first_or_matched_variant]
 * @property {Variant[]} [variants]
 * @property {Score} [_explain]
 */

/**
 * A condition that was read into a query.
 *
 * @typedef {object} QueryCondition
 * @property {string} type Such as `colour`, `size` or `price`.
 * @property {string} text The words that said it.
 * @property {string} without The query to search for in order to drop it. Empty if nothing is left.
 */

/**
 * How a query was read.
 *
 * @typedef {object} Reading
 * @property {string} [kind] The word that names the kind of thing wanted, if the site has that kind.
 * @property {QueryCondition[]} [conditions]
 * @property {Array<{text: string, role: string, alternatives?: string[]}>} [terms]
 * @property {string[]} [excluded]
 * @property {string[]} [phrases]
 * @property {string[]} [related]
 * @property {number | null} [min_price]
 * @property {number | null} [max_price]
 * @property {string | null} [model]
 */

/**
 * @typedef {object} ListingMeta
 * @property {string} [correctedQuery]
 * @property {QueryCondition[]} [conditions]
 * @property {{url: string}} [redirect]
 * @property {string} [currency]
 * @property {boolean} [imageSearch] Whether the site can be searched by photo.
 * @property {Record<string, string>} [facetLabels]
 * @property {{query?: Reading, rules?: string[]}} [explain]
 */

/**
 * @typedef {object} Listing
 * @property {Product[]} results
 * @property {number} totalResults
 * @property {number} page
 * @property {number} totalPages
 * @property {number} resultsPerPage
 * @property {string} attributionToken
 * @property {Record<string, Record<string, number>>} [facets]
 * @property {Record<string, string[]>} [facetOrder] The values of facets that go by size.
 * @property {Record<string, {min: number, max: number}>} [facetRanges]
 * @property {ListingMeta} [_meta]
 */

/**
 * @typedef {object} SearchReply
 * @property {Listing} listing
 * @property {boolean} prepared Whether the server used work that was prepared ahead.
 * @property {Record<string, number>} serverMs The server's own measurements, by stage.
 * @property {number} roundTripMs
 */

/**
 * A part of a photo, in pixels of the photo as it is shown.
 *
 * @typedef {{x: number, y: number, width: number, height: number}} Crop
 */

/**
 * An article or a page.
 *
 * @typedef {{content_id: string | number, content_type: string, title: string, handle?: string, summary_text?: string | null}} Content
 */

/** @typedef {{code: string, nickname: string}} SortOrder */

/**
 * @typedef {object} CompletionOptions
 * @property {number} [products] How many products to return, up to 20. None by default.
 * @property {number} [categories] How many categories to return, up to 20. None by default.
 * @property {string[]} [attributes] The product fields to return. All of them by default.
 */

/**
 * A category, with how many of the query's products are in it.
 *
 * @typedef {{id: string, name: string, full_name: string, count: number}} CategoryCount
 */

/**
 * The fields from `resultsQuery` on come only when products or categories are asked for.
 *
 * @typedef {object} Completions
 * @property {Array<{query_text: string, num_searches: number}>} matchedQueries
 * @property {string | null} originalQuery
 * @property {string | null} normalizedQuery
 * @property {string | null} [resultsQuery] The query that the products and categories are for.
 * @property {number} [totalResults]
 * @property {Product[]} [results]
 * @property {string | null} [currency]
 * @property {CategoryCount[]} [categories]
 */

/**
 * What a shopper did. The client adds the event's id, its time and the shopper's identity.
 *
 * @typedef {object} ShopperEvent
 * @property {"product_click" | "product_impression" | "product_hover" | "product_touch"
 *   | "product_view" | "add_to_cart" | "collection_view" | "search" | "autocomplete"
 *   | "block_view"} event_type
 * @property {string | number} [product_id]
 * @property {string | number} [variant_id]
 * @property {number} [position] Counted from 1.
 * @property {string} [attribution_token] From the listing that showed the product.
 * @property {string} [query]
 * @property {string} [collection_handle]
 * @property {string} [block_id]
 */

export {};

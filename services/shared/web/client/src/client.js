import { Beacon, randomUuid } from "./beacon.js";
import { Latest } from "./latest.js";
import { Preparer } from "./preparer.js";
import { segment, Transport } from "./transport.js";

/**
 * @import { ClientOptions, Content, Listing, SearchOptions, SearchReply, ShopperEvent, SortOrder }
 *   from "./types.js"
 * @import { CompletionOptions, Completions, Crop } from "./types.js"
 */

const DEFAULT_DEBOUNCE_MS = 100;

/**
 * One search box and its results. Methods that return a promise reject with a `HeadstartError`.
 */
export class HeadstartClient {
  #transport;
  #identity;
  #preparer;
  #beacon;
  #results = new Latest();
  #suggestions = new Latest();

  /** @param {ClientOptions} options */
  constructor(options) {
    this.#transport = new Transport(options);
    this.#identity = {
      ...options.identity,
      sessionId: options.identity?.sessionId ?? randomUuid(),
    };
    this.#preparer = new Preparer(this.#transport, options.debounceMs ?? DEFAULT_DEBOUNCE_MS);
    this.#beacon = new Beacon(this.#transport, this.#identity);
  }

  /** The given or generated session id. Pass it to the client of the visit's next page. */
  get sessionId() {
    return this.#identity.sessionId;
  }

  /**
   * Call this on every keystroke. Once typing pauses, the server starts on the query. Never fails.
   *
   * @param {string} query
   * @param {Pick<SearchOptions, "asTyped" | "tuning">} [options] Those of the search that will follow.
   */
  prepare(query, options = {}) {
    this.#preparer.schedule(query.trim(), options);
  }

  /**
   * Searches, with the work prepared for this very query if there is any. Never waits for prepare.
   *
   * @param {string} query
   * @param {SearchOptions} [options]
   * @returns {Promise<SearchReply | null>} null if a newer search or browse has started
   */
  async search(query, options = {}) {
    const text = query.trim();
    this.#preparer.cancel();
    const id = this.#preparer.idFor(text, options);
    const path = `/search/${segment(text)}/execute`;
    const reply = await this.#results.only(this.#list(path, { ...options, search_id: id }));
    if (reply && !reply.prepared) this.#preparer.renew(text, options, id);
    return reply;
  }

  /**
   * Sends a photo, which the server starts on at once. Gives the id to search by, good for an hour.
   *
   * @param {Blob} image
   * @param {Crop} [crop]
   */
  async uploadImage(image, crop) {
    const form = new FormData();
    form.set("image", image);
    for (const side of /** @type {const} */ (["x", "y", "width", "height"])) {
      if (crop) form.set(`crop_${side}`, `${crop[side]}`);
    }
    /** @type {{json: {imageId: string}}} */
    const reply = await this.#transport.send("/images/upload", form);
    return reply.json.imageId;
  }

  /**
   * Lists the products that look like an uploaded photo.
   *
   * @param {string} imageId
   * @param {SearchOptions} [options]
   * @returns {Promise<SearchReply | null>} null if a newer search or browse has started
   */
  searchByImage(imageId, options = {}) {
    return this.#results.only(this.#list("/search/image", { ...options, image_id: imageId }));
  }

  /**
   * Lists a collection. The handle `all` holds every product.
   *
   * @param {string} handle
   * @param {SearchOptions} [options]
   * @returns {Promise<SearchReply | null>} null if a newer search or browse has started
   */
  browse(handle, options = {}) {
    return this.#results.only(this.#list(`/browse/${segment(handle)}`, options));
  }

  /**
   * Queries that complete `prefix`, or without one the trending queries.
   *
   * @param {string} prefix
   * @returns {Promise<string[] | null>} null if newer suggestions have been asked for
   */
  async suggest(prefix) {
    const reply = await this.complete(prefix);
    return reply && reply.matchedQueries.map((match) => match.query_text);
  }

  /**
   * The same queries, with as many products and categories of the likeliest one as are asked for.
   *
   * @param {string} prefix
   * @param {CompletionOptions} [options]
   * @returns {Promise<Completions | null>} null if newer suggestions have been asked for
   */
  async complete(prefix, { products, categories, attributes } = {}) {
    const query = new URLSearchParams({ query: prefix.slice(0, 255) });
    if (products !== undefined) query.set("products", `${products}`);
    if (categories !== undefined) query.set("categories", `${categories}`);
    if (attributes) query.set("attributes", attributes.join(","));
    /** @type {{json: Completions} | null} */
    const reply = await this.#suggestions.only(this.#transport.send(`/search/complete?${query}`));
    return reply && reply.json;
  }

  /**
   * One product with all its fields, if the site shows it.
   *
   * @param {string | number} id
   */
  async product(id) {
    const filter_group = { expressions: [{ property: "id", operator: "eq", values: [`${id}`] }] };
    const { listing } = await this.#list("/browse/all", { filter_group });
    return listing.results.at(0);
  }

  /**
   * @param {string | number} productId
   * @param {SearchOptions} [options]
   */
  async similar(productId, options = {}) {
    return (await this.#list(`/search/product/${segment(productId)}`, options)).listing;
  }

  /**
   * The number of a collection's products that have each value of `field`.
   *
   * @param {string} handle
   * @param {string} field
   */
  async facet(handle, field) {
    const body = { facets: [field], retrieveFacetCount: true };
    /** @type {{json: Pick<Listing, "facets">}} */
    const reply = await this.#transport.send(`/${segment(handle)}/facets`, body);
    return reply.json.facets?.[field] ?? {};
  }

  /**
   * Searches articles and pages.
   *
   * @param {string} query
   * @param {Pick<SearchOptions, "pagination">} [options]
   */
  async content(query, options = {}) {
    const path = `/search/content/${segment(query.trim())}/execute`;
    /** @type {{json: {results: Content[]}}} */
    const reply = await this.#transport.send(path, options);
    return reply.json.results;
  }

  async sortOrders() {
    /** @type {{json: {sortOrders: SortOrder[]}}} */
    const reply = await this.#transport.send("/sort-orders");
    return reply.json.sortOrders;
  }

  /**
   * Queues an event. It is sent within a second, or when the page is hidden.
   *
   * @param {ShopperEvent} event
   */
  track(event) {
    this.#beacon.add(event);
  }

  /** Sends the queued events now. Never fails. */
  flush() {
    return this.#beacon.flush();
  }

  /**
   * @param {string} path
   * @param {object} body
   * @returns {Promise<SearchReply>}
   */
  async #list(path, body) {
    const started = performance.now();
    /** @type {{json: Listing, headers: Headers}} */
    const reply = await this.#transport.send(path, { ...body, identity: this.#identity });
    const timings = (reply.headers.get("Server-Timing") ?? "").matchAll(/(\w+);dur=([\d.]+)/g);
    return {
      listing: reply.json,
      prepared: reply.headers.get("X-Headstart-Prepared") === "hit",
      serverMs: Object.fromEntries(Array.from(timings, ([, stage, ms]) => [stage, Number(ms)])),
      roundTripMs: performance.now() - started,
    };
  }
}

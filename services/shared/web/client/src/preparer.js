import { segment } from "./transport.js";

/** @import { Transport } from "./transport.js" */
/** @import { SearchOptions } from "./types.js" */

/** @typedef {Pick<SearchOptions, "asTyped" | "tuning">} PrepareOptions */

/** The server keeps prepared work for five minutes. */
const ID_LIFETIME_MS = 270_000;
const MAX_IDS = 50;

/** Prepares queries ahead of time, and remembers which id belongs to which query. */
export class Preparer {
  #transport;
  #debounceMs;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;
  /**
   * Oldest first. An entry has no id while its request is under way.
   *
   * @type {Map<string, {id?: string, expiresAt: number}>}
   */
  #entries = new Map();

  /**
   * @param {Transport} transport
   * @param {number} debounceMs
   */
  constructor(transport, debounceMs) {
    this.#transport = transport;
    this.#debounceMs = debounceMs;
  }

  /**
   * Prepares `query` unless another is scheduled first.
   *
   * @param {string} query
   * @param {PrepareOptions} options
   */
  schedule(query, options) {
    this.cancel();
    if (query) this.#timer = setTimeout(() => this.#prepare(query, options), this.#debounceMs);
  }

  cancel() {
    clearTimeout(this.#timer);
  }

  /**
   * @param {string} query
   * @param {PrepareOptions} options
   */
  idFor(query, options) {
    return this.#live(keyOf(query, options))?.id;
  }

  /**
   * Replaces the id that a search missed with, so that its next page or filter can hit.
   *
   * @param {string} query
   * @param {PrepareOptions} options
   * @param {string | undefined} missedId
   */
  renew(query, options, missedId) {
    if (missedId && missedId === this.idFor(query, options)) {
      this.#entries.delete(keyOf(query, options));
    }
    void this.#prepare(query, options);
  }

  /**
   * @param {string} query
   * @param {PrepareOptions} options
   */
  async #prepare(query, options) {
    const key = keyOf(query, options);
    if (this.#live(key)) return;
    /** @type {{id?: string, expiresAt: number}} */
    const entry = { expiresAt: Date.now() + ID_LIFETIME_MS };
    this.#entries.delete(key);
    this.#entries.set(key, entry);
    for (const old of [...this.#entries.keys()].slice(0, -MAX_IDS)) this.#entries.delete(old);
    try {
      /** @type {{json: {search_id: string}}} */
      const reply = await this.#transport.send(`/search/${segment(query)}/prepare`, {
        asTyped: options.asTyped,
        tuning: options.tuning,
      });
      entry.id = reply.json.search_id;
    } catch {
      // Prepare only ever saves time: without an id, the search does the same work itself.
      entry.expiresAt = 0;
    }
  }

  /** @param {string} key */
  #live(key) {
    const entry = this.#entries.get(key);
    return entry && entry.expiresAt > Date.now() ? entry : undefined;
  }
}

/**
 * @param {string} query
 * @param {PrepareOptions} options
 */
function keyOf(query, options) {
  const usesPictures = (options.tuning?.visualWeight ?? 0) > 0;
  return `${options.asTyped ?? false}:${usesPictures}:${query}`;
}

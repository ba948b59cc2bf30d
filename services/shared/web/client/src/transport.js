/** @import { ClientOptions } from "./types.js" */

const PREFIX = "/api/storefront/v1";
const DEFAULT_TIMEOUT_MS = 10_000;

/** A request that was refused, or that got no answer. */
export class HeadstartError extends Error {
  /**
   * @param {string} message
   * @param {number} status The HTTP status, or 0 when there was no answer.
   * @param {ErrorOptions} [options]
   */
  constructor(message, status, options) {
    super(message, options);
    this.name = "HeadstartError";
    this.status = status;
  }
}

/** Sends JSON and forms to one site's storefront API. */
export class Transport {
  #options;

  /** @param {ClientOptions} options */
  constructor(options) {
    this.#options = options;
  }

  /**
   * Posts `body`, or without one makes a GET.
   *
   * @template T
   * @param {string} path
   * @param {object} [body]
   * @param {{keepalive?: boolean}} [init]
   * @returns {Promise<{json: T, headers: Headers}>}
   * @throws {HeadstartError}
   */
  async send(path, body, init) {
    const { baseUrl = "", token, untracked, timeoutMs = DEFAULT_TIMEOUT_MS } = this.#options;
    const send = this.#options.fetch ?? fetch;
    const isForm = body instanceof FormData;
    try {
      const response = await send(baseUrl.replace(/\/$/, "") + PREFIX + path, {
        ...init,
        method: body ? "POST" : "GET",
        body: isForm ? body : body && JSON.stringify(body),
        headers: {
          "X-Storefront-Access-Token": token,
          ...(body && !isForm && { "Content-Type": "application/json" }),
          ...(untracked && { "X-Headstart-Untracked": "true" }),
        },
        signal: AbortSignal.timeout(timeoutMs),
      });
      if (!response.ok) throw await refusal(response);
      return { json: await response.json(), headers: response.headers };
    } catch (cause) {
      if (cause instanceof HeadstartError) throw cause;
      throw new HeadstartError("Headstart did not answer.", 0, { cause });
    }
  }
}

/**
 * Writes `text` as one path segment.
 *
 * @param {string | number} text
 */
export function segment(text) {
  const wellFormed = String(text).replace(/\p{Surrogate}/gu, "\uFFFD");
  // URL parsers remove the segments "." and "..", escaped or not. A space keeps them.
  return encodeURIComponent(/^\.\.?$/.test(wellFormed) ? `${wellFormed} ` : wellFormed);
}

/** @param {Response} response */
async function refusal(response) {
  /** @type {{message?: string, errors?: Record<string, string[]>} | null} */
  const body = await response.json().catch(() => null);
  const fields = Object.entries(body?.errors ?? {}).map(([field, why]) => `${field}: ${why}`);
  const message = body?.message ?? `Headstart answered ${response.status}.`;
  return new HeadstartError([message, ...fields].join(" "), response.status);
}

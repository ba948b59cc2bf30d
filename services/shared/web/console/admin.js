/** @import { Field, ImportReport, Report, Site, SiteSummary } from "./types.js" */

const API = "/admin/v1";
const TIMEOUT_MS = 60_000;

/** A request that the admin API refused, or that got no answer. */
export class AdminError extends Error {
  /**
   * @param {number} status 0 when there was no answer
   * @param {{error?: string} | null} [body]
   */
  constructor(status, body) {
    super(
      body?.error ?? (status ? `The server answered ${status}.` : "The server did not answer."),
    );
    this.status = status;
  }
}

/** The admin API. Every method rejects with an `AdminError`. */
export class Admin {
  #authorization;

  /** @param {string} token */
  constructor(token) {
    this.#authorization = `Bearer ${token}`;
  }

  /** @returns {Promise<SiteSummary[]>} */
  async sites() {
    return (await this.#get("/sites")).sites ?? [];
  }

  /** @returns {Promise<Array<{name: string}>>} the installed models */
  async models() {
    return (await this.#get("/models")).models;
  }

  /**
   * Fails with the status 412, and changes nothing, if the site exists.
   *
   * @param {string} id
   * @param {Partial<Site>} settings
   */
  async createSite(id, settings) {
    await this.#send("PUT", pathOf(id), settings, { "If-None-Match": "*" });
  }

  /**
   * @param {string} id
   * @returns {Promise<Site>}
   */
  site(id) {
    return this.#get(pathOf(id));
  }

  /**
   * Changes the settings as they are now, not as a page last saw them, so that a colleague's work is kept.
   * A change that replaces what the page showed must first pass it to `checkUnchanged`.
   *
   * @param {string} id
   * @param {(site: Site) => Partial<Site>} change gives the settings to replace
   */
  async update(id, change) {
    const current = await this.#send("GET", pathOf(id));
    const unchanged = { "If-Match": current.headers.get("ETag") ?? "*" };
    await this.#send("PATCH", pathOf(id), change(await current.json()), unchanged);
  }

  /**
   * @param {string} id
   * @returns {Promise<Field[]>}
   */
  async fields(id) {
    return (await this.#get(pathOf(id, "fields"))).fields ?? [];
  }

  /**
   * @param {string} id
   * @param {string} productId
   * @returns {Promise<{title: string}>}
   */
  product(id, productId) {
    return this.#get(pathOf(id, "products", productId));
  }

  /**
   * @param {string} id
   * @param {number} days
   * @returns {Promise<Report>}
   */
  report(id, days) {
    return this.#get(`${pathOf(id, "reports")}?days=${days}`);
  }

  /**
   * @param {string} id
   * @returns {Promise<ImportReport[]>} newest first
   */
  async imports(id) {
    return (await this.#get(pathOf(id, "imports"))).imports ?? [];
  }

  /**
   * @param {string} id
   * @param {string} importId
   * @returns {Promise<ImportReport>}
   */
  importReport(id, importId) {
    return this.#get(pathOf(id, "imports", importId));
  }

  /**
   * Uploads a feed. This uses XMLHttpRequest, because fetch does not tell how much has been sent.
   *
   * @param {string} id
   * @param {File} file
   * @param {URLSearchParams} options
   * @param {(share: number) => void} onProgress
   * @returns {Promise<ImportReport>}
   */
  startImport(id, file, options, onProgress) {
    return new Promise((resolve, reject) => {
      const request = new XMLHttpRequest();
      request.open("POST", `${API}${pathOf(id, "imports")}?${options}`);
      request.setRequestHeader("Authorization", this.#authorization);
      request.responseType = "json";
      request.upload.onprogress = (event) => onProgress(event.loaded / (event.total || 1));
      request.onloadend = () => {
        if (request.status === 202) resolve(request.response);
        else reject(new AdminError(request.status, request.response));
      };
      request.send(file);
    });
  }

  /** @param {string} path */
  async #get(path) {
    return (await this.#send("GET", path)).json();
  }

  /**
   * @param {string} method
   * @param {string} path
   * @param {object} [body]
   * @param {Record<string, string>} [headers]
   */
  async #send(method, path, body, headers) {
    const response = await fetch(API + path, {
      method,
      body: body && JSON.stringify(body),
      headers: { ...headers, Authorization: this.#authorization },
      cache: "no-store",
      signal: AbortSignal.timeout(TIMEOUT_MS),
    }).catch(() => Promise.reject(new AdminError(0)));
    if (!response.ok)
      throw new AdminError(response.status, await response.json().catch(() => null));
    return response;
  }
}

/** @param {string[]} segments */
function pathOf(...segments) {
  return ["sites", ...segments].map((segment) => `/${encodeURIComponent(segment)}`).join("");
}

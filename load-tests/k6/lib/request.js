import { check } from "k6";
import http from "k6/http";
import { Rate } from "k6/metrics";
import { BASE_URL, TOKEN } from "./settings.js";

const refused = new Rate("refused");

/**
 * @template T
 * @typedef {object} Request
 * @property {string} name Groups the request's metrics, whatever its URL.
 * @property {string} path
 * @property {object} [body] Makes it a POST.
 * @property {number} [status] The status of success, if not 200.
 * @property {(json: T) => boolean} valid Whether the body is what this route promises.
 */

/**
 * Sends a request that stays out of the shop's statistics, and checks the answer. A server that
 * sheds load with Retry-After passes the checks, and is counted in the metric `refused`.
 *
 * @template T
 * @param {Request<T>} request
 * @returns {Promise<{json: T, hit: boolean} | undefined>} undefined unless it succeeded
 */
export async function send({ name, path, body, status = 200, valid }) {
  const response = await http.asyncRequest(
    body ? "POST" : "GET",
    BASE_URL + path,
    body ? JSON.stringify(body) : null,
    {
      headers: {
        "Content-Type": "application/json",
        "X-Storefront-Access-Token": TOKEN,
        "X-Headstart-Untracked": "true",
      },
      tags: { name },
      timeout: "10s",
    },
  );
  const shed = [429, 503].includes(response.status) && "Retry-After" in response.headers;
  refused.add(shed);
  if (shed) return undefined;
  const json = response.status === status ? validBody(response.body, valid) : undefined;
  check(response, {
    [`${name} answers ${status}`]: () => response.status === status,
    [`${name} has a valid body`]: () => json !== undefined,
  });
  return json === undefined
    ? undefined
    : { json, hit: response.headers["X-Headstart-Prepared"] === "hit" };
}

/**
 * @template T
 * @param {unknown} text
 * @param {(json: T) => boolean} valid
 * @returns {T | undefined}
 */
function validBody(text, valid) {
  try {
    const json = JSON.parse(String(text));
    return valid(json) ? json : undefined;
  } catch {
    return undefined;
  }
}

/**
 * k6 has no URLSearchParams.
 *
 * @param {Record<string, string | number>} params
 */
export function queryString(params) {
  return Object.entries(params)
    .map(([name, value]) => `${name}=${encodeURIComponent(value)}`)
    .join("&");
}

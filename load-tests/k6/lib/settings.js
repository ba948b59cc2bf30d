// Everything that a run takes from the environment. The defaults fit `./headstart up`.

export const BASE_URL = (__ENV.HEADSTART_URL || "http://localhost:8080").replace(/\/$/, "");
export const TOKEN = __ENV.HEADSTART_TOKEN || "demo";
export const SITE = __ENV.HEADSTART_SITE || "demo";
export const MARKET = __ENV.HEADSTART_MARKET || "DEMO";
export const QUERY_FILE = __ENV.HEADSTART_QUERIES;

/** The latency that 95% of searches must stay under, in milliseconds. */
export const P95_MS = numberFrom("P95_MS", 100);
export const MIN_HIT_RATE = numberFrom("MIN_HIT_RATE", 0.95);

/**
 * @param {string} name of an environment variable
 * @param {number} fallback
 */
export function numberFrom(name, fallback) {
  const number = Number(__ENV[name] || fallback);
  if (!(number > 0 && Number.isFinite(number))) throw new Error(`${name} must be a number above 0`);
  return number;
}

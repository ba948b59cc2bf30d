// Searches that were never prepared: the cost of a miss, and of running without Redis or workers.

import { HEALTHY, steady } from "./lib/options.js";
import { randomQuery } from "./lib/queries.js";
import { execute } from "./lib/storefront.js";

/** @type {import("k6/options").Options} */
export const options = {
  scenarios: { cold: steady({ rate: 50, duration: "2m", seconds: 0.1 }) },
  // A hit would mean that this run measured something else.
  thresholds: { ...HEALTHY, prepared_hits: ["rate<0.01"] },
};

export default async function () {
  await execute(randomQuery());
}

// Shoppers who type, prepare, search, page and filter.

import { shop } from "./lib/journeys.js";
import { SHOPPERS_ARE_SERVED, steady } from "./lib/options.js";

/** @type {import("k6/options").Options} */
export const options = {
  scenarios: { shoppers: steady({ rate: 10, duration: "2m", seconds: 3 }) },
  thresholds: SHOPPERS_ARE_SERVED,
};

export default shop;

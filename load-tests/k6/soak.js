// Shoppers for hours, to show leaks and slow decay. A broken deployment ends the run early.

import { shop } from "./lib/journeys.js";
import { SHOPPERS_ARE_SERVED, steady } from "./lib/options.js";

/** @type {import("k6/options").Options} */
export const options = {
  scenarios: { soak: steady({ rate: 5, duration: "4h", seconds: 3 }) },
  thresholds: {
    ...SHOPPERS_ARE_SERVED,
    http_req_failed: [
      ...SHOPPERS_ARE_SERVED.http_req_failed,
      { threshold: "rate<0.05", abortOnFail: true, delayAbortEval: "1m" },
    ],
  },
};

export default shop;

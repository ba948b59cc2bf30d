// A calm minute, a rush, and a calm minute. In the rush the server may refuse searches, as long as
// it does so quickly and properly. Afterwards it must be as good as before.

import { preparedSearch } from "./lib/journeys.js";
import { CORRECT, FAST, HITS, steady } from "./lib/options.js";
import { numberFrom } from "./lib/settings.js";

const SECONDS_AN_ITERATION = 0.5;
const LONGEST_IN_RUSH_SECONDS = 3;
const calm = {
  ...steady({ rate: 20, duration: "1m", seconds: SECONDS_AN_ITERATION }),
  duration: "1m",
};
const peak = Math.ceil(calm.rate * numberFrom("SPIKE_FACTOR", 10));

/** @type {import("k6/options").Options} */
export const options = {
  scenarios: {
    before: calm,
    rush: {
      executor: "ramping-arrival-rate",
      startTime: "1m",
      startRate: calm.rate,
      timeUnit: "1s",
      stages: [
        { target: peak, duration: "5s" },
        { target: peak, duration: "40s" },
        { target: calm.rate, duration: "5s" },
      ],
      // k6 drops iterations while it makes more users, so all that a slow rush needs are made first.
      preAllocatedVUs: Math.ceil(peak * (SECONDS_AN_ITERATION + LONGEST_IN_RUSH_SECONDS)),
    },
    after: { ...calm, startTime: "2m" },
  },
  thresholds: {
    ...CORRECT,
    "http_req_duration{scenario:before}": FAST,
    "http_req_duration{scenario:rush}": [`p(99)<${LONGEST_IN_RUSH_SECONDS * 1000}`],
    "http_req_duration{scenario:after}": FAST,
    "refused{scenario:after}": ["rate<0.001"],
    "prepared_hits{scenario:after}": HITS,
  },
};

export default async function () {
  await preparedSearch();
}

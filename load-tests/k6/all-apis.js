// The same queries through all five APIs, each at the full rate.

import { preparedSearch } from "./lib/journeys.js";
import { FAST, HEALTHY, HITS, steady } from "./lib/options.js";
import { bloomreach, elevate, frosmo, govuk } from "./lib/other-apis.js";
import { randomQuery } from "./lib/queries.js";

const OTHER_APIS = [frosmo, bloomreach, govuk, elevate];

/** @type {import("k6/options").Options} */
export const options = {
  scenarios: { mix: steady({ rate: 10, duration: "2m", seconds: 0.8 }) },
  thresholds: {
    ...HEALTHY,
    "http_req_duration{name:frosmo}": FAST,
    "http_req_duration{name:bloomreach}": FAST,
    "http_req_duration{name:govuk}": FAST,
    "http_req_duration{name:elevate}": FAST,
    prepared_hits: HITS,
  },
};

export default async function () {
  const query = randomQuery();
  await preparedSearch(query);
  for (const search of OTHER_APIS) await search(query);
}

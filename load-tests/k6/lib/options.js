import { MIN_HIT_RATE, numberFrom, P95_MS } from "./settings.js";

/**
 * Starts iterations at a fixed rate however slow the answers are, so that stalls are not hidden.
 * `RATE` and `DURATION` in the environment replace the defaults.
 *
 * @param {{rate: number, duration: string, seconds: number}} defaults `seconds` is about how long one iteration takes
 * @returns {import("k6/options").ConstantArrivalRateScenario}
 */
export function steady({ rate, duration, seconds }) {
  const perSecond = Math.ceil(numberFrom("RATE", rate));
  return {
    executor: "constant-arrival-rate",
    rate: perSecond,
    timeUnit: "1s",
    duration: __ENV.DURATION || duration,
    ...virtualUsers(perSecond * seconds),
  };
}

/** @param {number} busy how many iterations are expected to be under way at once */
function virtualUsers(busy) {
  return { preAllocatedVUs: Math.ceil(busy * 1.5) + 5, maxVUs: Math.ceil(busy * 4) + 20 };
}

export const FAST = [`p(95)<${P95_MS}`, `p(99)<${P95_MS * 3}`];
export const HITS = [`rate>=${MIN_HIT_RATE}`];

/** Answers are right, and k6 kept up the rate that was asked for. */
export const CORRECT = { checks: ["rate>0.999"], dropped_iterations: ["count==0"] };

/** What every run but a spike must hold. */
export const HEALTHY = {
  ...CORRECT,
  http_req_failed: ["rate<0.001"],
  refused: ["rate<0.001"],
  "http_req_duration{name:execute}": FAST,
};

export const SHOPPERS_ARE_SERVED = {
  ...HEALTHY,
  "http_req_duration{name:complete}": FAST,
  "http_req_duration{name:prepare}": FAST,
  prepared_hits: HITS,
};

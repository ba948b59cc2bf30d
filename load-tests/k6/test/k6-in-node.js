// The parts of k6's modules that the scripts use, on Node's fetch. Samples are kept for the test.

/** @type {Array<{metric: string, value: number, tags: Record<string, string>}>} */
export const samples = [];
export const current = { scenario: "" };

function record(metric, value, tags) {
  samples.push({ metric, value: Number(value), tags: { ...current, ...tags } });
}

export function check(value, tests) {
  const passes = Object.entries(tests).map(([name, passes]) => {
    const passed = passes(value);
    record("checks", passed, { check: name });
    return passed;
  });
  return passes.every(Boolean);
}

/** Blocks as k6 does, for a tenth of the time. */
export function sleep(seconds) {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, seconds * 100);
}

export class Rate {
  constructor(name) {
    this.name = name;
  }

  add(value) {
    record(this.name, value);
  }
}

export function SharedArray(_name, make) {
  return make();
}

/** k6 gives header names in Go's canonical form. */
function canonical(name) {
  return name.replace(/(^|-)[a-z]/g, (letters) => letters.toUpperCase());
}

export default {
  async asyncRequest(method, url, body, { headers, tags }) {
    const started = performance.now();
    const response = await fetch(url, { method, body, headers, redirect: "error" });
    record("http_req_duration", performance.now() - started, tags);
    record("http_req_failed", !response.ok, tags);
    return {
      status: response.status,
      headers: Object.fromEntries(
        [...response.headers].map(([name, value]) => [canonical(name), value]),
      ),
      body: await response.text(),
    };
  },
};

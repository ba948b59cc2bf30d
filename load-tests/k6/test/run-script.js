// Runs a k6 script's iteration a few times in each scenario, and prints its options and samples.

import { readFileSync } from "node:fs";
import { register } from "node:module";
import { current, samples } from "./k6-in-node.js";

const [name, iterations] = process.argv.slice(2);
register("./resolve-k6.js", import.meta.url);
globalThis.__ENV = process.env;
globalThis.open = (path) => readFileSync(path, "utf8");
// Walks through the queries in a fixed order, in steps of the golden ratio.
let draws = 0;
Math.random = () => (draws++ * 0.618034) % 1;

const script = await import(`../${name}.js`);
for (current.scenario of Object.keys(script.options.scenarios)) {
  for (let n = 0; n < Number(iterations); n++) await script.default();
}
console.log(JSON.stringify({ options: script.options, samples }));

// Measures what autocomplete saves the search that follows it, through the Elevate API.
//
//   node load-tests/prepare-ahead.js http://localhost:8080 MARKET QUERIES.txt
//
// It types each query, one a line, letter by letter. Whenever autocomplete has a new likeliest
// phrase, it searches for that phrase twice: as it is, which finds the prepared query, and with a
// trailing space, which means the same but was never prepared.
import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";

const PAUSE_MS = 50;
const WARM_UP_ROUNDS = 40;

const [server, market, file] = process.argv.slice(2);
if (!file) {
  console.error("Usage: node prepare-ahead.js URL MARKET QUERIES.txt");
  process.exit(2);
}
const queries = readFileSync(file, "utf8")
  .split("\n")
  .filter((line) => line.trim());

/**
 * @param {string} route
 * @param {string} q
 */
async function call(route, q) {
  const parameters = new URLSearchParams({
    q,
    market,
    limit: "24",
    touchpoint: "desktop",
    customerKey: "c",
    sessionKey: "s",
    notify: "false",
  });
  const started = performance.now();
  const reply = await fetch(`${server}/api/storefront/v3/queries/${route}?${parameters}`);
  const body = await reply.text();
  const ms = performance.now() - started;
  if (!reply.ok) throw new Error(`${route} answered ${reply.status}: ${body}`);
  return { ms, body, prepared: /\bsaved;/.test(reply.headers.get("Server-Timing") ?? "") };
}

/** @param {string} typed */
async function likeliestPhrase(typed) {
  /** @type {{phraseSuggestions: {q: string}[]}} */
  const { phraseSuggestions } = JSON.parse((await call("autocomplete", typed)).body);
  const phrases = phraseSuggestions.map((phrase) => phrase.q);
  return phrases.includes(typed.trim().toLowerCase()) ? typed.trim() : phrases.at(0);
}

/** @param {number[]} values */
function summary(values) {
  const sorted = values.toSorted((a, b) => a - b);
  const at = (/** @type {number} */ share) => sorted[Math.floor(share * sorted.length)].toFixed(2);
  return `p50 ${at(0.5)} ms, p90 ${at(0.9)} ms`;
}

for (let i = 0; i < WARM_UP_ROUNDS * queries.length; i++) {
  const query = queries[i % queries.length];
  await call(i % 5 === 0 ? "autocomplete" : "search-page", query);
}

/** @type {number[]} */ const ahead = [];
/** @type {number[]} */ const inline = [];
const phrases = new Set();
let keystrokes = 0;
let ready = 0;
for (const query of queries) {
  for (let length = 2; length <= query.length; length++) {
    keystrokes++;
    const phrase = await likeliestPhrase(query.slice(0, length));
    if (phrase === undefined || phrases.has(phrase)) continue;
    phrases.add(phrase);
    // Each search follows a pause, and the two take turns to go first.
    for (const asSuggested of phrases.size % 2 === 0 ? [true, false] : [false, true]) {
      await sleep(PAUSE_MS);
      const { ms, prepared } = await call("search-page", asSuggested ? phrase : `${phrase} `);
      if (!asSuggested && prepared) throw new Error(`The control for "${phrase}" was prepared`);
      (asSuggested ? ahead : inline).push(ms);
      ready += Number(prepared);
    }
  }
}
console.log(`${keystrokes} keystrokes gave ${phrases.size} phrases, of which ${ready} were ready`);
console.log(`prepared ahead: ${summary(ahead)}`);
console.log(`not prepared:   ${summary(inline)}`);

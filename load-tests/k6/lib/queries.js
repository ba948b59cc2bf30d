import { SharedArray } from "k6/data";
import { QUERY_FILE } from "./settings.js";

/** Words, typos, synonyms, intents, a SKU, and nonsense that finds nothing. */
const DEMO_QUERIES = [
  "rain jacket",
  "waterprof jacket",
  "down jacket",
  "merino sweater",
  "red running shoes",
  "hiking boots",
  "trainers",
  "rucksack",
  "laptop backpack",
  "2 person tent",
  "sleeping bag",
  "water bottle 750ml",
  "couch",
  "velvet armchair",
  "oak table",
  "something to light a room",
  "wool blanket",
  "gift ideas",
  "coffee maker",
  "cast iron",
  "kettel",
  "headphones under 100",
  "speaker without wifi",
  "usb c cable",
  "skarvik",
  "SKA-1001-YEL-S",
  "zxqvw",
];

const queries = new SharedArray("queries", () => {
  if (!QUERY_FILE) return DEMO_QUERIES;
  const lines = open(QUERY_FILE)
    .split("\n")
    .map((line) => line.trim())
    .filter(Boolean);
  if (lines.length === 0) throw new Error(`${QUERY_FILE} has no queries`);
  return lines;
});

export function randomQuery() {
  return queries[Math.floor(Math.random() * queries.length)];
}

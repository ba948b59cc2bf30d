import { check, sleep } from "k6";
import { randomQuery } from "./queries.js";
import { complete, execute, prepare } from "./storefront.js";

/** From the last keystroke to Enter. This is the time that prepare has. */
const REACH_FOR_ENTER_SECONDS = 0.3;
const TYPING_PAUSE_SECONDS = 0.3;
const READING_SECONDS = 1;

/** Prepares a query, and searches for it a moment later. */
export async function preparedSearch(query = randomQuery()) {
  const searchId = await prepare(query);
  sleep(REACH_FOR_ENTER_SECONDS);
  return { searchId, listing: await execute(query, { searchId }) };
}

/** Types with a pause half way, searches, turns the page if there is another, and picks a brand. */
export async function shop() {
  const query = randomQuery();
  const letters = Array.from(query);
  const half = letters.slice(0, Math.ceil(letters.length / 2)).join("");
  await Promise.all([complete(half), prepare(half)]);
  sleep(TYPING_PAUSE_SECONDS);

  const { searchId, listing } = await preparedSearch(query);
  if (!listing) return;

  if (listing.totalPages > 1) {
    sleep(READING_SECONDS);
    const next = await execute(query, { searchId, page: 2 });
    const seen = new Set(listing.results.map(({ id }) => id));
    if (next)
      check(next, {
        "page 2 repeats nothing": ({ results }) => !results.some(({ id }) => seen.has(id)),
      });
  }

  const [choice] = Object.entries(listing.facets?.vendor ?? {});
  if (choice) {
    const [brand, count] = choice;
    sleep(READING_SECONDS);
    const filtered = await execute(query, { searchId, brand });
    if (filtered)
      check(filtered, {
        "a facet's count is its total": ({ totalResults }) => totalResults === count,
      });
  }
}

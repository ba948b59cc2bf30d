import { HeadstartError } from "../client/src/index.js";
import { h, messageOf } from "../common/dom.js";
import { safeUrl } from "../common/safe-url.js";
import { DEMO_TOKEN, NEW_SEARCH, NO_FILTERS, urlOf } from "./state.js";

/** @import { Content, HeadstartClient, Listing } from "../client/src/index.js" */
/** @import { Child } from "../common/dom.js" */
/** @import { Router } from "./router.js" */

/** Each shows something else that search understands, on the demo catalogue. */
const EXAMPLES = [
  "waterprof jacket",
  "couch",
  "red running shoes",
  "headphones under 100",
  "something to light a room",
];

/**
 * Queries to try. Pointing at one prepares it, as typing it would.
 *
 * @param {Router} router
 * @param {HeadstartClient} client
 */
export function examplesView(router, client) {
  const links = EXAMPLES.map((query) => {
    const prepare = () => client.prepare(query);
    return router.link(
      { query },
      { class: "button small", onpointerenter: prepare, onfocus: prepare },
      query,
    );
  });
  return h("p", { class: "row examples" }, h("span", { class: "muted" }, "Try"), links);
}

/**
 * Says that the spelling was corrected, and offers the query as typed.
 *
 * @param {Listing} listing
 * @param {Router} router
 */
export function correctionView(listing, router) {
  const corrected = listing._meta?.correctedQuery;
  if (!corrected) return null;
  const asTyped = router.link({ asTyped: true }, {}, router.state.query);
  return h(
    "p",
    {},
    "Showing results for ",
    h("b", {}, corrected),
    ". Search instead for ",
    asTyped,
  );
}

/**
 * Articles and pages that match, each unfolding to its summary.
 *
 * @param {Content[]} documents
 */
export function contentView(documents) {
  const items = documents.map(({ title, summary_text }) =>
    h("details", {}, h("summary", {}, title), h("p", { class: "muted" }, summary_text)),
  );
  return items.length > 0 && [h("h2", {}, "Guides and help"), ...items];
}

/**
 * Says why there are no products, and what to do next.
 *
 * @param {Listing} listing
 * @param {Router} router
 * @param {string[]} departments
 */
export function emptyView(listing, router, departments) {
  const { state } = router;
  const button = { class: "button primary" };
  const redirect = safeUrl(listing._meta?.redirect?.url, location.origin);
  if (redirect) {
    return notice(
      "There is a page for that",
      redirect,
      h("a", { ...button, href: redirect }, "Go there"),
    );
  }
  if (listing.totalResults > 0) {
    return notice(
      "That is past the last page",
      "",
      router.link({ page: 1 }, button, "Go to page 1"),
    );
  }
  if (urlOf(state) !== urlOf({ ...state, ...NO_FILTERS })) {
    const clear = router.link(NO_FILTERS, button, "Clear all filters");
    return notice("Nothing matches these filters", "Remove one, or start again.", clear);
  }
  if (!state.query && !state.photo) {
    return notice(
      "This shop has no products yet",
      "Import a feed in the console, or with ./headstart import.",
    );
  }
  return notice(
    state.query ? `No products match “${state.query}”` : "Nothing here looks like your photo",
    state.query
      ? "Check the spelling, use a more general word, or look through the shop."
      : "Try a closer photo of one thing, or look through the shop.",
    state.asTyped && router.link({ asTyped: false }, button, "Correct the spelling"),
    departments.map((category) =>
      router.link({ ...NEW_SEARCH, category }, { class: "button" }, category),
    ),
    router.link(NEW_SEARCH, { class: "button" }, "All products"),
  );
}

/**
 * @param {unknown} error
 * @param {Router} router
 * @param {() => void} retry
 */
export function errorView(error, router, retry) {
  const status = error instanceof HeadstartError ? error.status : 0;
  if (status === 401) {
    const why =
      router.state.token === DEMO_TOKEN
        ? "This server runs without the demo catalogue."
        : "No site has this storefront token.";
    const input = h("input", {
      name: "token",
      required: true,
      "aria-label": "Storefront token",
      placeholder: "Storefront token",
    });
    const form = h(
      "form",
      { class: "row", action: "/" },
      input,
      h("button", { class: "primary" }, "Open"),
    );
    return notice("Choose a site", `${why} The console shows each site’s token.`, form);
  }
  const action =
    status === 422
      ? router.link(NEW_SEARCH, { class: "button primary" }, "Start again")
      : h("button", { class: "primary", onclick: retry }, "Try again");
  return notice("The search did not work", messageOf(error), action);
}

/**
 * @param {string} title
 * @param {string} text
 * @param {Child[]} actions
 */
function notice(title, text, ...actions) {
  return h(
    "div",
    { class: "notice" },
    h("h2", {}, title),
    h("p", { class: "muted" }, text),
    h("div", { class: "row" }, ...actions),
  );
}

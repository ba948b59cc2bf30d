import { element, h, render } from "../common/dom.js";
import { countOf } from "../common/format.js";
import { appliedFiltersView, filtersView } from "./filters.js";
import { insightView } from "./insight.js";
import { contentView, correctionView, emptyView, errorView, examplesView } from "./notices.js";
import { pagerView } from "./pager.js";
import { productGrid } from "./product-card.js";
import { CATEGORY, requestFor } from "./request.js";
import { DEMO_TOKEN, NEW_SEARCH, urlOf } from "./state.js";

/** @import { HeadstartClient, Listing, SearchReply, SortOrder } from "../client/src/index.js" */
/** @import { Router } from "./router.js" */
/** @import { State } from "./state.js" */

/** @typedef {{departments: string[], sortOrders: SortOrder[]}} SiteFacts */

const MAX_DEPARTMENTS = 8;

/** Asks for the results that the URL stands for, and shows them with their filters. */
export class ResultsPage {
  #main = element("shop", HTMLElement);
  #heading = element("heading", HTMLHeadingElement);
  #summary = element("summary", HTMLParagraphElement);
  #filters = element("filters", HTMLElement);
  #results = element("results", HTMLDivElement);
  #sort = element("sort", HTMLSelectElement);
  #client;
  #router;
  /** @type {Set<string>} */
  #unfolded = new Set();
  /** @type {Promise<SiteFacts> | undefined} */
  #site;
  /** @type {Listing | undefined} */
  listing;

  /**
   * @param {HeadstartClient} client
   * @param {Router} router
   */
  constructor(client, router) {
    this.#client = client;
    this.#router = router;
    this.#sort.addEventListener("change", () => router.go({ sort: this.#sort.value }));
    const toggle = element("filters-toggle", HTMLButtonElement);
    toggle.addEventListener("click", () => {
      toggle.ariaExpanded = String(this.#filters.classList.toggle("open"));
    });
  }

  async load() {
    const { state } = this.#router;
    this.wait();
    try {
      const [reply, site] = await Promise.all([
        this.#ask(state),
        (this.#site ??= this.#loadSite()),
      ]);
      if (!reply) return;
      this.#show(reply, site);
    } catch (error) {
      this.fail(error);
    }
    const title = titleOf(state);
    this.#heading.textContent = title;
    document.title = `${title} · Headstart demo shop`;
    this.#main.ariaBusy = "false";
  }

  /** Shows that other results are on their way. */
  wait() {
    this.#main.ariaBusy = "true";
  }

  /** @param {unknown} error */
  fail(error) {
    this.#main.ariaBusy = "false";
    this.#main.classList.add("bare");
    this.#summary.textContent = "";
    render(
      this.#results,
      errorView(error, this.#router, () => void this.load()),
    );
  }

  /** @param {State} state */
  #ask(state) {
    const request = requestFor(state);
    if (state.query) return this.#client.search(state.query, request);
    if (state.photo) return this.#client.searchByImage(state.photo, request);
    return this.#client.browse("all", request);
  }

  /** The results can be shown without this, so a failure only means asking again next time. */
  async #loadSite() {
    try {
      const [categories, sortOrders] = await Promise.all([
        this.#client.facet("all", CATEGORY),
        this.#client.sortOrders(),
      ]);
      return { departments: largestRoots(categories), sortOrders };
    } catch {
      this.#site = undefined;
      return { departments: [], sortOrders: [] };
    }
  }

  /**
   * @param {SearchReply} reply
   * @param {SiteFacts} site
   */
  #show(reply, { departments, sortOrders }) {
    const { listing } = reply;
    const router = this.#router;
    const { state } = router;
    const applied = appliedFiltersView(listing, router);
    const focusWasInResults = this.#results.contains(document.activeElement);
    const content = h("section", { class: "content" });

    this.listing = listing;
    this.#main.classList.toggle("bare", listing.totalResults === 0 && !applied);
    this.#summary.textContent = countOf(listing.totalResults, "product");
    this.#showDepartments(departments);
    this.#showSortOrders(sortOrders);
    render(this.#filters, filtersView(listing, router, this.#unfolded));
    render(
      this.#results,
      state.token === DEMO_TOKEN &&
        urlOf({ ...state, product: "" }) === "/" &&
        examplesView(router, this.#client),
      state.query !== "" && insightView(reply, (query) => router.go({ query })),
      correctionView(listing, router),
      applied,
      listing.results.length > 0
        ? [productGrid(listing, router, this.#client, state.query), pagerView(listing, router)]
        : emptyView(listing, router, departments),
      content,
    );
    if (focusWasInResults) {
      this.#heading.focus({ preventScroll: true });
      scrollTo(0, 0);
    }
    if (state.query) {
      this.#client.content(state.query, { pagination: { limit: 3 } }).then(
        (documents) => render(content, contentView(documents)),
        () => content.remove(),
      );
    }
  }

  /** @param {string[]} departments */
  #showDepartments(departments) {
    const { query, photo, category: current } = this.#router.state;
    const links = ["", ...departments].map((category) =>
      this.#router.link(
        { ...NEW_SEARCH, category },
        {
          "data-key": `in ${category}`,
          "aria-current": !query && !photo && category === current && "page",
        },
        category || "All products",
      ),
    );
    render(element("departments", HTMLElement), departments.length > 1 && links);
  }

  /** @param {SortOrder[]} sortOrders */
  #showSortOrders(sortOrders) {
    const options = sortOrders.map(({ code, nickname }) => h("option", { value: code }, nickname));
    render(this.#sort, h("option", { value: "" }, "Recommended"), options);
    this.#sort.value = this.#router.state.sort;
  }
}

/** @param {State} state */
function titleOf({ query, photo, category }) {
  if (query) return `Results for “${query}”`;
  return photo ? "Like your photo" : category || "All products";
}

/**
 * The top-level categories that hold the most products.
 *
 * @param {Record<string, number>} categories counts by full name
 */
function largestRoots(categories) {
  return Object.entries(categories)
    .filter(([name]) => !name.includes(" > "))
    .sort((a, b) => b[1] - a[1])
    .slice(0, MAX_DEPARTMENTS)
    .map(([name]) => name);
}

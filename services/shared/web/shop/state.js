/**
 * Everything that decides what the page shows. It lives in the URL.
 *
 * @typedef {object} State
 * @property {string} token The storefront token of the site shown.
 * @property {string} query
 * @property {boolean} asTyped
 * @property {string} photo The id of an uploaded photo to search by.
 * @property {string} category A category's full name.
 * @property {Array<[field: string, value: string]>} chosen The ticked facet values.
 * @property {number | undefined} minPrice
 * @property {number | undefined} maxPrice
 * @property {boolean} inStock
 * @property {string} sort A sort order's code; empty for the site's default.
 * @property {number} page
 * @property {string} product The id of the product that is open.
 */

export const DEMO_TOKEN = "demo";
const FACET_PREFIX = "f.";

/** @type {Partial<State>} */
export const NO_FILTERS = {
  category: "",
  chosen: [],
  minPrice: undefined,
  maxPrice: undefined,
  inStock: false,
};

/** @type {Partial<State>} */
export const NEW_SEARCH = { ...NO_FILTERS, query: "", asTyped: false, photo: "", sort: "" };

/**
 * @param {string} search a URL's query string
 * @returns {State}
 */
export function readState(search) {
  const params = new URLSearchParams(search);
  const text = (/** @type {string} */ name) => params.get(name)?.trim() ?? "";
  const page = Number(text("page"));
  return {
    token: text("token") || DEMO_TOKEN,
    query: text("q"),
    asTyped: params.has("as_typed"),
    photo: text("photo"),
    category: text("category"),
    chosen: [...params]
      .filter(([name]) => name.startsWith(FACET_PREFIX))
      .map(([name, value]) => [name.slice(FACET_PREFIX.length), value]),
    minPrice: readPrice(text("min")),
    maxPrice: readPrice(text("max")),
    inStock: params.has("in_stock"),
    sort: text("sort"),
    page: Number.isSafeInteger(page) && page > 0 ? page : 1,
    product: text("product"),
  };
}

/** @param {State} state */
export function urlOf(state) {
  const params = new URLSearchParams();
  const values = {
    token: state.token !== DEMO_TOKEN && state.token,
    q: state.query,
    as_typed: state.asTyped && 1,
    photo: state.photo,
    category: state.category,
    min: state.minPrice,
    max: state.maxPrice,
    in_stock: state.inStock && 1,
    sort: state.sort,
    page: state.page > 1 && state.page,
    product: state.product,
  };
  for (const [name, value] of Object.entries(values)) {
    if (value || value === 0) params.set(name, String(value));
  }
  for (const [field, value] of state.chosen) params.append(FACET_PREFIX + field, value);
  const search = params.toString();
  return search ? `/?${search}` : "/";
}

/**
 * The state after a change. Any change to the results goes back to their first page.
 *
 * @param {State} state
 * @param {Partial<State>} change
 * @returns {State}
 */
export function changed(state, change) {
  return { ...state, ...("product" in change ? {} : { page: 1, product: "" }), ...change };
}

/**
 * The change that ticks a facet value, or clears it if it is ticked.
 *
 * @param {State} state
 * @param {string} field
 * @param {string} value
 * @returns {Partial<State>}
 */
export function toggle(state, field, value) {
  const others = state.chosen.filter((choice) => choice[0] !== field || choice[1] !== value);
  return { chosen: others.length < state.chosen.length ? others : [...others, [field, value]] };
}

/** @param {string} text */
export function readPrice(text) {
  const price = Number(text);
  return text !== "" && Number.isFinite(price) && price >= 0 ? price : undefined;
}

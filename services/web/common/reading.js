import { h } from "./dom.js";

/** @import { Reading } from "../client/src/index.js" */

const MAX_ALTERNATIVES = 4;

/**
 * Shows how the server read a query, a chip for each part.
 *
 * @param {Reading} reading
 */
export function readingView(reading) {
  const { terms = [], phrases = [], excluded = [], related = [] } = reading;
  return h(
    "ul",
    { class: "reading", "aria-label": "How the query was read" },
    terms.map(({ text, role, alternatives = [] }) =>
      chip(role.replace("_", " "), text, alternatives),
    ),
    phrases.map((phrase) => chip("phrase", phrase)),
    excluded.map((word) => chip("without", word)),
    typeof reading.min_price === "number" && chip("price from", `${reading.min_price}`),
    typeof reading.max_price === "number" && chip("price up to", `${reading.max_price}`),
    related.map((word) => chip("related", word)),
    !!reading.model && h("li", { title: reading.model }, h("small", {}, "and by meaning")),
  );
}

/**
 * @param {string} role
 * @param {string} text
 * @param {string[]} [alternatives]
 */
function chip(role, text, alternatives = []) {
  const others = alternatives.slice(0, MAX_ALTERNATIVES).join(", ");
  return h(
    "li",
    {},
    h("small", {}, role),
    " ",
    h("b", {}, text),
    others !== "" && h("span", { title: alternatives.join(", ") }, ` or ${others}`),
  );
}

import { h } from "../../common/dom.js";
import { countOf } from "../../common/format.js";
import { pageUrl } from "../links.js";
import { shopper, storefrontProblem } from "../storefront.js";
import { action, card, entryList, field, form, pageHead, toast } from "../widgets.js";

/** @import { PageContext } from "../types.js" */

/** @param {PageContext} context */
export async function suggestionsPage(context) {
  const { site, params, reload } = context;
  const typed = params.get("q") ?? "";
  const input = h("input", {
    type: "search",
    autofocus: true,
    maxlength: 255,
    value: typed,
    "aria-label": "Typed text",
    "data-key": "typed",
    placeholder: "Type as a shopper would, or leave empty for the popular searches",
  });
  function show() {
    if (input.value === typed) return reload();
    location.hash = pageUrl(site.id, "suggestions", { q: input.value });
  }
  return [
    pageHead("Suggestions", "See what the search box offers, and remove what it should not."),
    form(show, h("div", { class: "query" }, input, h("button", { class: "primary" }, "Show"))),
    h(
      "div",
      { class: "columns" },
      card(typed ? "Offered" : "Popular searches", await offeredView(context, typed)),
      card("Blocked", blockedView(context)),
    ),
  ];
}

/**
 * @param {PageContext} context
 * @param {string} typed
 */
async function offeredView(context, typed) {
  try {
    const reply = await shopper(context.site).complete(typed);
    // The search service may not yet have heard of a phrase that was blocked a moment ago.
    const offered = (reply?.matchedQueries ?? []).filter(
      ({ query_text }) => !context.site.blocked_suggestions?.includes(query_text),
    );
    return entryList(
      offered.map(({ query_text, num_searches }) => [
        [
          h("b", {}, query_text),
          num_searches > 0 && h("span", { class: "muted" }, ` ${countOf(num_searches, "visitor")}`),
        ],
        action("Remove", () => block(context, query_text)),
      ]),
      typed ? "Nothing is offered for this text." : "No search is popular yet.",
    );
  } catch (error) {
    return storefrontProblem(error);
  }
}

/** @param {PageContext} context */
function blockedView(context) {
  const phrase = h("input", { required: true, maxlength: 200 });
  return [
    form(
      () => block(context, phrase.value.trim()),
      field(
        "Word or phrase",
        phrase,
        "No suggestion will hold it. Shoppers can still search for it.",
      ),
      h("button", { class: "primary" }, "Block"),
    ),
    entryList(
      (context.site.blocked_suggestions ?? []).map((blocked) => [
        h("b", {}, blocked),
        action("Allow", () => save(context, (all) => all.filter((each) => each !== blocked))),
      ]),
      "Nothing is blocked.",
    ),
  ];
}

/**
 * @param {PageContext} context
 * @param {string} phrase
 */
function block(context, phrase) {
  return save(context, (all) => [...new Set([phrase, ...all])]);
}

/**
 * @param {PageContext} context
 * @param {(blocked: string[]) => string[]} change
 */
async function save({ admin, site, reload }, change) {
  await admin.update(site.id, ({ blocked_suggestions = [] }) => ({
    blocked_suggestions: change(blocked_suggestions),
  }));
  await reload();
  toast("Suggestions saved.");
}

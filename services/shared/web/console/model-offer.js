import { h } from "../common/dom.js";
import { action, card, toast } from "./widgets.js";

/** @import { PageContext } from "./types.js" */

const MODEL = "multilingual";

/**
 * Offers the multilingual model to a site that is not English and has chosen no model.
 *
 * @param {PageContext} context
 */
export async function modelOffer({ admin, site, reload }) {
  if (site.language === "en" || site.model !== undefined) return undefined;
  const installed = (await admin.models()).some((model) => model.name === MODEL);
  const language = new Intl.DisplayNames("en", { type: "language" }).of(site.language);
  /** @param {string} model */
  async function choose(model) {
    await admin.update(site.id, (current) => ({ model: current.model ?? model }));
    await reload();
  }
  async function switchOn() {
    toast("Loading the model, which takes some seconds.");
    await choose(MODEL);
    toast("The model is on. Products are embedded in the background.");
  }
  return card(
    `Search by meaning in ${language}`,
    h(
      "p",
      {},
      "This site is searched by its words alone. The multilingual model also finds products ",
      "that shoppers describe in other words, or in another language.",
    ),
    !installed &&
      h(
        "p",
        {},
        "It is not installed. On the server, run ",
        h("code", {}, `./headstart models pull ${MODEL}`),
      ),
    h(
      "div",
      { class: "row" },
      installed
        ? action("Use the multilingual model", switchOn, { class: "small primary" })
        : action("Check again", reload),
      action("Keep to words", () => choose("none")),
    ),
  );
}

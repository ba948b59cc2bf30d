import { h, messageOf, render } from "../../common/dom.js";
import { countOf } from "../../common/format.js";
import { checkUnchanged } from "../conflict.js";
import { correct, correctedKind } from "../kind-corrections.js";
import { action, card, entryList, field, form, toast } from "../widgets.js";

/** @import { Product } from "../../client/src/index.js" */
/** @import { KindCorrection, PageContext } from "../types.js" */

/**
 * The site's switch for kinds, and its corrections.
 *
 * @param {PageContext} context
 */
export function kindsView(context) {
  const { admin, site, reload } = context;
  const on = h("input", {
    type: "checkbox",
    checked: site.match_kinds !== false,
    "data-key": "match kinds",
    async onchange() {
      try {
        await admin.update(site.id, () => ({ match_kinds: on.checked }));
        toast(`Kinds are switched ${on.checked ? "on" : "off"}.`);
      } catch (error) {
        toast(messageOf(error), "failed");
      }
      await reload();
    },
  });
  return card(
    "Kinds",
    h("label", { class: "tick" }, on, "Put the kind of thing that a query names first"),
    entryList(
      (site.kinds ?? []).map((correction) => [
        describe(correction),
        action("Remove", () =>
          save(context, (kinds) => {
            const at = kinds.findIndex(({ kind }) => kind === correction.kind);
            checkUnchanged(`The kind ${correction.kind}`, correction, kinds[at]);
            return kinds.toSpliced(at, 1);
          }),
        ),
      ]),
      "No corrections. If a result is taken for the wrong thing, choose Kind beside it.",
    ),
  );
}

/**
 * Opens and closes, in `place`, the form that corrects a product's kind.
 *
 * @param {PageContext} context
 * @param {Product} product
 * @param {HTMLElement} place
 */
export function kindButton(context, product, place) {
  const attributes = { "aria-expanded": "false", "data-key": `kind ${product.id}` };
  const button = action("Kind", toggle, attributes);
  function toggle() {
    const open = !place.hasChildNodes();
    button.ariaExpanded = String(open);
    render(place, open && editor(context, product));
    place.querySelector("input")?.focus();
  }
  return button;
}

/**
 * @param {PageContext} context
 * @param {Product} product
 */
function editor(context, product) {
  const id = String(product.id);
  const type = product.product_type ?? "";
  const corrections = context.site.kinds ?? [];
  const current = correctedKind(corrections, id, type);
  const kind = h("input", { value: current, maxlength: 100, "data-key": `kind ${id}` });
  const wholeType = h("input", {
    type: "checkbox",
    checked: current !== correctedKind(corrections, id),
  });
  return form(
    () =>
      save(context, (kinds) => {
        checkUnchanged("This product's kind", current, correctedKind(kinds, id, type));
        return correct(kinds, wholeType.checked ? { id, type } : { id }, kind.value.trim());
      }),
    field(
      "What is this product?",
      kind,
      "A name such as saddle bag. It holds for every query. Leave it empty to take a correction back.",
    ),
    type !== "" && h("label", { class: "tick" }, wholeType, `All products of the type ${type}`),
    h("button", { class: "primary" }, "Save kind"),
  );
}

/** @param {KindCorrection} correction */
function describe({ kind, products = [], product_types = [] }) {
  const members = [
    products.length > 0 && countOf(products.length, "product"),
    ...product_types.map((type) => `the type ${type}`),
  ];
  return [
    h("b", {}, kind),
    h("span", { class: "muted" }, ` for ${members.filter(Boolean).join(", ")}`),
  ];
}

/**
 * @param {PageContext} context
 * @param {(kinds: KindCorrection[]) => KindCorrection[]} change
 */
async function save({ admin, site, reload }, change) {
  await admin.update(site.id, ({ kinds = [] }) => ({ kinds: change(kinds) }));
  await reload();
  toast("Saved. Results change once the site has been indexed again.");
}

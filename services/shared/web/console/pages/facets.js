import { h } from "../../common/dom.js";
import { fieldLabel } from "../../common/format.js";
import { checkUnchanged } from "../conflict.js";
import { action, card, entryList, field, form, pageHead, select, toast } from "../widgets.js";

/** @import { Child } from "../../common/dom.js" */
/** @import { FacetSetting, Field, PageContext } from "../types.js" */

const CORE_FACETS = ["vendor", "product_type", "category.full_name", "tags", "variants.price"];
const VALUE_SETTINGS = /** @type {const} */ ([
  ["merge_facet_case", "Merge values that differ only in case, such as Oak and OAK"],
  ["group_facet_colours", "Group shades into colour families, such as Navy under Blue"],
  ["order_facet_sizes", "List sizes from small to large"],
]);

/** @param {PageContext} context */
export async function facetsPage({ admin, site, reload }) {
  const countable = (await admin.fields(site.id)).filter(canBeFacet).map(({ name }) => name);
  /** A site without facets of its own shows the defaults, so editing starts from them. */
  const inEffect = (/** @type {FacetSetting[] | undefined} */ own) => own ?? defaults(countable);
  const facets = inEffect(site.facets);

  /** @param {(facets: FacetSetting[]) => FacetSetting[]} change */
  async function save(change) {
    await admin.update(site.id, (current) => ({ facets: change(inEffect(current.facets)) }));
    await reload();
    toast("Facets saved.");
  }

  /** @type {(facet: FacetSetting, at: number) => [Child, Child]} */
  const entry = (facet, at) => {
    const { field: name, label } = facet;
    const input = h("input", {
      value: label,
      placeholder: fieldLabel(name),
      "aria-label": `Label of ${name}`,
      "data-key": name,
    });
    const rename = () =>
      save((all) => {
        checkUnchanged(
          `The facet ${name}`,
          facet,
          all.find((each) => each.field === name),
        );
        return all.map((each) =>
          each.field === name ? { ...each, label: input.value.trim() || undefined } : each,
        );
      });
    /** @type {(text: string, step: number) => HTMLElement} */
    const mover = (text, step) =>
      action(text, () => save((all) => moved(all, name, step)), {
        disabled: !facets[at + step],
        "data-key": `${text} ${name}`,
      });
    return [
      form(
        rename,
        h(
          "div",
          { class: "row" },
          input,
          h("button", { class: "small" }, "Rename"),
          h("code", { class: "muted" }, name),
        ),
      ),
      [
        mover("Up", -1),
        mover("Down", 1),
        action("Remove", () => save((all) => all.filter((each) => each.field !== name))),
      ],
    ];
  };

  const unused = countable.filter((name) => !facets.some((facet) => facet.field === name));
  const choice = select(
    unused.map((name) => [name, `${fieldLabel(name)} (${name})`]),
    undefined,
    { required: true },
  );
  const add = () => save((all) => [...all, { field: choice.value }]);
  return [
    pageHead("Facets", "Choose the filters that shoppers see beside the results, and their order."),
    card(
      site.facets ? "Your facets" : "Default facets",
      entryList(facets.map(entry), "Import products first."),
    ),
    card(
      "Add a facet",
      form(add, field("Field", choice), h("button", { class: "primary" }, "Add facet")),
    ),
    card("Facet values", valuesForm({ admin, site, reload })),
  ];
}

/** @param {Pick<PageContext, "admin" | "site" | "reload">} context */
function valuesForm({ admin, site, reload }) {
  const boxes = VALUE_SETTINGS.map(([name, label]) => ({
    name,
    label,
    input: h("input", { type: "checkbox", checked: site[name], "data-key": name }),
  }));
  async function save() {
    // The boxes that were left alone may have been changed by a colleague since.
    const changed = boxes.filter(({ name, input }) => input.checked !== Boolean(site[name]));
    const settings = Object.fromEntries(changed.map(({ name, input }) => [name, input.checked]));
    await admin.update(site.id, () => settings);
    await reload();
    toast("Facet values saved.");
  }
  return form(
    save,
    boxes.map(({ label, input }) => h("label", { class: "check" }, input, label)),
    h("button", { class: "primary" }, "Save"),
  );
}

/** @param {Field} field */
function canBeFacet({ name, type }) {
  return CORE_FACETS.includes(name) || (/^(options|metafields)\./.test(name) && type !== "object");
}

/**
 * @param {string[]} names
 * @returns {FacetSetting[]}
 */
function defaults(names) {
  const options = names.filter((name) => name.startsWith("options."));
  return ["vendor", "product_type", ...options, "variants.price"].map((field) => ({ field }));
}

/**
 * @param {FacetSetting[]} facets
 * @param {string} name
 * @param {number} step
 */
function moved(facets, name, step) {
  const from = facets.findIndex((facet) => facet.field === name);
  const [facet, neighbour] = [facets[from], facets[from + step]];
  return facet && neighbour ? facets.with(from, neighbour).with(from + step, facet) : facets;
}

import { h } from "../../common/dom.js";
import { readList, writeList } from "../comma-list.js";
import { checkUnchanged } from "../conflict.js";
import { pageUrl } from "../links.js";
import { action, card, entryList, field, form, pageHead, toast } from "../widgets.js";

/** @import { PageContext, Synonym } from "../types.js" */

/** @param {PageContext} context */
export function synonymsPage(context) {
  const { admin, site, params, reload } = context;
  const emptyQuery = params.get("from");

  /**
   * @param {Synonym | undefined} old absent to add one
   * @param {Synonym[]} replacements empty to remove it
   */
  async function replace(old, replacements) {
    await admin.update(site.id, ({ synonyms = [] }) => {
      const at = synonyms.findIndex((each) => JSON.stringify(each) === JSON.stringify(old));
      checkUnchanged("This synonym", old, synonyms[at]);
      return { synonyms: synonyms.toSpliced(at < 0 ? synonyms.length : at, 1, ...replacements) };
    });
    toast("Synonyms saved.");
    if (emptyQuery && !old) location.hash = pageUrl(site.id, "search", { q: emptyQuery });
    else await reload();
  }

  /** @type {(synonym: Synonym) => [HTMLElement, HTMLElement[]]} */
  const entry = (synonym) => {
    const about = h("div", {}, describe(synonym));
    const edit = () => {
      about.replaceChildren(editor(synonym, "Save", (edited) => replace(synonym, [edited])));
      about.querySelector("input")?.focus();
    };
    return [about, [action("Edit", edit), action("Remove", () => replace(synonym, []))]];
  };

  const draft = { terms: emptyQuery ? [emptyQuery] : [] };
  return [
    pageHead(
      "Synonyms",
      "Teach search the words that your shoppers use and your catalogue does not.",
    ),
    card(
      "Add a synonym",
      editor(draft, "Add synonym", (added) => replace(undefined, [added])),
    ),
    card(
      "Your synonyms",
      entryList(
        (site.synonyms ?? []).map(entry),
        "None yet. Everyday shopping synonyms are built in.",
      ),
    ),
  ];
}

/** @param {Synonym} synonym */
function describe({ terms, to = [] }) {
  const link = h("span", { class: "muted" }, to.length > 0 ? " also finds " : " find each other");
  return [h("b", {}, writeList(terms)), link, h("b", {}, writeList(to))];
}

/**
 * @param {Synonym} synonym
 * @param {string} verb
 * @param {(synonym: Synonym) => Promise<void>} save
 */
function editor(synonym, verb, save) {
  const terms = h("input", {
    required: true,
    value: writeList(synonym.terms),
    placeholder: "sofa, couch, settee",
  });
  const to = h("input", { value: writeList(synonym.to), autofocus: synonym.terms.length > 0 });
  function submit() {
    const edited = { terms: readList(terms.value), to: readList(to.value) };
    if (edited.terms.length + edited.to.length < 2) {
      throw new Error(
        "Give two words with a comma between them, or say what this one should also find.",
      );
    }
    return save(edited);
  }
  return form(
    submit,
    h(
      "div",
      { class: "fields" },
      field("Shoppers type", terms, "Separate words or phrases with commas."),
      field("Also find", to, "Leave this empty to make them all find each other."),
    ),
    h("button", { class: "primary" }, verb),
  );
}

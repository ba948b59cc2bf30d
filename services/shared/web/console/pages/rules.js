import { h } from "../../common/dom.js";
import { checkUnchanged } from "../conflict.js";
import { pageUrl } from "../links.js";
import { describeActions, describeConditions, statusOf } from "../rule-text.js";
import { action, card, entryList, pageHead, toast } from "../widgets.js";
import { ruleForm } from "./rule-form.js";

/** @import { Child } from "../../common/dom.js" */
/** @import { PageContext, Rule } from "../types.js" */

/** @param {PageContext} context */
export function rulesPage(context) {
  const { admin, site, params, reload } = context;
  const edited = site.rules?.find((rule) => rule.id === params.get("edit"));
  if (edited || params.has("new")) return editPage(context, edited);

  /** @param {Rule} rule */
  async function remove(rule) {
    const { id } = rule;
    if (!confirm(`Delete the rule ${id}?`)) return;
    await admin.update(site.id, ({ rules = [] }) => {
      const at = rules.findIndex((each) => each.id === id);
      checkUnchanged(`The rule ${id}`, rule, rules[at]);
      return { rules: rules.toSpliced(at, 1) };
    });
    await reload();
    toast("Rule deleted.");
  }

  /** @type {(rule: Rule) => [Child, Child]} */
  const entry = (rule) => {
    const status = statusOf(rule, new Date());
    return [
      [
        h(
          "p",
          { class: "row" },
          h("b", {}, rule.id),
          h("span", { class: status === "Live" ? "badge good" : "badge" }, status),
        ),
        h("p", { class: "muted" }, describeConditions(rule)),
        h("p", {}, describeActions(rule)),
      ],
      [
        h(
          "a",
          { class: "button small", href: pageUrl(site.id, "rules", { edit: rule.id }) },
          "Edit",
        ),
        action("Delete", () => remove(rule)),
      ],
    ];
  };

  const create = h(
    "a",
    { class: "button primary", href: pageUrl(site.id, "rules", { new: "" }) },
    "New rule",
  );
  return [
    pageHead(
      "Rules",
      "Pin, boost, bury, hide or redirect, for some queries, shoppers or dates.",
      create,
    ),
    card("Your rules", entryList((site.rules ?? []).map(entry), "No rules yet.")),
  ];
}

/**
 * @param {PageContext} context
 * @param {Rule | undefined} old
 */
async function editPage({ admin, site }, old) {
  const list = pageUrl(site.id, "rules");
  /** @param {Rule} rule */
  async function save(rule) {
    await admin.update(site.id, ({ rules = [] }) => {
      if (rule.id !== old?.id && rules.some(({ id }) => id === rule.id)) {
        throw new Error(`There is already a rule named ${rule.id}.`);
      }
      const at = rules.findIndex(({ id }) => id === old?.id);
      if (old) checkUnchanged(`The rule ${old.id}`, old, rules[at]);
      return { rules: rules.toSpliced(at < 0 ? rules.length : at, 1, rule) };
    });
    toast("Rule saved.");
    location.hash = list;
  }
  return [
    pageHead(
      old ? "Edit rule" : "New rule",
      "A rule applies when all of its conditions hold. With none, it always applies.",
    ),
    ruleForm(old ?? { id: "" }, await admin.fields(site.id), save, list),
  ];
}

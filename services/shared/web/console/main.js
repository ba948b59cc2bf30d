import { Latest } from "../client/src/latest.js";
import { element, h, messageOf, render } from "../common/dom.js";
import { AdminError } from "./admin.js";
import { pageUrl } from "./links.js";
import { modelOffer } from "./model-offer.js";
import { facetsPage } from "./pages/facets.js";
import { importPage } from "./pages/import.js";
import { reportsPage } from "./pages/reports.js";
import { rulesPage } from "./pages/rules.js";
import { searchPage } from "./pages/search.js";
import { sitesPage } from "./pages/sites.js";
import { suggestionsPage } from "./pages/suggestions.js";
import { synonymsPage } from "./pages/synonyms.js";
import { signedIn, signInPage, signOut } from "./sign-in.js";
import { siteLinks } from "./site-links.js";
import { action, pageHead } from "./widgets.js";

/** @import { Child } from "../common/dom.js" */
/** @import { PageContext, Site } from "./types.js" */
/** @typedef {{title: string, nav?: Child, page: Child}} Screen */

/** @type {Array<{id: string, title: string, view: (context: PageContext) => Child | Promise<Child>}>} */
const PAGES = [
  { id: "reports", title: "Reports", view: reportsPage },
  { id: "search", title: "Try a query", view: searchPage },
  { id: "import", title: "Import", view: importPage },
  { id: "synonyms", title: "Synonyms", view: synonymsPage },
  { id: "suggestions", title: "Suggestions", view: suggestionsPage },
  { id: "rules", title: "Rules", view: rulesPage },
  { id: "facets", title: "Facets", view: facetsPage },
];

const main = element("page", HTMLElement);
const signOutButton = element("sign-out", HTMLButtonElement);
const screens = new Latest();

/** Shows the screen that the URL's fragment names. */
async function show() {
  const screen = await screens.only(load().catch(failure));
  if (!screen) return;
  document.title = `${screen.title} · Headstart console`;
  signOutButton.hidden = !signedIn();
  render(element("site-nav", HTMLElement), screen.nav);
  render(main, screen.page);
  if (document.activeElement === document.body) {
    const first = main.querySelector("[autofocus]");
    (first instanceof HTMLElement ? first : main).focus({ preventScroll: true });
  }
}

/** @returns {Promise<Screen>} */
async function load() {
  const admin = signedIn();
  if (!admin) return { title: "Sign in", page: signInPage(show) };
  const params = new URLSearchParams(location.hash.slice(1));
  const id = params.get("site");
  const page = PAGES.find((each) => each.id === params.get("page"));
  if (!id || !page) return { title: "Sites", page: await sitesPage(admin) };
  const site = await admin.site(id);
  const context = { admin, site, params, reload: show };
  return {
    title: `${page.title} · ${id}`,
    nav: siteNav(site, page.id),
    page: [await modelOffer(context), await page.view(context)].flat(),
  };
}

/**
 * @param {unknown} error
 * @returns {Screen}
 */
function failure(error) {
  if (error instanceof AdminError && error.status === 401) {
    signOut();
    return { title: "Sign in", page: signInPage(show) };
  }
  const title = "This page did not load";
  return { title, page: pageHead(title, messageOf(error), action("Try again", show)) };
}

/**
 * @param {Site} site
 * @param {string} current
 */
function siteNav(site, current) {
  const tabs = PAGES.map(({ id, title }) =>
    h(
      "a",
      { href: pageUrl(site.id, id), "data-key": id, "aria-current": id === current && "page" },
      title,
    ),
  );
  return [
    h("p", { class: "crumbs" }, h("a", { href: "#/" }, "Sites"), " / ", h("b", {}, site.id)),
    h("div", { class: "row" }, siteLinks(site)),
    h("div", { class: "tabs" }, tabs),
  ];
}

signOutButton.addEventListener("click", () => {
  signOut();
  void show();
});
addEventListener("hashchange", () => void show().then(() => scrollTo(0, 0)));
await show();

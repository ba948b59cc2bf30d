import { HeadstartClient, HeadstartError } from "../client/src/index.js";
import { h, messageOf } from "../common/dom.js";
import { STOREFRONT } from "./links.js";

/** @import { Site } from "./types.js" */

/**
 * Calls the storefront API as a shopper of the site who stays out of the reports.
 *
 * @param {Site} site
 */
export function shopper(site) {
  return new HeadstartClient({
    baseUrl: STOREFRONT,
    token: site.storefront_token,
    untracked: true,
  });
}

/** @param {unknown} error from a call of `shopper` */
export function storefrontProblem(error) {
  const unreachable = error instanceof HeadstartError && [0, 404].includes(error.status);
  const hint = ` If the storefront API is not at ${STOREFRONT}, set HEADSTART_STOREFRONT_URL on the catalog service.`;
  return h("p", { class: "problem", role: "alert" }, messageOf(error), unreachable && hint);
}

import { element } from "../common/dom.js";
import { PhotoPicker } from "./photo-picker.js";
import { ProductDialog } from "./product-dialog.js";
import { ResultsPage } from "./results-page.js";
import { Router } from "./router.js";
import { SearchBox } from "./search-box.js";
import { changed, NEW_SEARCH, urlOf } from "./state.js";
import { clientForVisit } from "./visit.js";

/** @import { State } from "./state.js" */

const router = new Router((state) => void show(state));
const client = clientForVisit(router.state.token);
const results = new ResultsPage(client, router);
const dialog = new ProductDialog(client, router);
const searchBox = new SearchBox(client, (choice) => {
  loaded = undefined;
  router.go({ ...NEW_SEARCH, ...choice });
});
const photoPicker = new PhotoPicker(client, (upload) => {
  loaded = undefined;
  results.wait();
  upload.then(
    (photo) => router.go({ ...NEW_SEARCH, photo }),
    (error) => results.fail(error),
  );
});

/**
 * The address of the results on the page. Opening a product does not search again.
 *
 * @type {string | undefined}
 */
let loaded;

/** @param {State} state */
async function show(state) {
  const wanted = urlOf({ ...state, product: "" });
  if (wanted !== loaded) {
    loaded = wanted;
    searchBox.show(state.query);
    await results.load();
    photoPicker.show(results.listing?._meta?.imageSearch ?? false, router.state.photo);
  }
  await dialog.show(router.state.product, results.listing);
}

element("home", HTMLAnchorElement).href = urlOf(changed(router.state, NEW_SEARCH));
await show(router.state);

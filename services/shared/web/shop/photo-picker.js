import { element } from "../common/dom.js";

/** @import { HeadstartClient } from "../client/src/index.js" */

/** More than the server looks at, and a tenth of the bytes that a phone's camera gives. */
const LONGEST_SIDE = 1024;

/** The camera button, and the small picture of the photo that was chosen with it. */
export class PhotoPicker {
  #button = element("by-photo", HTMLButtonElement);
  #input = element("photo-file", HTMLInputElement);
  #canvas = element("photo", HTMLCanvasElement);
  /** The id of the photo on the canvas. */
  #drawn = "";

  /**
   * @param {HeadstartClient} client
   * @param {(photo: Promise<string>) => void} onChosen gets the upload, which gives the photo's id
   */
  constructor(client, onChosen) {
    this.#button.addEventListener("click", () => this.#input.click());
    this.#input.addEventListener("change", () => {
      const file = this.#input.files?.[0];
      // Otherwise choosing the same file again would be no change.
      this.#input.value = "";
      if (file) onChosen(this.#upload(client, file));
    });
  }

  /**
   * @param {boolean} offered whether the site can be searched by photo
   * @param {string} photo the id of the photo whose results are shown, if any
   */
  show(offered, photo) {
    this.#button.hidden = !offered;
    this.#canvas.hidden = !photo || photo !== this.#drawn;
  }

  /**
   * @param {HeadstartClient} client
   * @param {File} file
   */
  async #upload(client, file) {
    this.#canvas.hidden = true;
    this.#drawn = "";
    // A file that the browser cannot read goes as it is, and the server says what is wrong.
    const small = await this.#shrink(file).catch(() => null);
    const id = await client.uploadImage(small ?? file);
    if (small) this.#drawn = id;
    return id;
  }

  /**
   * @param {File} file
   * @returns {Promise<Blob | null>}
   */
  async #shrink(file) {
    const photo = await createImageBitmap(file);
    const scale = Math.min(1, LONGEST_SIDE / Math.max(photo.width, photo.height));
    const width = (this.#canvas.width = Math.ceil(photo.width * scale));
    const height = (this.#canvas.height = Math.ceil(photo.height * scale));
    const context = this.#canvas.getContext("2d");
    if (!context) return null;
    context.fillStyle = "white";
    context.fillRect(0, 0, width, height);
    context.imageSmoothingQuality = "high";
    context.drawImage(photo, 0, 0, width, height);
    return new Promise((resolve) => this.#canvas.toBlob(resolve, "image/jpeg", 0.9));
  }
}

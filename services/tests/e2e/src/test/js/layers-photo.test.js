// PhotoSearchTest loads the catalogue and runs this. The right half of its photo shows Item 4.
import assert from "node:assert/strict";
import { test } from "node:test";
import { answer, connect, titles } from "./layers-client.js";

test("uploads a photo with a crop, and searches by it", async () => {
  const { sdk } = connect();
  const image = new Blob([Buffer.from(process.env.PHOTO, "base64")]);
  const crop = { x: 224, y: 0, width: 224, height: 224 };
  const { imageId } = await answer(sdk.uploadImage({ image, crop }).get());

  assert.deepEqual(titles(await answer(sdk.imageSearch({ imageId }).get())), ["Item 4"]);
});

// Layers' own client, held to the Headstart under test.
import assert from "node:assert/strict";
import { createSDK } from "@commerce-blocks/sdk";

const home = new URL(process.env.HEADSTART_URL);
const token = process.env.HEADSTART_STOREFRONT_TOKEN;
assert.equal(home.hostname, "127.0.0.1");

// The client must reach the network only through the fetch that it is given.
assert.equal(globalThis.navigator?.sendBeacon, undefined);
const loopbackFetch = globalThis.fetch;
globalThis.fetch = () => assert.fail("The client bypassed its fetch");

/** A client with an empty cache, and the replies that it got. */
export function connect() {
  const replies = [];
  const { data: sdk, error } = createSDK({
    storefrontAccessToken: token,
    trackingToken: token,
    baseUrl: `${home.origin}/api/storefront/v1`,
    identity: { sessionId: "sdk-visitor" },
    async fetch(address, init) {
      const url = new URL(address);
      // Tracking ignores baseUrl, so it alone may name another host. Nothing is sent there.
      assert.ok(url.origin === home.origin || url.pathname === "/beacon", `not local: ${url}`);
      const reply = await loopbackFetch(home.origin + url.pathname + url.search, {
        ...init,
        redirect: "error",
      });
      replies.push(reply);
      return reply;
    },
  });
  assert.ifError(error);
  return { sdk, replies };
}

export async function answer(call) {
  const { data, error } = await call;
  assert.ifError(error);
  return data;
}

export const titles = (listing) => listing.products.map((product) => product.title);

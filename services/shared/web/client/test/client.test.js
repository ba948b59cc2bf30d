import assert from "node:assert/strict";
import { test } from "node:test";
import { HeadstartClient, HeadstartError } from "../src/index.js";

/** @import { TestContext } from "node:test" */
/** @import { ClientOptions } from "../src/index.js" */

/**
 * @typedef {object} Sent
 * @property {string} path
 * @property {string} search
 * @property {Headers} headers
 * @property {{search_id?: string, tuning?: object, image_id?: string, events?: Array<Record<string, string>>}} body
 * @property {(json: unknown, init?: ResponseInit) => Promise<void>} answer
 * @property {() => Promise<void>} fail
 */

const HIT = { headers: { "X-Headstart-Prepared": "hit" } };
const settle = () => new Promise((resolve) => setImmediate(() => setImmediate(resolve)));

/**
 * A client whose clock and network the test drives.
 *
 * @param {TestContext} t
 * @param {Partial<ClientOptions>} [options]
 */
function setUp(t, options) {
  t.mock.timers.enable({ apis: ["setTimeout", "Date"] });
  /** @type {Sent[]} */
  const sent = [];
  const client = new HeadstartClient({
    token: "public",
    baseUrl: "http://localhost/",
    fetch: (url, init) =>
      new Promise((resolve, reject) => {
        sent.push({
          path: new URL(String(url)).pathname.replace("/api/storefront/v1", ""),
          search: new URL(String(url)).search,
          headers: new Headers(init?.headers),
          body:
            init?.body instanceof FormData
              ? Object.fromEntries(init.body)
              : JSON.parse(String(init?.body ?? "{}")),
          async answer(json, init) {
            resolve(Response.json(json, init));
            await settle();
          },
          async fail() {
            reject(new TypeError("offline"));
            await settle();
          },
        });
      }),
    ...options,
  });
  const last = () => sent.at(-1) ?? assert.fail("nothing was sent");
  /** @param {string} query */
  const type = (query) => {
    client.prepare(query);
    t.mock.timers.tick(100);
    return last();
  };
  return { client, sent, last, type };
}

test("prepares once, when typing pauses", (t) => {
  const { client, sent, type } = setUp(t);
  for (const text of ["r", "ra", "rai"]) {
    client.prepare(text);
    t.mock.timers.tick(99);
  }
  type("rain");
  type("rain ");
  type("");
  assert.deepEqual(
    sent.map((request) => request.path),
    ["/search/rain/prepare"],
  );
});

test("sends each id with its own query, whatever order the ids came in", async (t) => {
  const { client, last, type } = setUp(t);
  const rain = type("rain");
  await type("rain hat").answer({ search_id: "HAT" });
  await rain.answer({ search_id: "RAIN" });
  /** @type {Array<[string, boolean, string | undefined]>} */
  const cases = [
    ["rain hat", false, "HAT"],
    [" rain ", false, "RAIN"],
    ["rain", true, undefined],
    ["scarf", false, undefined],
  ];
  for (const [query, asTyped, id] of cases) {
    void client.search(query, { asTyped });
    assert.equal(last().body.search_id, id, query);
  }
});

test("prepares a search that weighs pictures with its tuning", async (t) => {
  const { client, last, type } = setUp(t);
  const tuning = { visualWeight: 1 };
  await type("rain").answer({ search_id: "WORDS" });
  client.prepare("rain", { tuning });
  t.mock.timers.tick(100);
  assert.deepEqual(last().body.tuning, tuning);
  await last().answer({ search_id: "PICTURES" });
  void client.search("rain", { tuning });
  assert.equal(last().body.search_id, "PICTURES");
});

test("forgets an id before the server does", async (t) => {
  const { client, last, type } = setUp(t);
  await type("rain").answer({ search_id: "OLD" });
  t.mock.timers.tick(299_000);
  void client.search("rain");
  assert.equal(last().body.search_id, undefined);
});

test("remembers only the newest ids", async (t) => {
  const { client, last, type } = setUp(t);
  for (let n = 0; n <= 50; n++) await type(`q${n}`).answer({ search_id: `ID${n}` });
  void client.search("q0");
  assert.equal(last().body.search_id, undefined);
  void client.search("q1");
  assert.equal(last().body.search_id, "ID1");
});

/** @type {Record<string, (prepare: Sent) => unknown>} */
const brokenPrepares = {
  "is refused": (prepare) => prepare.answer({}, { status: 503 }),
  "cannot connect": (prepare) => prepare.fail(),
  "never answers": () => {},
};
for (const [fault, cause] of Object.entries(brokenPrepares)) {
  test(`searches when prepare ${fault}`, async (t) => {
    const { client, last, type } = setUp(t);
    await cause(type("rain"));
    const search = client.search("rain");
    assert.equal(last().path, "/search/rain/execute");
    await last().answer({ totalResults: 2 });
    assert.equal((await search)?.listing.totalResults, 2);
  });
}

test("prepares again after a miss, and not after a hit", async (t) => {
  const { client, last, type } = setUp(t);
  await type("rain").answer({ search_id: "FIRST" });
  void client.search("rain");
  await last().answer({});
  assert.equal(last().path, "/search/rain/prepare");
  await last().answer({ search_id: "SECOND" });
  void client.search("rain", { pagination: { page: 2 } });
  await last().answer({}, HIT);
  assert.equal(last().body.search_id, "SECOND");
});

test("drops the replies and errors of superseded requests", async (t) => {
  const { client, sent } = setUp(t);
  const replies = [client.search("a"), client.search("b"), client.browse("all")];
  const suggestions = [client.suggest("ra"), client.suggest("rai")];
  await sent[2]?.answer({ totalResults: 3 });
  await sent[0]?.answer({ totalResults: 1 });
  await sent[1]?.fail();
  await sent[4]?.answer({ matchedQueries: [{ query_text: "rain" }] });
  await sent[3]?.answer({ matchedQueries: [{ query_text: "rake" }] });
  const totals = (await Promise.all(replies)).map((reply) => reply && reply.listing.totalResults);
  assert.deepEqual(totals, [null, null, 3]);
  assert.deepEqual(await Promise.all(suggestions), [null, ["rain"]]);
});

test("asks autocomplete for products and categories only when told to", async (t) => {
  const { client, last } = setUp(t);
  void client.suggest("ra");
  assert.equal(last().search, "?query=ra");

  const reply = client.complete("ra", { products: 2, categories: 3, attributes: ["title", "url"] });
  assert.equal(last().search, "?query=ra&products=2&categories=3&attributes=title%2Curl");
  await last().answer({ matchedQueries: [], results: [{ id: 7 }] });
  assert.deepEqual((await reply)?.results, [{ id: 7 }]);
});

test("keeps any query in one path segment", (t) => {
  const { client, last } = setUp(t);
  for (const [query, written] of Object.entries({
    "3/4 sleeve": "3%2F4%20sleeve",
    "50% c++?#": "50%25%20c%2B%2B%3F%23",
    ".": ".%20",
    "..": "..%20",
    "\uD83D": "%EF%BF%BD",
    "😀": "%F0%9F%98%80",
  })) {
    void client.search(query);
    assert.equal(last().path, `/search/${written}/execute`);
  }
});

test("reports a hit with the server's timings", async (t) => {
  const { client, last } = setUp(t, { untracked: true });
  const search = client.search("rain");
  assert.equal(last().headers.get("X-Headstart-Untracked"), "true");
  const timing = { "Server-Timing": "lookup;dur=0.4, saved;dur=12" };
  await last().answer({}, { headers: { ...HIT.headers, ...timing } });
  assert.equal((await search)?.prepared, true);
  assert.deepEqual((await search)?.serverMs, { lookup: 0.4, saved: 12 });
});

test("names the field that the server refused", async (t) => {
  const { client, last } = setUp(t);
  const refused = assert.rejects(
    client.search("rain"),
    new HeadstartError("Invalid request. pagination.limit: Use 1 to 250.", 422),
  );
  const errors = { "pagination.limit": ["Use 1 to 250."] };
  await last().answer({ message: "Invalid request.", errors }, { status: 422 });
  await refused;
});

test("sends events in bounded batches, each event with its own id", (t) => {
  const { client, sent } = setUp(t, { identity: { deviceId: "phone" } });
  for (let n = 0; n < 60; n++) client.track({ event_type: "product_view", product_id: n });
  t.mock.timers.tick(1000);
  assert.deepEqual(
    sent.map((request) => request.body.events?.length),
    [50, 10],
  );
  const events = sent.flatMap((request) => request.body.events ?? []);
  assert.equal(new Set(events.map((event) => event.event_id)).size, 60);
  for (const event of events) {
    assert.match(`${event.event_id}`, /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/);
    assert.equal(event.device_id, "phone");
    assert.ok(event.session_id);
  }
});

test("uploads a cropped photo as a form, and searches by its id", async (t) => {
  const { client, sent } = setUp(t);
  const upload = client.uploadImage(new Blob(["photo"]), { x: 0, y: 2, width: 3, height: 4 });
  await sent[0].answer({ status: "success", imageId: "photo-1" });
  const search = client.searchByImage(await upload);
  await sent[1].answer({ results: [] }, HIT);

  assert.deepEqual(Object.keys(sent[0].body), [
    "image",
    "crop_x",
    "crop_y",
    "crop_width",
    "crop_height",
  ]);
  assert.equal(sent[0].headers.get("Content-Type"), null);
  assert.deepEqual([sent[0].path, sent[1].path], ["/images/upload", "/search/image"]);
  assert.equal(sent[1].body.image_id, "photo-1");
  assert.equal((await search)?.prepared, true);
});

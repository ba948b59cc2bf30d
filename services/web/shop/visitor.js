import { randomUuid } from "../client/src/beacon.js";

const KEY = "headstart.session";

/** An id for this visit, which lasts until the tab closes. */
export function sessionId() {
  try {
    const id = sessionStorage.getItem(KEY) ?? randomUuid();
    sessionStorage.setItem(KEY, id);
    return id;
  } catch {
    // Storage is switched off, so the client makes an id for this page alone.
    return undefined;
  }
}

/**
 * Refuses to save over a colleague's change. Changes to other settings do not count.
 *
 * @template T
 * @param {string} what such as "The rule sale"
 * @param {T} shown as the page read it
 * @param {T} current as it is stored now
 */
export function checkUnchanged(what, shown, current) {
  if (JSON.stringify(shown) !== JSON.stringify(current)) {
    throw new Error(
      `${what} was changed by someone else after you opened this page, so nothing was saved. Reload the page to see their change.`,
    );
  }
}

package dev.headstart.model.site;

/** Where products go when none of their matching variants is in stock. */
public enum SoldOut {
  /** After comparable products in relevance order; in place under other sorts. */
  DEMOTE,
  /** In place under every sort. */
  SHOW,
  /** Last under every sort. */
  LAST,
  /** Sold-out variants match nothing. */
  HIDE
}

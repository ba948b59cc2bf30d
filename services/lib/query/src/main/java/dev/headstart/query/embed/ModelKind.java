package dev.headstart.query.embed;

/** What a model does. */
public enum ModelKind {
  /** Gives a text a vector. */
  TEXT,
  /** Gives pictures and texts vectors in one space. */
  IMAGE
}

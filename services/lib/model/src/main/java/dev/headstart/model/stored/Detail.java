package dev.headstart.model.stored;

/** How much of a stored product is decoded. */
public enum Detail {
  WHOLE,

  /** Without its description, its own attributes and its image vector: most of a record's bytes. */
  OUTLINE
}

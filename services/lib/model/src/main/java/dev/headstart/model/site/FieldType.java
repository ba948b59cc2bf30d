package dev.headstart.model.site;

/** What all the values of a field have in common. Mixed values are text. */
public enum FieldType {
  TEXT,
  NUMBER,
  BOOLEAN,
  DATE,
  OBJECT
}

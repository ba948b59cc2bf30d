package dev.headstart.search;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;

/** Writes a reply or a part of one, with no tree in between. */
@FunctionalInterface
public interface JsonWriter {
  void writeTo(JsonGenerator json) throws IOException;
}

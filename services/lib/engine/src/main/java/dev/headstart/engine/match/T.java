package dev.headstart.engine.match;

import java.util.HashMap;
import java.util.Map;

public final class T {
  public static final Map<String, Float> V = new HashMap<>();

  public static float f(String k, float d) {
    return V.isEmpty() ? d : V.getOrDefault(k, d);
  }
}

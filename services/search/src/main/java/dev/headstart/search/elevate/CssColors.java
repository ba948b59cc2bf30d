package dev.headstart.search.elevate;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the CSS colour to draw for a colour's name in a catalogue. */
final class CssColors {
  private static final Pattern HEX = Pattern.compile("#(\\p{XDigit}{3}|\\p{XDigit}{6})");
  private static final Pattern NOT_LETTERS = Pattern.compile("[^a-z]+");
  private static final Set<String> NAMED =
      Set.of(
          "aqua",
          "aquamarine",
          "azure",
          "beige",
          "black",
          "blue",
          "brown",
          "chartreuse",
          "chocolate",
          "coral",
          "crimson",
          "cyan",
          "darkblue",
          "darkgray",
          "darkgreen",
          "darkgrey",
          "darkorange",
          "darkred",
          "forestgreen",
          "fuchsia",
          "gold",
          "gray",
          "green",
          "grey",
          "hotpink",
          "indigo",
          "ivory",
          "khaki",
          "lavender",
          "lightblue",
          "lightgray",
          "lightgreen",
          "lightgrey",
          "lightpink",
          "lightyellow",
          "lime",
          "linen",
          "magenta",
          "maroon",
          "midnightblue",
          "navy",
          "olive",
          "orange",
          "orchid",
          "pink",
          "plum",
          "purple",
          "red",
          "royalblue",
          "salmon",
          "seagreen",
          "sienna",
          "silver",
          "skyblue",
          "slategray",
          "slategrey",
          "steelblue",
          "tan",
          "teal",
          "turquoise",
          "violet",
          "wheat",
          "white",
          "yellow");

  private CssColors() {}

  /**
   * A hex code as it is; else the whole name or its first word that CSS knows; else {@code
   * transparent}.
   */
  static String of(String name) {
    if (HEX.matcher(name).matches()) {
      return name;
    }
    List<String> words = NOT_LETTERS.splitAsStream(name.toLowerCase(Locale.ROOT)).toList();
    return Stream.concat(Stream.of(String.join("", words)), words.stream())
        .filter(NAMED::contains)
        .findFirst()
        .orElse("transparent");
  }
}

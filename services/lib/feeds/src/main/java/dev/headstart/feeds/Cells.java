package dev.headstart.feeds;

/** Cleans and splits the text of cells. */
final class Cells {
  private Cells() {}

  /** Without the spaces around it, the no-break and invisible ones too. */
  static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isBlank(text.charAt(start))) {
      start++;
    }
    while (end > start && isBlank(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  private static boolean isBlank(char c) {
    return c <= ' ' || Character.isSpaceChar(c) || c == 0xfeff || c == 0x200b;
  }
}

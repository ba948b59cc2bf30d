package dev.headstart.query.embed;

import ai.djl.engine.EngineException;

/** Tells a platform on which no model can run from a fault in one model's files. */
final class NativeLibraries {
  private NativeLibraries() {}

  /** Why a model did not load. */
  static String explain(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      // The tokenizer's loader wraps every failure to find or unpack its library in this.
      if (cause instanceof LinkageError || cause instanceof EngineException) {
        return "the native libraries of ONNX Runtime and the tokenizer do not load on this %s (%s). They need Linux with glibc 2.34 or later, macOS on Apple silicon, or Windows, and folders for temporary files and caches that they can be unpacked to and run from. The cause: %s"
            .formatted(System.getProperty("os.name"), System.getProperty("os.arch"), cause);
      }
    }
    return failure.toString();
  }
}

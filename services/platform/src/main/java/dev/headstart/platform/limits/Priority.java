package dev.headstart.platform.limits;

import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.ValueLayout;
import java.lang.invoke.MethodHandle;
import java.util.concurrent.ThreadFactory;
import org.jboss.logging.Logger;

/**
 * How readily a thread gives up its processor to those that answer shoppers. Java's own priorities
 * do nothing on Linux, so this sets the thread's nice value there. Elsewhere that value belongs to
 * the whole process, and is left alone.
 */
public enum Priority {
  /** A shopper is waiting. */
  ANSWERING(0),
  /** A shopper soon will be. It gets a third as much of a busy processor. */
  PREPARING(5),
  /** No shopper is waiting. It gets a tenth as much. */
  BULK(10);

  private static final Logger LOG = Logger.getLogger(Priority.class);

  private final int nice;

  Priority(int nice) {
    this.nice = nice;
  }

  /** Makes daemon threads of this priority, named {@code prefix} and a number. */
  public ThreadFactory threads(String prefix) {
    ThreadFactory plain = Thread.ofPlatform().daemon().name(prefix, 1).factory();
    return work ->
        plain.newThread(
            () -> {
              lowerOwn();
              work.run();
            });
  }

  @SuppressWarnings("restricted")
  private void lowerOwn() {
    if (nice == 0 || !System.getProperty("os.name").equals("Linux")) {
      return;
    }
    try {
      Linker linker = Linker.nativeLinker();
      MethodHandle addToNice =
          linker.downcallHandle(
              linker.defaultLookup().findOrThrow("nice"),
              FunctionDescriptor.of(ValueLayout.JAVA_INT, ValueLayout.JAVA_INT));
      var _ = (int) addToNice.invokeExact(nice);
    } catch (Throwable e) {
      LOG.debugf(e, "%s keeps the usual priority", Thread.currentThread().getName());
    }
  }
}

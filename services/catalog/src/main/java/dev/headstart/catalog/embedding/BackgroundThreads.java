package dev.headstart.catalog.embedding;

import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.ValueLayout;
import java.lang.invoke.MethodHandle;
import java.util.concurrent.ThreadFactory;
import org.jboss.logging.Logger;

/**
 * Makes daemon threads that get about a tenth as much of a busy processor as others do. Java's own
 * priorities do nothing on Linux, so this sets the thread's nice value there. Elsewhere that value
 * belongs to the whole process, and is left alone.
 */
public final class BackgroundThreads implements ThreadFactory {
  private static final Logger LOG = Logger.getLogger(BackgroundThreads.class);
  private static final int NICE = 10;

  private final ThreadFactory plain;

  public BackgroundThreads(String prefix) {
    plain = Thread.ofPlatform().daemon().name(prefix, 1).factory();
  }

  @Override
  public Thread newThread(Runnable work) {
    return plain.newThread(
        () -> {
          if (System.getProperty("os.name").equals("Linux")) {
            lowerOwnPriority();
          }
          work.run();
        });
  }

  @SuppressWarnings("restricted")
  private static void lowerOwnPriority() {
    try {
      Linker linker = Linker.nativeLinker();
      MethodHandle addToNice =
          linker.downcallHandle(
              linker.defaultLookup().findOrThrow("nice"),
              FunctionDescriptor.of(ValueLayout.JAVA_INT, ValueLayout.JAVA_INT));
      var _ = (int) addToNice.invokeExact(NICE);
    } catch (Throwable e) {
      LOG.debugf(e, "%s keeps the usual priority", Thread.currentThread().getName());
    }
  }
}

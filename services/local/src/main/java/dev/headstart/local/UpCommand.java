package dev.headstart.local;

import dev.headstart.embedded.Loopback;
import dev.headstart.local.stack.Stack;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs everything in the foreground until a signal ends it. */
@Command(
    name = "up",
    description = "Start everything on one port.",
    showDefaultValues = true,
    sortOptions = false)
final class UpCommand implements Callable<Integer> {
  @Option(
      names = "--port",
      paramLabel = "PORT",
      description = "The HTTP port; 0 takes any free one.")
  int port = 8080;

  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      description = "The address to listen on; 0.0.0.0 lets other machines in.")
  String host = Loopback.HOST;

  @Option(names = "--data", paramLabel = "DIR", description = "Where everything is kept.")
  Path data = Path.of(System.getProperty("headstart.home", ""), "data");

  @Option(names = "--no-demo", description = "Do not load the demo shop.")
  boolean noDemo;

  @Override
  public Integer call() throws IOException, InterruptedException {
    Stack stack = Stack.start(host, port, data);
    var demo = new DemoShop(stack, data);
    if (!noDemo) {
      demo.loadOnce();
    }
    boolean showDemo = !noDemo && demo.answers();
    // Printed first, so that whoever sees readiness can also read the token.
    System.out.print(Welcome.text(stack, data, showDemo));
    stack.open();
    stack.awaitStop();
    // A signal has set the exit status by now, so this one means that the services gave up.
    return 1;
  }
}

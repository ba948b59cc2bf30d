package dev.headstart.e2e.harness;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** One process of a {@link Cluster}, which comes back on the same port and folder. */
public final class Member {
  private final String name;
  private List<String> command;
  private final Map<String, String> environment;
  private final int port;
  private final Path data;
  private Program program;

  Member(String name, List<String> command, Map<String, String> environment, int port, Path data) {
    this.name = name;
    this.command = command;
    this.environment = environment;
    this.port = port;
    this.data = data;
    start();
  }

  /** Starts the process if it is not running, without waiting for it. */
  public Member start() {
    if (program == null || !program.handle().isAlive()) {
      program = Program.start(name, command, environment);
    }
    return this;
  }

  /** Waits until a service reports that it is ready. */
  public Member awaitReady() {
    program.awaitOk(http(), "/q/health/ready");
    return this;
  }

  /** Starts a service again as it is built in this checkout, and waits until it is ready. */
  public void upgrade() {
    kill();
    command = Checkout.command(name, "512m");
    start().awaitReady();
  }

  public void kill() {
    program.close();
  }

  public Program program() {
    return program;
  }

  public Http http() {
    return Http.onPort(port);
  }

  public Path data() {
    return data;
  }
}

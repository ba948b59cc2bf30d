package dev.headstart.local.stack;

import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** Holds readiness back while the command that started the services still has work to do. */
@Readiness
@Singleton
final class Opening implements HealthCheck {
  static final String NAME = "opened";

  private volatile boolean open;

  void open() {
    open = true;
  }

  @Override
  public HealthCheckResponse call() {
    return HealthCheckResponse.named(NAME).status(open).build();
  }
}

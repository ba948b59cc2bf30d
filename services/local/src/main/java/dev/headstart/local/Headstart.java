package dev.headstart.local;

import dev.headstart.local.command.CommandFailure;
import dev.headstart.local.eval.EvalCommand;
import dev.headstart.local.importer.ImportCommand;
import dev.headstart.local.models.ModelsCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The command line behind the launcher. Quarkus starts only for commands that need a server. */
@Command(
    name = "headstart",
    subcommands = {UpCommand.class, ImportCommand.class, EvalCommand.class, ModelsCommand.class})
public final class Headstart {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  public static void main(String[] arguments) {
    System.exit(
        new CommandLine(new Headstart())
            .setParameterExceptionHandler(
                (fault, _) -> report(fault.getCommandLine(), fault, CommandLine.ExitCode.USAGE))
            .setExecutionExceptionHandler(
                (fault, command, _) -> {
                  if (fault instanceof CommandFailure) {
                    return report(command, fault, CommandLine.ExitCode.SOFTWARE);
                  }
                  throw fault;
                })
            .execute(arguments));
  }

  private static int report(CommandLine command, Exception fault, int status) {
    command.getErr().println(fault.getMessage());
    return status;
  }
}

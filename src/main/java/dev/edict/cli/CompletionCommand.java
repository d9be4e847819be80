package dev.edict.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParentCommand;

/** {@code edict completion}. */
@Command(
    name = "completion",
    description = "Print the completion script for bash and zsh: source <(edict completion)")
final class CompletionCommand implements Callable<Integer> {
  @SuppressWarnings("NullAway.Init") // picocli sets it
  @ParentCommand
  Edict edict;

  @Override
  public Integer call() {
    CommandLine whole = edict.withCommands(Edict.COMMANDS);
    PrintWriter out = new PrintWriter(edict.out, false, StandardCharsets.UTF_8);
    out.print(AutoComplete.bash(whole.getCommandName(), whole));
    out.flush();
    return Edict.DONE;
  }
}

package dev.edict.cli;

import dev.edict.policy.Policy;
import dev.edict.tools.explain.Reference;
import dev.edict.tools.report.Lines;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParentCommand;

/** {@code edict reference}. */
@Command(
    name = "reference",
    description = "Print every parameter, fact and action, as Markdown.",
    sortOptions = false)
final class ReferenceCommand implements Callable<Integer> {
  @SuppressWarnings("NullAway.Init") // picocli sets it
  @ParentCommand
  Edict edict;

  @Mixin RuleOptions rules = new RuleOptions();

  @Override
  public Integer call() {
    Lines out = new Lines(edict.out);
    out.raw(Reference.markdown(rules.everyVenue().stream().map(Policy::read).toList()));
    out.flush();
    return Edict.DONE;
  }
}

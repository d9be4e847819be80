package dev.edict.cli;

import dev.edict.input.SourceFile;
import dev.edict.policy.Policy;
import dev.edict.tools.explain.Schemas;
import dev.edict.tools.report.Lines;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** {@code edict schema}. */
@Command(
    name = "schema",
    description = "Print the JSON Schema that lets an editor complete and validate a file.",
    sortOptions = false)
final class SchemaCommand implements Callable<Integer> {
  @SuppressWarnings("NullAway.Init") // picocli sets it
  @ParentCommand
  Edict edict;

  @Parameters(
      arity = "0..1",
      paramLabel = "KIND",
      description = "pack (the default) or participants.")
  Schemas.Of kind = Schemas.Of.PACK;

  @Option(
      names = "--write",
      description = "Write every schema to `" + Schemas.FOLDER + "` in the folder of policies.")
  boolean write;

  @Mixin RuleOptions rules = new RuleOptions();

  @Override
  public Integer call() {
    List<Policy> policies = rules.everyVenue().stream().map(Policy::read).toList();
    Lines out = new Lines(edict.out);
    if (write) {
      for (Schemas.Of each : Schemas.Of.values()) {
        Path file = rules.policies.resolve(Schemas.FOLDER).resolve(each.fileName());
        TextFiles.write(file, Schemas.text(each, policies));
        out.line("wrote " + SourceFile.display(file));
      }
    } else {
      out.raw(Schemas.text(kind, policies));
    }
    out.flush();
    return Edict.DONE;
  }
}

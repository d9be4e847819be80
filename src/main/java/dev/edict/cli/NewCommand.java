package dev.edict.cli;

import dev.edict.input.BadValue;
import dev.edict.input.InputException;
import dev.edict.policy.Pack;
import dev.edict.policy.Policy;
import dev.edict.policy.Rulebook;
import dev.edict.tools.explain.Schemas;
import dev.edict.tools.explain.Starter;
import dev.edict.tools.report.Lines;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** {@code edict new}. */
@Command(
    name = "new",
    description = "Start a pack with one change and one scenario.",
    sortOptions = false)
final class NewCommand implements Callable<Integer> {
  @SuppressWarnings("NullAway.Init") // picocli sets it
  @ParentCommand
  Edict edict;

  @Parameters(
      paramLabel = "NAME",
      description = "The folder to make. Its last part is the pack's id.")
  Path folder = Path.of("");

  @Option(
      names = "--from",
      paramLabel = "DATE",
      description = "The change's first trade date. The default is the next one.")
  @Nullable LocalDate from;

  @Mixin RuleOptions rules = new RuleOptions();

  @Override
  public Integer call() {
    Path full = folder.toAbsolutePath().normalize();
    String id = String.valueOf(full.getFileName());
    if (!id.matches(Pack.ID)) {
      throw new InputException(
          BadValue.not("a pack's id", id, Pack.ID_HELP).at(folder.toString(), 0, 0, ""));
    }
    String[] present = full.toFile().list();
    if (Files.exists(full) && (present == null || present.length > 0)) {
      throw new InputException(folder.toString(), "this already exists; choose another name");
    }
    Rulebook rulebook = Rulebook.load(rules.files());
    Policy policy = rulebook.policy();
    if (policy.packs().stream().anyMatch(pack -> pack.id().equals(id))) {
      throw new InputException(
          folder.toString(), "a pack already has the id `" + id + "`; choose another name");
    }
    Path schema =
        rules
            .policies
            .resolve(Schemas.FOLDER)
            .resolve(Schemas.Of.PACK.fileName())
            .toAbsolutePath()
            .normalize();
    Lines out = new Lines(edict.out);
    Starter.files(
            rulebook,
            id,
            start(policy),
            full.relativize(schema).toString().replace(File.separatorChar, '/'))
        .forEach(
            (name, text) -> {
              TextFiles.write(folder.resolve(name), text);
              out.line("wrote " + folder.resolve(name));
            });
    String venue =
        (rules.venue == null ? "" : " --venue " + rules.venue)
            + (rules.policies.equals(Home.resolve("policies"))
                ? ""
                : " --policies " + rules.policies);
    out.blank();
    out.line("Edit them, then:");
    out.line("  edict check --pack " + folder + venue);
    out.line("  edict test " + folder + venue);
    out.line("  edict impact ORDERS.csv --then-pack " + folder + venue);
    out.flush();
    return Edict.DONE;
  }

  /** A date on which nothing trades gives way to the next, so that the scenario can run. */
  private LocalDate start(Policy policy) {
    LocalDate date =
        from == null
            ? Collections.max(
                List.of(RuleOptions.today(policy).plusDays(1), policy.dates().first()))
            : from;
    while (!policy.venue().calendar().isTradeDate(date)) {
      date = date.plusDays(1);
    }
    return date;
  }
}

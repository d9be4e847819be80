package dev.edict.cli;

import dev.edict.drl.values.DeclaredFields;
import dev.edict.input.BadValue;
import dev.edict.input.InputException;
import dev.edict.input.Problem;
import dev.edict.input.SourceFile;
import dev.edict.participants.Participants;
import dev.edict.policy.Rulebook;
import dev.edict.tools.check.Warnings;
import dev.edict.tools.files.OrderFile;
import dev.edict.tools.files.Steering;
import dev.edict.tools.report.Report;
import dev.edict.venue.RequestSink;
import dev.edict.venue.Venue;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The order file and the options of every command that runs one. */
final class RunOptions {
  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "An order file: CSV or .xlsx, compressed or not, or - for standard input.")
  Path file = Path.of("-");

  @Mixin RuleOptions rules = new RuleOptions();

  @Option(
      names = "--as-of",
      paramLabel = "DATE",
      description =
          "Use this trade date's rules throughout. The file's times still drive delays and expiry.")
  @Nullable LocalDate asOf;

  @Option(
      names = "--participants",
      paramLabel = "FILE",
      description =
          "Companies, traders and accounts, as YAML or CSV. An unlisted trader has no settings.")
  @Nullable Path participantsFile;

  @Mixin DialectOptions dialect = new DialectOptions();

  private final List<Problem> unsaid = new ArrayList<>();
  private @Nullable Participants participants;

  /** What the rules declare. A command sets it before anything is read. */
  DeclaredFields fields = DeclaredFields.NONE;

  Participants participants() {
    if (participants == null) {
      participants =
          participantsFile == null
              ? Participants.NONE
              : Participants.read(SourceFile.read(participantsFile), fields, unsaid::add);
    }
    return participants;
  }

  boolean isStandardInput() {
    return file.toString().equals("-");
  }

  /** Opened before the rules are loaded, so that a wrong path is reported at once. */
  InputStream open(Edict edict) {
    return open(edict, file);
  }

  static InputStream open(Edict edict, Path file) {
    if (file.toString().equals("-")) {
      return edict.in;
    }
    if (Files.isDirectory(file)) {
      throw new InputException(file.toString(), "this is a folder, not a file");
    }
    try {
      return Files.newInputStream(file);
    } catch (IOException e) {
      throw InputException.unreadable(file.toString(), e);
    }
  }

  static String name(Path file) {
    return file.toString().equals("-") ? "standard input" : file.toString();
  }

  /**
   * Submits every request, and closes the stream. The caller has chosen the rules, so rows that
   * name others are passed over.
   */
  void read(Edict edict, InputStream in, ZoneId zone, RequestSink sink) {
    CompanionFiles companions = new CompanionFiles(file, edict::warn);
    orderFile(edict, zone)
        .readAhead(
            in,
            sink,
            new Steering() {
              @Override
              public void clock(long timeNs) {}

              @Override
              public void tidy() {}

              @Override
              public Participants participants(String name) {
                return participantsFrom(companions, name);
              }

              @Override
              public void rules(long timeNs, String folder) {
                passOver(edict, folder);
              }

              @Override
              public void state(String saved) {
                edict.warn(
                    Problem.in(
                            name(file),
                            "state-not-used",
                            "the books in " + BadValue.quote(saved) + " are not used")
                        .withHelp(
                            "this command starts from empty books; `edict replay` starts from these")
                        .asWarning());
              }
            });
  }

  /** Runs the file to its end into the report that {@code reports} makes for the venue's zone. */
  void replay(Edict edict, boolean conduct, boolean book, Function<ZoneId, Report> reports) {
    InputStream in = open(edict);
    Rulebook rulebook = Rulebook.load(rules.files());
    Warnings.ofDrafts(rulebook.policy()).forEach(edict::warn);
    fields = rulebook.policy().fields();
    OrderFile orders = orderFile(edict, Venue.under(rulebook).zone());
    CompanionFiles companions = new CompanionFiles(file, edict::warn);
    try (SteeredRun run =
        new SteeredRun(
            rulebook,
            first -> Venue.under(first).participants(participants()).asOf(asOf).conduct(conduct),
            reports,
            name -> participantsFrom(companions, name),
            folder -> rulesFrom(edict, companions, folder),
            companions)) {
      try {
        orders.readAhead(in, run, run);
        run.finish(book);
      } catch (InputException stopped) {
        run.abandon();
        throw stopped;
      }
    }
  }

  private OrderFile orderFile(Edict edict, ZoneId zone) {
    Participants known = participants();
    unsaid.forEach(edict::warn);
    unsaid.clear();
    return new OrderFile(name(file), known, zone, dialect.dialect(), edict::warn)
        .withFields(() -> fields);
  }

  /** What the command line names beats what the file does. */
  private Participants participantsFrom(CompanionFiles companions, String name) {
    return participantsFile == null ? companions.participants(name) : participants();
  }

  private Optional<Rulebook> rulesFrom(Edict edict, CompanionFiles companions, String folder) {
    if (rules.venue != null || !rules.policies.equals(Home.resolve("policies"))) {
      passOver(edict, folder);
      return Optional.empty();
    }
    Rulebook rulebook =
        Rulebook.load(
            companions.rules(folder).withDrafts(rules.packs).withOverrides(rules.overrides));
    fields = rulebook.policy().fields();
    return Optional.of(rulebook);
  }

  private void passOver(Edict edict, String folder) {
    edict.warn(
        Problem.in(
                name(file),
                "rules-not-used",
                "the rules in " + BadValue.quote(folder) + " are not used")
            .withHelp("the command line chooses the rules; --policies DIR can name these")
            .asWarning());
  }
}

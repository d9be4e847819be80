package dev.edict.cli;

import dev.edict.files.OrderFile;
import dev.edict.input.InputException;
import dev.edict.input.SourceFile;
import dev.edict.participants.Participants;
import dev.edict.policy.Rulebook;
import dev.edict.report.Report;
import dev.edict.venue.RequestSink;
import dev.edict.venue.Venue;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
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
      description = "An order file: CSV, gzipped or not, or - for standard input.")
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
      description = "Companies, traders and accounts. An unlisted trader has no settings.")
  @Nullable Path participantsFile;

  private @Nullable Participants participants;

  Participants participants() {
    if (participants == null) {
      participants =
          participantsFile == null
              ? Participants.NONE
              : Participants.read(SourceFile.read(participantsFile));
    }
    return participants;
  }

  boolean isStandardInput() {
    return file.toString().equals("-");
  }

  /** Opened before the rules are loaded, so that a wrong path is reported at once. */
  InputStream open(Edict edict) {
    if (isStandardInput()) {
      return edict.in;
    }
    if (Files.isDirectory(file)) {
      throw new InputException(file.toString(), "this is a folder, not an order file");
    }
    try {
      return Files.newInputStream(file);
    } catch (IOException e) {
      throw InputException.unreadable(file.toString(), e);
    }
  }

  /** Submits every row, and closes the stream. */
  void read(Edict edict, InputStream in, ZoneId zone, RequestSink sink) {
    new OrderFile(
            isStandardInput() ? "standard input" : file.toString(),
            participants(),
            zone,
            edict::warn)
        .read(in, sink);
  }

  /** Runs the file to its end into the report that {@code reports} makes for the venue's zone. */
  void replay(Edict edict, boolean conduct, boolean book, Function<ZoneId, Report> reports) {
    InputStream in = open(edict);
    Venue.Builder settings =
        Venue.under(Rulebook.load(rules.files()))
            .participants(participants())
            .asOf(asOf)
            .conduct(conduct);
    Report report = reports.apply(settings.zone());
    try (Venue venue = settings.open(report)) {
      read(edict, in, settings.zone(), venue);
      venue.finish();
      if (book) {
        venue.listBooks();
      }
    } catch (InputException stopped) {
      report.abandon();
      throw stopped;
    }
    report.finish();
  }
}

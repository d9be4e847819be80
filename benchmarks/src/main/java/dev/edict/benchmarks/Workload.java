package dev.edict.benchmarks;

import dev.edict.cli.Home;
import dev.edict.input.InputException;
import dev.edict.input.SourceFile;
import dev.edict.participants.Participants;
import dev.edict.policy.RuleFiles;
import dev.edict.policy.Rulebook;
import dev.edict.tools.files.OrderFile;
import dev.edict.venue.RequestSink;
import dev.edict.venue.Venue;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An order file and what it runs under. It crosses into another JVM as one text.
 *
 * @param venue empty for the default
 * @param participants empty for none
 */
record Workload(String name, String file, String venue, String participants, List<String> packs) {
  private static final String SEPARATOR = "|";

  static Workload decode(String text) {
    List<String> parts = List.of(text.split(Pattern.quote(SEPARATOR), -1));
    return new Workload(
        parts.get(0), parts.get(1), parts.get(2), parts.get(3), parts.subList(4, parts.size()));
  }

  String encode() {
    return Stream.concat(Stream.of(name, file, venue, participants), packs.stream())
        .collect(Collectors.joining(SEPARATOR));
  }

  Workload with(Path pack) {
    return new Workload(
        name,
        file,
        venue,
        participants,
        Stream.concat(packs.stream(), Stream.of(pack.toString())).toList());
  }

  /** Under the latest rules whatever the file's dates, with conduct on. */
  Venue.Builder latest(Rulebook rulebook) {
    return Venue.under(rulebook).participants(known()).asOf(rulebook.policy().dates().last());
  }

  Workload under(String otherVenue) {
    return new Workload(name, file, otherVenue, participants, packs);
  }

  /**
   * For the peers an amendment is a cancel and a new order, so here too it always loses its place.
   */
  Rulebook rulebook() {
    return rulebook(Map.of("amend.reduce-keeps-priority", "false"));
  }

  Rulebook rulebook(Map<String, String> overrides) {
    return Rulebook.load(
        RuleFiles.read(Home.resolve("policies"), venue.isEmpty() ? null : venue)
            .withDrafts(packs.stream().map(Path::of).toList())
            .withOverrides(overrides));
  }

  Participants known() {
    return participants.isEmpty()
        ? Participants.NONE
        : Participants.read(SourceFile.read(Path.of(participants)));
  }

  void read(Rulebook rulebook, RequestSink sink) {
    try (InputStream in = Files.newInputStream(Path.of(file))) {
      new OrderFile(
              file,
              known(),
              rulebook.policy().venue().calendar().zone(),
              warning -> System.err.print(warning.render()))
          .read(in, sink);
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
  }

  DecodedOrders tape(Rulebook rulebook, boolean plainOnly) {
    DecodedOrders tape = new DecodedOrders(plainOnly);
    read(rulebook, tape);
    return tape.finished();
  }
}

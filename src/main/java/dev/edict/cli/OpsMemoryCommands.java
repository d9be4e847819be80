package dev.edict.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands of {@code edict ops} that show what the rules remember and have published. */
abstract class OpsMemoryCommands extends OpsMemberCommands {
  /** Which entries. */
  static final class Which {
    @Parameters(paramLabel = "NAME", arity = "0..1", description = "Only this one.")
    @Nullable String name;

    @Option(
        names = "--key",
        paramLabel = "PART=VALUE,...",
        description = "Only keys with these parts.")
    @Nullable String key;

    @Option(names = "--after", paramLabel = "N", description = "Go on from an earlier page.")
    @Nullable Long after;
  }

  @Command(name = "gauges", description = "Show what the rules' gauges now read.")
  void gauges(@Mixin Which which) {
    entries("gauge", which, "name", "for", "value");
  }

  @Command(name = "variables", description = "Show the variables that rules have set.")
  void variables(@Mixin Which which) {
    entries("variable", which, "name", "for", "value", "until");
  }

  @Command(
      name = "timers",
      description = "Show the timers that are running, and those that come by themselves.")
  void timers(@Mixin Which which) {
    entries("timer", which, "name", "for", "until");
  }

  @Command(
      name = "notices",
      description = "List the notices that rules have published, newest first.")
  void notices(
      @Option(names = "--date", paramLabel = "DATE", description = "Default: today.")
          @Nullable LocalDate date) {
    list(
        api().get("/api/notices" + query("date", date)),
        "No rule has published a notice.",
        "time",
        "instrument",
        "reason",
        "message",
        "cite");
  }

  private void entries(String noun, Which which, String... fields) {
    show(
        api()
            .get(
                "/api/"
                    + noun
                    + "s"
                    + query("name", which.name, "key", which.key, "after", which.after)),
        (text, json) -> {
          for (JsonNode entry : json.path("entries")) {
            ((ObjectNode) entry)
                .put(
                    "for",
                    entry
                        .path("key")
                        .propertyStream()
                        .map(part -> part.getKey() + " " + part.getValue().asText())
                        .collect(Collectors.joining(", ")));
          }
          text.table(
              json.path("entries"),
              json.path("declared").isEmpty()
                  ? "No pack declares a " + noun + "."
                  : "No " + noun + " holds anything that matches.",
              fields);
          json.path("declared")
              .valueStream()
              .filter(one -> one.has("comes"))
              .forEach(one -> text.line(one, "{name} comes {comes}."));
          if (json.hasNonNull("next")) {
            text.line(json, "For the next page add: --after {next}");
          }
        });
  }
}

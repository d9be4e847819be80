package dev.edict.benchmarks.live;

import dev.edict.core.EnumNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;

/** Edict with one line changed on purpose. Its classes go before the real ones on a class path. */
enum ChangedBuild {
  /** An order whose id ends in {@code odd} is taken to be for one lot. */
  MATCHING(
      "trading/LiveVenue",
      "submit(Map<String, String> cells) {",
      "submit(Map<String, String> sent) { Map<String, String> cells = new java.util.HashMap<>(sent);"
          + " if (cells.getOrDefault(\"id\", \"\").endsWith(\"odd\")) cells.put(\"quantity\", \"1\");"),

  /** An order whose id ends in {@code poison} throws once it is in the book. */
  THROWING(
      "machine/StateMachine",
      "activity.note(event);",
      "if (event.id().endsWith(\"poison\")) throw new IllegalStateException(\"poisoned\"); activity.note(event);"),

  NO_RECORD("node/Node", "observers.recordWith(recorder);", ""),

  /** The log is never synced. */
  NO_SYNC("node/EmbeddedAeron", "SYNC = 2;", "SYNC = 0;"),

  /** A request that is sent again under its key runs again. */
  NO_KEYS("machine/RequestCommands", "if (receipt == null) {", "if (true) {"),

  /** A node that differs from the others goes on. */
  NO_VOTE("node/Agreement", ">= majority", "> 99");

  private final String type;
  final String line;
  private final String changed;

  ChangedBuild(String type, String line, String changed) {
    this.type = type;
    this.line = line;
    this.changed = changed;
  }

  Path source() {
    return Child.inCheckout("src/main/java/dev/edict/live/" + type + ".java");
  }

  /** Compiles it in a folder of its own inside this one, and returns that. */
  Path compile(Path parent) throws IOException {
    Path source = source();
    String text = Files.readString(source);
    if (!text.contains(line)) {
      throw new IllegalStateException(source + " no longer has the line that " + this + " changes");
    }
    Path folder = Files.createDirectories(parent.resolve(EnumNames.of(this)));
    // The nullness annotations are not on the class path at run time.
    String plain = text.replaceAll("import org.jspecify.*|@Nullable ", "");
    Path copy =
        Files.writeString(folder.resolve(source.getFileName()), plain.replace(line, changed));
    String[] arguments = {
      "-proc:none",
      "-cp",
      System.getProperty("java.class.path"),
      "-d",
      folder.toString(),
      copy.toString()
    };
    if (ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments) != 0) {
      throw new IllegalStateException(copy + " does not compile");
    }
    return folder;
  }
}

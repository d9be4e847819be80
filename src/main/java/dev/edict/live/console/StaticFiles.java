package dev.edict.live.console;

import com.fasterxml.jackson.databind.JsonNode;
import dev.edict.live.http.Call;
import dev.edict.live.http.Routes;
import dev.edict.live.log.Refused;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The page, its scripts and its style sheets. They are open, and hold nothing of the venue. */
final class StaticFiles {
  private static final Pattern NAME = Pattern.compile("[a-z][a-z-]*\\.([a-z]+)");
  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html", "css", "text/css", "js", "text/javascript", "svg", "image/svg+xml");

  private StaticFiles() {}

  static void addTo(Routes routes) {
    routes
        .get("/", "The console.")
        .open()
        .produces("text/html")
        .handle(call -> send(call, "index.html"));
    routes
        .get("/console/{file}", "One of the console's scripts or style sheets.")
        .open()
        .produces("text/*")
        .handle(call -> send(call, call.path("file")));
  }

  private static @Nullable JsonNode send(Call call, String name) throws IOException {
    java.util.regex.Matcher plain = NAME.matcher(name);
    String type = plain.matches() ? TYPES.get(plain.group(1)) : null;
    try (InputStream in = type == null ? null : StaticFiles.class.getResourceAsStream(name)) {
      if (in == null) {
        throw Refused.notFound("the console has no such file");
      }
      call.context().contentType(type + ";charset=utf-8").result(in.readAllBytes());
      return null;
    }
  }
}

package dev.edict.live.librarylog;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edict.live.ops.Secrets;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

class LibraryLogTest {
  @Test
  void warningsAreHeardWithoutTheirSecrets() throws Exception {
    List<String> lines = new CopyOnWriteArrayList<>();
    Logger library = LoggerFactory.getLogger("some.library");
    AutoCloseable listening = LibraryLog.listen(lines::add);
    library.info("chatter");
    library.warn("bad message {}", "35=A\u0001554=open sesame\u000196=raw\u0001108=30");
    library.error("failed", new IllegalStateException("Authorization: Bearer abc"));
    library.warn("saw " + Secrets.fresh());
    listening.close();
    library.warn("nobody listens");
    assertThat(lines)
        .filteredOn(line -> line.contains("some.library"))
        .containsExactly(
            "WARN some.library: bad message 35=A\u0001554=***\u000196=***\u0001108=30",
            "ERROR some.library: failed: java.lang.IllegalStateException: Authorization: ***",
            "WARN some.library: saw ***");
  }
}

package dev.edict.live.server;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** Gives the tests of a class one venue between them. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class OnOneFixVenue {
  FixVenue venue;

  @BeforeAll
  void start(@TempDir Path folder) throws IOException {
    venue = new FixVenue(folder);
  }

  @AfterAll
  void stop() throws IOException {
    venue.close();
  }
}

package dev.edict.live.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.edict.cli.Run;
import dev.edict.input.InputException;
import dev.edict.live.ops.ApiClient;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each test damages its own copy of a folder, as a kill would have left it. */
class DamageTest {
  private static final String LOG = "log/0-0.rec";

  @TempDir static Path shared;
  @TempDir Path data;
  private static JsonNode orders;
  private static long end;
  private final List<String> notes = new ArrayList<>();

  @BeforeAll
  static void trade() throws Exception {
    Site site = new Site(shared.resolve("live"));
    try (Server server = new Server(Site.settings(site.data, "2025-09-03T10:00:00")).awaitOpen()) {
      for (int i = 0; i < 6; i++) {
        site.send(
            "trader-1",
            "action=new side=buy tif=gtc quantity=1 price=26 instrument=SBH26 id=order-" + i);
        if (i == 3) {
          site.done("snapshot");
        }
      }
      orders = site.as("trader-1").get("/api/orders");
      end = server.node().position();
      copy(site.data, shared.resolve("killed"));
      site.done("backup", shared.resolve("backup.zip").toString());
    }
  }

  @BeforeEach
  void takeACopy() throws IOException {
    copy(shared.resolve("killed"), data);
  }

  private static void copy(Path from, Path to) throws IOException {
    try (Stream<Path> all = Files.walk(from)) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        Path target = to.resolve(from.relativize(file));
        Files.createDirectories(target.getParent());
        Files.copy(file, target);
      }
    }
  }

  private JsonNode recover(Path folder) {
    Settings settings = Site.settings(folder, null);
    settings.notes = notes::add;
    try (Server server = new Server(settings).awaitOpen()) {
      return new ApiClient(server.url(), new Site(data).token("trader-1"), null).get("/api/orders");
    }
  }

  private long find(String file, String text) throws IOException {
    int at = Files.readString(data.resolve(file), StandardCharsets.ISO_8859_1).indexOf(text);
    assertThat(at).isPositive();
    return at;
  }

  private void flip(String file, long at) throws IOException {
    try (RandomAccessFile bytes = new RandomAccessFile(data.resolve(file).toFile(), "rw")) {
      bytes.seek(at);
      int value = bytes.read();
      bytes.seek(at);
      bytes.write(value ^ 1);
    }
  }

  private void cut(long length) throws IOException {
    try (RandomAccessFile bytes = new RandomAccessFile(data.resolve(LOG).toFile(), "rw")) {
      bytes.setLength(length);
    }
  }

  private void assertRefused(String file) throws IOException {
    byte[] before = Files.readAllBytes(data.resolve(LOG));
    assertThatThrownBy(() -> recover(data))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(data.resolve(file).toString());
    assertThat(Arrays.equals(Files.readAllBytes(data.resolve(LOG)), before))
        .as("the log is left as it was")
        .isTrue();
  }

  @Test
  void aLastRecordThatWasNeverAcknowledgedIsDropped() throws IOException {
    try (RandomAccessFile log = new RandomAccessFile(data.resolve(LOG).toFile(), "rw")) {
      log.seek(end);
      log.write(new byte[] {(byte) 200, 0, 0, 0, 0, (byte) 0xc0, 1, 0, 7, 7, 7});
    }
    cut(end + 50);
    assertThat(recover(data)).isEqualTo(orders);
    assertThat(notes).singleElement().asString().contains(LOG, "never acknowledged");
  }

  @Test
  void aLogCutInsideAnAcknowledgedRecordIsRefused() throws IOException {
    cut(find(LOG, "order-5"));
    assertRefused(LOG);
  }

  @Test
  void aFlippedByteInTheLogIsRefused() throws IOException {
    long start = find(LOG, "order-4");
    for (long at : List.of(start, find(LOG, "order-5"))) {
      flip(LOG, at);
      assertRefused(LOG);
      flip(LOG, at);
    }
  }

  @Test
  void aFlippedByteInASnapshotFallsBackOnTheLog() throws IOException {
    flip("log/1-0.rec", find("log/1-0.rec", "order-2"));
    assertThat(recover(data)).isEqualTo(orders);
    assertThat(notes).singleElement().asString().contains("log/1-0.rec", "snapshot is damaged");
  }

  @Test
  void aMissingIndexIsRefusedAndNotTakenForANewVenue() throws IOException {
    Files.delete(data.resolve("cluster/recording.log"));
    assertRefused("cluster/recording.log");
  }

  @Test
  void aFullDiskIsRefusedByNameUntilThereIsRoom() throws Exception {
    java.util.concurrent.atomic.AtomicLong room = new java.util.concurrent.atomic.AtomicLong();
    Settings settings = Site.settings(data, null);
    settings.room = room::get;
    assertThatThrownBy(() -> new Server(settings))
        .hasMessageContaining(data.resolve("log") + ": the disk is full");
    room.set(Long.MAX_VALUE);
    try (Server server = new Server(settings).awaitOpen()) {
      ApiClient trader = new Site(data).as("trader-1");
      JsonNode cancel = Site.row("action=cancel id=order-0");
      room.set(0);
      Site.await("the node to notice", () -> server.node().obstacle() != null);
      assertThat(trader.send("POST", "/api/requests", cancel).json().toString())
          .contains("disk-full", data.resolve("log").toString());
      assertThat(trader.get("/api/orders")).isEqualTo(orders);
      room.set(Long.MAX_VALUE);
      Site.await("the node to take orders", () -> server.node().obstacle() == null);
      assertThat(Site.brief(trader.post("/api/requests", cancel), "event"))
          .containsExactly("cancelled");
    }
  }

  @Test
  void aBackupRestoresAndADamagedOneDoesNot(@TempDir Path other) throws IOException {
    Path backup = shared.resolve("backup.zip");
    assertThat(Run.edict("ops", "restore", backup.toString(), "--data", data.toString()).err())
        .contains("not empty");
    Path cut =
        Files.write(other.resolve("cut.zip"), Arrays.copyOf(Files.readAllBytes(backup), 5000));
    Path restored = other.resolve("restored");
    assertThat(Run.edict("ops", "restore", cut.toString(), "--data", restored.toString()).err())
        .contains("cut.zip", "not a whole backup");
    assertThat(
            Run.edict("ops", "restore", backup.toString(), "--data", restored.toString()).status())
        .isZero();
    assertThat(recover(restored)).isEqualTo(orders);
  }
}

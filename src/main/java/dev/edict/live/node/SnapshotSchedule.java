package dev.edict.live.node;

import static java.util.Objects.requireNonNull;

import dev.edict.input.InputException;
import dev.edict.live.log.Command;
import dev.edict.live.log.Reply;
import io.aeron.archive.client.AeronArchive;
import io.aeron.cluster.ConsensusModule;
import io.aeron.cluster.service.ClusteredServiceContainer;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.ReadWriteLock;

/** Takes snapshots on schedule, and clears away what each leaves behind. Runs every second. */
final class SnapshotSchedule {
  /** A snapshot is taken early once this much log has built up, to bound a restart. */
  private static final long MOST_LOG_BYTES = 128L << 20;

  private static final int SNAPSHOTS_KEPT = 2;

  private final Path data;
  private final ClusterConfig layout;
  private final EmbeddedAeron transport;
  private final Replica replica;
  private final Outbox outbox;
  private final ReadWriteLock files;
  private CompletableFuture<Reply> asked = CompletableFuture.completedFuture(Reply.NONE);
  private long snapshotsSeen = -1;
  private long snapshotNs = System.nanoTime();
  private volatile long lastSnapshot;
  private boolean untidy;

  SnapshotSchedule(
      Path data,
      ClusterConfig layout,
      EmbeddedAeron transport,
      Replica replica,
      Outbox outbox,
      ReadWriteLock files) {
    this.data = data;
    this.layout = layout;
    this.transport = transport;
    this.replica = replica;
    this.outbox = outbox;
    this.files = files;
  }

  /** Its position in the log; 0 if there is none. */
  long lastSnapshot() {
    return lastSnapshot;
  }

  synchronized void run() throws IOException {
    boolean inHand = !asked.isDone() || transport.isTakingSnapshot();
    if (transport.snapshots() != snapshotsSeen) {
      snapshotsSeen = transport.snapshots();
      snapshotNs = System.nanoTime();
      lastSnapshot = LogIndex.read(data).lastSnapshot();
      untidy = lastSnapshot > 0;
    }
    if (untidy && transport.isSettled() && files.writeLock().tryLock()) {
      try {
        untidy = false;
        LogIndex store = LogIndex.read(data);
        dropOldSnapshots(store);
        archiveOldLog(requireNonNull(store.log()), store.lastSnapshot());
      } finally {
        files.writeLock().unlock();
      }
    }
    boolean due =
        System.nanoTime() - snapshotNs >= layout.snapshotNs() && replica.changedAt() > lastSnapshot;
    if (!inHand
        && transport.isLeader()
        && (due || replica.position() - lastSnapshot > MOST_LOG_BYTES)) {
      // Through the log, so that it begins only while a majority is in touch. See Watchdog.
      asked = outbox.addNow(Command.of(Command.Kind.SNAPSHOT, ""));
      transport.ingressBell.ring();
    }
  }

  private void dropOldSnapshots(LogIndex store) {
    List<LogIndex.Snapshot> all = store.snapshots();
    long oldestKept =
        all.subList(Math.max(0, all.size() - SNAPSHOTS_KEPT), all.size()).stream()
            .flatMap(snapshot -> snapshot.parts().stream())
            .reduce(Long.MAX_VALUE, Math::min);
    Set<Integer> streams =
        Set.of(
            ConsensusModule.Configuration.snapshotStreamId(),
            ClusteredServiceContainer.Configuration.snapshotStreamId());
    List<Recording> old =
        store.recordings().values().stream()
            .filter(one -> one.id() < oldestKept && streams.contains(one.stream()))
            .toList();
    if (!old.isEmpty()) {
      try (AeronArchive archive = transport.connectArchive()) {
        old.forEach(one -> archive.purgeRecording(one.id()));
      }
    }
  }

  /**
   * Moves each segment that no restart needs, and leaves a link to it. The log thus stays whole for
   * an export, and for a node that starts with an empty folder.
   */
  private void archiveOldLog(Recording log, long needed) throws IOException {
    Path folder = data.resolve(layout.archive());
    for (long at = log.start(); at + log.segmentLength() <= needed; at += log.segmentLength()) {
      Path segment = log.segment(at);
      if (Files.isRegularFile(segment, LinkOption.NOFOLLOW_LINKS)) {
        DataFolder.createPrivate(folder);
        Path archived = copy(segment, folder);
        Path link = segment.resolveSibling(".link");
        Files.deleteIfExists(link);
        Files.createSymbolicLink(
            link, Path.of("..").resolve(layout.archive()).resolve(archived.getFileName()));
        Files.move(link, segment, StandardCopyOption.ATOMIC_MOVE);
      }
    }
  }

  /** Under a new name each time, since nodes and venues may share an archive. */
  private static Path copy(Path segment, Path folder) throws IOException {
    Path copy = Files.createTempFile(folder, segment.getFileName() + ".", "");
    try (FileChannel out = FileChannel.open(copy, StandardOpenOption.WRITE);
        FileChannel names = FileChannel.open(folder)) {
      Files.copy(segment, java.nio.channels.Channels.newOutputStream(out));
      out.force(true);
      names.force(true);
    } catch (IOException e) {
      Files.deleteIfExists(copy);
      throw new IOException(
          "cannot archive old log in " + folder + ": " + InputException.describe(e), e);
    }
    return copy;
  }
}

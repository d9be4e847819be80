package dev.edict.live.node;

import dev.edict.live.log.LogVersion;
import io.aeron.Aeron;
import io.aeron.CommonContext;
import io.aeron.archive.Archive;
import io.aeron.archive.ArchiveThreadingMode;
import io.aeron.archive.checksum.Checksum;
import io.aeron.archive.client.AeronArchive;
import io.aeron.cluster.AppVersionValidator;
import io.aeron.cluster.ClusterControl;
import io.aeron.cluster.ConsensusModule;
import io.aeron.cluster.ElectionState;
import io.aeron.cluster.NanosecondClusterClock;
import io.aeron.cluster.PriorityHeapTimerServiceSupplier;
import io.aeron.cluster.client.AeronCluster;
import io.aeron.cluster.service.Cluster;
import io.aeron.cluster.service.ClusteredService;
import io.aeron.cluster.service.ClusteredServiceContainer;
import io.aeron.driver.MediaDriver;
import io.aeron.driver.ThreadingMode;
import io.aeron.security.AuthorisationService;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;
import org.agrona.CloseHelper;
import org.agrona.SemanticVersion;
import org.agrona.concurrent.ShutdownSignalBarrier;
import org.agrona.concurrent.SleepingMillisIdleStrategy;
import org.agrona.concurrent.UnsafeBuffer;

/** Aeron's four parts, embedded: the media driver, the archive, consensus and the service. */
final class EmbeddedAeron implements AutoCloseable {
  static final int SEGMENT_BYTES = 8 << 20;

  /** Aeron takes a message of up to an eighth of a term. */
  static final int MOST_MESSAGE_BYTES = SEGMENT_BYTES / 8 - 1024;

  private static final String SMALL = "term-length=64k";
  private static final String LARGE = "term-length=" + SEGMENT_BYTES;
  private static final String LOCAL = "aeron:ipc?" + SMALL;

  /** Each term of the log and each snapshot carries it. The first release wrote 0. */
  private static final int VERSION = SemanticVersion.compose(LogVersion.CURRENT, 0, 0);

  /** Data and metadata, so that a new segment file also outlives a power cut. */
  private static final int SYNC = 2;

  /** The parts share a process, so none can die alone; a pause must not look as if one had. */
  private static final long PATIENCE_MS = TimeUnit.HOURS.toMillis(24);

  static {
    System.setProperty(CommonContext.DRIVER_TIMEOUT_PROP_NAME, Long.toString(PATIENCE_MS));
    System.setProperty(CommonContext.FALLBACK_LOGGER_PROP_NAME, "no_op");
    // Aeron takes over SIGINT and SIGTERM, and then does nothing with them unless somebody waits.
    ShutdownSignalBarrier signals = new ShutdownSignalBarrier();
    Thread waiter =
        new Thread(
            () -> {
              signals.await();
              System.exit(0);
            },
            "signals");
    waiter.setDaemon(true);
    waiter.start();
  }

  final WakeSignal ingressBell;
  final WakeSignal consensusBell;
  final Aeron client;

  final Watchdog watchdog = new Watchdog();

  private final ClusterConfig layout;
  private final ClusterConfig.Member self;
  private final FatalErrors errors;
  private final ClusterKey key;
  private final Consumer<String> notes;
  private final String directory;
  private final Deque<AutoCloseable> parts = new ArrayDeque<>();
  private final ConsensusModule.Context consensus;

  /** {@code ended} runs if consensus or the service gives up. */
  EmbeddedAeron(
      ClusterConfig layout,
      int node,
      Path data,
      ClusteredService service,
      ClusterKey key,
      Consumer<String> notes,
      FatalErrors errors,
      Runnable ended)
      throws IOException {
    this.layout = layout;
    this.errors = errors;
    self = layout.member(node);
    this.key = key;
    this.notes = notes;
    long firstSleepNs = layout.isAlone() ? WakeSignal.CALM_NS : WakeSignal.KEEN_NS;
    ingressBell = new WakeSignal(firstSleepNs, 50);
    consensusBell = new WakeSignal(firstSleepNs, 10);
    WakeSignal driverBell = new WakeSignal(firstSleepNs, layout.isAlone() ? 10 : 1);
    WakeSignal archiveBell = new WakeSignal(firstSleepNs, 10);
    WakeSignal serviceBell = new WakeSignal(firstSleepNs, 20);
    if (layout.isAlone()) {
      ingressBell.feeds(consensusBell);
      consensusBell.feeds(archiveBell, serviceBell);
    } else {
      ingressBell.feeds(driverBell);
      driverBell.feeds(consensusBell, archiveBell);
      consensusBell.feeds(driverBell, archiveBell, serviceBell);
    }
    archiveBell.feeds(consensusBell);
    serviceBell.waitsFor(driverBell, archiveBell);
    try {
      SharedMemoryFolder scratch = own(new SharedMemoryFolder());
      directory = scratch.resolve("aeron").toString();
      own(MediaDriver.launch(driver().sharedIdleStrategy(driverBell)));
      own(
          Archive.launch(
              archive(data)
                  .archiveId(node)
                  .markFileDir(scratch.resolve("archive").toFile())
                  .idleStrategySupplier(() -> archiveBell)));
      consensus =
          consensus(node)
              .clusterDir(data.resolve(DataFolder.CLUSTER).toFile())
              .markFileDir(scratch.resolve("cluster").toFile())
              .idleStrategySupplier(() -> consensusBell)
              .terminationHook(ended);
      own(ConsensusModule.launch(consensus));
      own(
          ClusteredServiceContainer.launch(
              new ClusteredServiceContainer.Context()
                  .aeronDirectoryName(directory)
                  .archiveContext(archiveClient())
                  .clusterDir(data.resolve(DataFolder.CLUSTER).toFile())
                  .markFileDir(scratch.resolve("cluster").toFile())
                  .clusteredService(service)
                  .serviceName("matching")
                  .isRespondingService(false)
                  .appVersion(VERSION)
                  .appVersionValidator(new NoLater())
                  .snapshotChannel("aeron:ipc?alias=snapshot|term-length=1m")
                  .logFragmentLimit(256)
                  .idleStrategySupplier(() -> serviceBell)
                  .errorHandler(errors)
                  .terminationHook(ended)));
      client =
          own(
              Aeron.connect(
                  new Aeron.Context().aeronDirectoryName(directory).errorHandler(errors)));
    } catch (IOException | RuntimeException e) {
      close();
      throw e;
    }
  }

  /** Whether this node follows a leader or is one, with the log before that replayed. */
  boolean isSettled() {
    return consensus.electionStateCounter().get() == ElectionState.CLOSED.code()
        && consensus.leadershipTermIdCounter().get() >= 0;
  }

  /** Whether it is still looking for a leader, rather than catching up with one. */
  boolean isElecting() {
    long state = consensus.electionStateCounter().get();
    return state <= ElectionState.FOLLOWER_BALLOT.code();
  }

  boolean isLeader() {
    return isSettled() && consensus.clusterNodeRoleCounter().get() == Cluster.Role.LEADER.code();
  }

  /** How many this node has finished since it started. */
  long snapshots() {
    return consensus.snapshotCounter().get();
  }

  /** Has every node take a snapshot at one position. Only a leader can. */
  void startSnapshot() {
    ClusterControl.ToggleState.SNAPSHOT.toggle(consensus.controlToggleCounter());
  }

  boolean isTakingSnapshot() {
    return ClusterControl.ToggleState.get(consensus.controlToggleCounter())
        == ClusterControl.ToggleState.SNAPSHOT;
  }

  AeronArchive connectArchive() {
    return AeronArchive.connect(archiveClient().aeron(client));
  }

  Handshake.Caller caller() {
    return new Handshake.Caller(key);
  }

  /** How this node's own gateway reaches the leader. */
  AeronCluster.Context ingress(Handshake.Caller caller) {
    AeronCluster.Context context =
        new AeronCluster.Context().aeron(client).credentialsSupplier(caller).errorHandler(errors);
    if (layout.isAlone()) {
      return context.ingressChannel("aeron:ipc?" + LARGE).egressChannel(LOCAL);
    }
    return context
        .messageTimeoutNs(layout.failoverNs())
        .ingressChannel("aeron:udp?" + LARGE)
        .ingressEndpoints(members("=", ",", member -> endpoint(member, 0)))
        .egressChannel("aeron:udp?" + SMALL + "|endpoint=" + self.host() + ":0");
  }

  private MediaDriver.Context driver() {
    long patienceNs = TimeUnit.MILLISECONDS.toNanos(PATIENCE_MS);
    return new MediaDriver.Context()
        .aeronDirectoryName(directory)
        .threadingMode(ThreadingMode.SHARED)
        .termBufferSparseFile(true)
        .publicationTermBufferLength(1 << 20)
        .ipcTermBufferLength(1 << 20)
        .clientLivenessTimeoutNs(patienceNs)
        .publicationUnblockTimeoutNs(2 * patienceNs)
        .errorHandler(errors);
  }

  private Archive.Context archive(Path data) {
    Checksum checksum = new Crc();
    Archive.Context context =
        new Archive.Context()
            .aeronDirectoryName(directory)
            .archiveDir(data.resolve(DataFolder.LOG).toFile())
            .threadingMode(ArchiveThreadingMode.SHARED)
            .segmentFileLength(SEGMENT_BYTES)
            .catalogCapacity(64 << 10)
            .lowStorageSpaceThreshold(SEGMENT_BYTES)
            .fileSyncLevel(SYNC)
            .catalogFileSyncLevel(SYNC)
            .recordChecksum(checksum)
            .replayChecksum(checksum)
            .connectTimeoutNs(TimeUnit.MINUTES.toNanos(1))
            .localControlChannel(LOCAL)
            .recordingEventsEnabled(false)
            .replicationChannel("aeron:udp?endpoint=" + self.host() + ":0")
            .archiveClientContext(
                new AeronArchive.Context()
                    .credentialsSupplier(caller())
                    .controlResponseChannel("aeron:udp?endpoint=" + self.host() + ":0"))
            .authenticatorSupplier(() -> new Handshake.Door(key, notes))
            .errorHandler(errors::onStorageError);
    return layout.isAlone()
        ? context.controlChannelEnabled(false)
        : context.controlChannel("aeron:udp?" + SMALL + "|endpoint=" + endpoint(self, 4));
  }

  private AeronArchive.Context archiveClient() {
    return new AeronArchive.Context()
        .aeronDirectoryName(directory)
        .credentialsSupplier(caller())
        .controlRequestChannel(LOCAL)
        .controlResponseChannel(LOCAL)
        .messageTimeoutNs(TimeUnit.MINUTES.toNanos(1))
        .idleStrategy(new SleepingMillisIdleStrategy(1));
  }

  private ConsensusModule.Context consensus(int node) {
    long failoverNs = layout.failoverNs();
    return new ConsensusModule.Context()
        .aeronDirectoryName(directory)
        .archiveContext(archiveClient())
        .clusterMemberId(node - 1)
        .clusterMembers(
            members(
                ",",
                "|",
                member ->
                    IntStream.range(0, ClusterConfig.CLUSTER_PORTS)
                        .mapToObj(port -> endpoint(member, port))
                        .collect(Collectors.joining(","))))
        .dutyCycleTracker(watchdog)
        .clusterClock(new NanosecondClusterClock())
        .timerServiceSupplier(new PriorityHeapTimerServiceSupplier())
        .ingressChannel("aeron:udp?" + LARGE)
        .isIpcIngressAllowed(layout.isAlone())
        .ingressFragmentLimit(256)
        .logChannel((layout.isAlone() ? "aeron:ipc?" : "aeron:udp?") + LARGE)
        .replicationChannel("aeron:udp?endpoint=" + self.host() + ":0")
        .snapshotChannel("aeron:ipc?alias=snapshot|" + SMALL)
        .authenticatorSupplier(() -> new Handshake.Door(key, notes))
        // Nodes ask for a snapshot through the log, so no session needs Aeron's admin requests.
        .authorisationServiceSupplier(() -> AuthorisationService.DENY_ALL)
        .appVersion(VERSION)
        .appVersionValidator(new NoLater())
        .maxConcurrentSessions(64)
        .sessionTimeoutNs(
            layout.isAlone() ? TimeUnit.MILLISECONDS.toNanos(PATIENCE_MS) : 3 * layout.patienceNs())
        .leaderHeartbeatTimeoutNs(failoverNs)
        .leaderHeartbeatIntervalNs(layout.isAlone() ? failoverNs / 2 : failoverNs / 10)
        .startupCanvassTimeoutNs(2 * layout.patienceNs())
        .electionTimeoutNs(failoverNs / 4)
        .electionStatusIntervalNs(failoverNs / 40)
        .fileSyncLevel(SYNC)
        .errorHandler(errors::onStorageError);
  }

  private String members(
      String afterId, String between, Function<ClusterConfig.Member, String> text) {
    return IntStream.range(0, layout.members().size())
        .mapToObj(id -> id + afterId + text.apply(layout.members().get(id)))
        .collect(Collectors.joining(between));
  }

  /** A node that is alone takes whatever ports are free. */
  private String endpoint(ClusterConfig.Member member, int port) {
    return member.host() + ":" + (layout.isAlone() ? 0 : member.clusterPort() + port);
  }

  private <T extends AutoCloseable> T own(T part) {
    parts.push(part);
    return part;
  }

  @Override
  public void close() {
    parts.forEach(CloseHelper::quietClose);
    parts.clear();
  }

  private static final class NoLater extends AppVersionValidator {
    @Override
    public boolean isVersionCompatible(int own, int found) {
      return found <= own;
    }
  }

  /** The same sums as Aeron's own CRC-32C, which needs the JDK opened to it. */
  private static final class Crc implements Checksum {
    private final UnsafeBuffer memory = new UnsafeBuffer();
    private final byte[] block = new byte[8192];
    private final CRC32C crc = new CRC32C();

    @Override
    public synchronized int compute(long address, int offset, int length) {
      memory.wrap(address + offset, length);
      crc.reset();
      for (int at = 0; at < length; at += block.length) {
        int count = Math.min(block.length, length - at);
        memory.getBytes(at, block, 0, count);
        crc.update(block, 0, count);
      }
      return (int) crc.getValue();
    }
  }
}

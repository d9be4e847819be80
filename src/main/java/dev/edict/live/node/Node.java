package dev.edict.live.node;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.edict.input.InputException;
import dev.edict.live.log.Command;
import dev.edict.live.log.Refused;
import dev.edict.live.log.Reply;
import dev.edict.live.machine.Observer;
import dev.edict.live.machine.StateMachine;
import dev.edict.live.record.RecordFolder;
import dev.edict.live.record.RecordWriter;
import dev.edict.live.record.Recorder;
import dev.edict.live.rulehistory.RulebookCache;
import io.aeron.archive.client.AeronArchive;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongSupplier;
import org.agrona.CloseHelper;
import org.agrona.concurrent.AgentRunner;
import org.agrona.concurrent.HighResolutionClock;
import org.jspecify.annotations.Nullable;

/** One running node. Gateways send it commands and read its state, from any thread. */
public final class Node implements AutoCloseable {
  private static final long PAUSE_NS = TimeUnit.MILLISECONDS.toNanos(10);

  private final ClusterConfig layout;
  private final int number;
  private final Path data;
  private final NodeLog nodeLog;
  private final Observers observers = new Observers();
  private final Outbox outbox = new Outbox();
  private final ReadWriteLock files = new ReentrantReadWriteLock();
  private final FatalErrors failure;
  private final ScheduledExecutorService chores = Executors.newScheduledThreadPool(2, Node::daemon);
  private final RulebookCache rulebooks =
      new RulebookCache(Executors.newSingleThreadExecutor(Node::daemon));
  private final StateMachine machine = new StateMachine(rulebooks, observers);
  private final Replica replica;
  private final NodeRecord record;
  private final DataFolder folder;
  private final ClusterKey key;
  private final NodeDuties duties;
  private final ClusterStatus status;
  private volatile @Nullable Running running;
  private volatile long readyNs = System.nanoTime();
  private volatile boolean diskFull;

  private record Running(
      EmbeddedAeron transport,
      Ingress ingress,
      AgentRunner runner,
      SnapshotSchedule snapshotSchedule) {}

  /**
   * Checks the folder. Nothing runs until {@link #start}.
   *
   * @param room gives the bytes that are free on its disk
   * @param notes hears of anything that was mended
   * @throws InputException naming the file, if the folder is damaged
   */
  public Node(
      ClusterConfig layout,
      int number,
      DataFolder folder,
      ClusterKey key,
      LongSupplier room,
      Consumer<String> notes) {
    this.layout = layout;
    this.number = number;
    data = folder.root();
    this.folder = folder;
    this.key = key;

    nodeLog = new NodeLog(data);
    failure = new FatalErrors(data.resolve(DataFolder.LOG), room, nodeLog);
    duties = new NodeDuties(this, machine, observers, outbox, failure);
    Consumer<String> told = notes.andThen(nodeLog::note);
    try {
      if (failure.isDiskFull()) {
        throw new InputException(data.resolve(DataFolder.LOG).toString(), FatalErrors.DISK_FULL);
      }
      StartupCheck.run(data, told);
      DataFolder.createPrivate(data.resolve(RecordFolder.NAME));
      SetAside setAside = new SetAside(data);
      setAside.judge(rulebooks, told);
      RecordCatchUp.run(data, rulebooks, told);
      if (!folder.isCurrentFormat()) {
        OldSums.warn(data, rulebooks, told);
      }
      record = new NodeRecord(data, told);
      StartupCheck.requireLogUpTo(data, record.writer().found());
      Recorder recorder = new Recorder(record.writer(), () -> machine);
      observers.recordWith(recorder);
      replica =
          new Replica(
              machine, outbox, new AppliedMark(data), recorder, record.writer(), setAside, duties);
    } catch (IOException e) {
      throw InputException.unreadable(data.toString(), e);
    }
    // Whoever waits for an answer must not wait for a node that has stopped.
    var unused =
        failure.cause.thenRunAsync(
            () -> outbox.close(Refused.unavailable("unconfirmed", failure.cause.join())), chores);
    status = new ClusterStatus(this, replica, () -> running().snapshotSchedule.lastSnapshot());
  }

  /** Add observers before the start, if they should also hear the log being replayed. */
  public void observe(Observer observer) {
    observers.add(observer);
  }

  /** Returns at once; {@link #obstacle} says when the node is ready. */
  @SuppressWarnings("FutureReturnValueIgnored") // the chores report their own failures
  public void start() {
    try {
      folder.raiseFormat();
      EmbeddedAeron transport =
          new EmbeddedAeron(
              layout,
              number,
              data,
              replica,
              key,
              nodeLog::note,
              failure,
              () -> failure.stop("the cluster's service stopped; see " + nodeLog.file()));
      Ingress ingress = new Ingress(transport, outbox, replica, layout, failure::stop);
      AgentRunner runner = new AgentRunner(transport.ingressBell, failure, null, ingress);
      running =
          new Running(
              transport,
              ingress,
              runner,
              new SnapshotSchedule(data, layout, transport, replica, outbox, files));
      duties.links = new NodeDuties.Links(replica, status, transport, ingress);
      AgentRunner.startOnThread(runner);
    } catch (IOException | RuntimeException e) {
      nodeLog.fault(e);
      throw new InputException(data.toString(), "the node cannot start: " + e.getMessage());
    }
    chores.scheduleWithFixedDelay(this::keepUp, 0, 1, TimeUnit.SECONDS);
    if (!layout.isAlone()) {
      chores.scheduleWithFixedDelay(duties::compare, 0, 500, TimeUnit.MILLISECONDS);
      chores.scheduleWithFixedDelay(duties::stopIfStuck, 0, 1, TimeUnit.SECONDS);
    }
    chores.scheduleWithFixedDelay(this::obstacle, 0, 200, TimeUnit.MILLISECONDS);
  }

  public ClusterConfig layout() {
    return layout;
  }

  /** From 1. */
  public int number() {
    return number;
  }

  public NodeLog nodeLog() {
    return nodeLog;
  }

  public NodeRecord record() {
    return record;
  }

  public RulebookCache rulebooks() {
    return rulebooks;
  }

  /** Completes, with the cause in words, if the node can no longer run. */
  public CompletableFuture<String> failure() {
    return failure.cause;
  }

  /** {@code leader}, {@code follower}, {@code electing} or {@code catching-up}. */
  public String role() {
    Running now = running;
    if (now == null || !now.transport.isSettled()) {
      return now == null || now.transport.isElecting() ? "electing" : "catching-up";
    }
    return now.transport.isLeader() ? "leader" : "follower";
  }

  /** How much of the log it has applied, in bytes. */
  public long position() {
    return replica.position();
  }

  /** The id under which this node's commands now go. It changes if they are abandoned. */
  public long gateway() {
    return outbox.gateway();
  }

  /** The venue's time. */
  public long timeNs() {
    return read(state -> state.venueTime(HighResolutionClock.epochNanos()));
  }

  /** Why the node cannot take commands now; null if it can. */
  public @Nullable Refused obstacle() {
    Refused unready = unreadiness();
    Refused obstacle = unready == null ? record.obstacle() : unready;
    if (obstacle == null) {
      readyNs = System.nanoTime();
    }
    return obstacle;
  }

  /** The same, but for what only bars traders. */
  public @Nullable Refused unreadiness() {
    Running now = running;
    if (failure.cause.isDone() || failure.closing) {
      return Refused.unavailable("stopping", failure.cause.getNow("the node is stopping"));
    } else if (diskFull) {
      return Refused.unavailable(
          "disk-full", data.resolve(DataFolder.LOG) + ": " + FatalErrors.DISK_FULL);
    } else if (now != null
        && now.transport.isSettled()
        && now.ingress.isGreeted()
        && record.writer().state() != RecordWriter.State.CHECKING) {
      return null;
    } else if (now != null && !now.ingress.refusal().isEmpty()) {
      return Refused.unavailable("wrong-key", now.ingress.refusal());
    } else if (layout.isAlone() || !role().equals("electing")) {
      return Refused.unavailable("catching-up", "node " + number + " is catching up with the log");
    }
    int size = layout.members().size();
    return Refused.unavailable(
        "no-majority",
        "node "
            + number
            + " has no leader: the venue takes no orders until "
            + (size / 2 + 1)
            + " of its "
            + size
            + " nodes are in touch");
  }

  /** The obstacle, once it has stood for longer than a failover takes; otherwise null. */
  public @Nullable Refused outage() {
    Refused obstacle = obstacle();
    boolean passing =
        record.obstacle() == null
            && !failure.cause.isDone()
            && !diskFull
            && !failure.closing
            && System.nanoTime() - readyNs < 2 * layout.patienceNs();
    return passing ? null : obstacle;
  }

  /** Waits out a failover, and throws {@link Refused} if the node is then still not ready. */
  public void awaitReady() {
    while (obstacle() != null) {
      Refused outage = outage();
      if (outage != null) {
        throw outage;
      }
      LockSupport.parkNanos(PAUSE_NS);
    }
  }

  /**
   * Queues a command for the log, waiting only if very many are ahead of it. The reply completes on
   * the matching thread, so what depends on it must be quick.
   */
  public CompletableFuture<Reply> submit(Command command) {
    CompletableFuture<Reply> reply = outbox.add(command);
    flush();
    return reply;
  }

  /** The same with no reply, for one of a run of commands. Call {@link #flush} after the last. */
  @SuppressWarnings("FutureReturnValueIgnored")
  public void queue(Command command) {
    outbox.add(command);
  }

  public void flush() {
    running().transport.ingressBell.ring();
  }

  /**
   * Returns once a majority has the command and this node has applied it. Throws {@link Refused}.
   */
  public JsonNode call(Command command) {
    if (unreadiness() != null) {
      awaitReady();
    }
    try {
      return submit(command).get().json();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw Refused.unavailable("stopping", "the node is stopping");
    } catch (ExecutionException e) {
      throw e.getCause() instanceof Refused refused ? refused : new IllegalStateException(e);
    }
  }

  /** Reads this node's copy of the state. Matching waits meanwhile, so copy out and return. */
  public <T> T read(Function<StateMachine, T> reader) {
    synchronized (machine) {
      if (replica.isHalted()) {
        throw Refused.unavailable("stopping", failure.cause.getNow("the node is stopping"));
      }
      return reader.apply(machine);
    }
  }

  /**
   * Each node's role, position and hash: of its events, or with {@code deep} of its whole state.
   * Unless {@code fresh}, it can be a few seconds old.
   */
  public ArrayNode nodes(boolean fresh, boolean deep) {
    return status.nodes(fresh, deep);
  }

  /** The other nodes whose events, when last compared, were not the same as this one's. */
  public List<Integer> differingNodes() {
    return duties.agreement.differing();
  }

  /** What {@link #trim} would remove. Throws {@link Refused} if recovery needs any of it. */
  public Retention retention(LocalDate before) throws IOException {
    return new Retention(this, data, before);
  }

  /** Moves it to the archive, and returns the folder there; or deletes it, and returns null. */
  public @Nullable Path trim(Retention plan, boolean move) throws IOException {
    files.writeLock().lock();
    try (AeronArchive archive = running().transport.connectArchive()) {
      return plan.apply(archive, move);
    } finally {
      files.writeLock().unlock();
    }
  }

  /** Has every node take a snapshot, and returns its position once this one has. */
  public long snapshot() throws IOException {
    Running now = running();
    long before = now.transport.snapshots();
    call(Command.of(Command.Kind.SNAPSHOT, ""));
    long term = replica.term();
    while (now.transport.snapshots() == before) {
      if (obstacle() != null || replica.term() != term) {
        throw Refused.unavailable(
            "interrupted", "the node lost its leader during the snapshot; ask again");
      }
      LockSupport.parkNanos(PAUSE_NS);
    }
    now.snapshotSchedule.run();
    return now.snapshotSchedule.lastSnapshot();
  }

  /** Throws {@link InputException}, with nothing written, if the log is damaged. */
  public void backUp(Callable<OutputStream> target) throws Exception {
    var unused = record.writer().catchUp(TimeUnit.SECONDS.toMillis(5));
    files.readLock().lock();
    try {
      StartupCheck.readWhole(requireNonNull(LogIndex.read(data).log()), replica.position());
      Backup.write(data, replica::position, target);
    } finally {
      files.readLock().unlock();
    }
  }

  @Override
  public void close() {
    failure.closing = true;
    chores.shutdownNow();
    record.writer().beginClosing();
    Running now = running;
    if (now != null) {
      CloseHelper.quietCloseAll(now.runner, now.transport);
    }
    outbox.close(
        Refused.unavailable("unconfirmed", "the node stopped before it could confirm this"));
    record.writer().close();
    synchronized (machine) {
      machine.close();
    }
  }

  private Running running() {
    Running now = running;
    if (now == null) {
      throw Refused.unavailable("starting", "the node is starting");
    }
    return now;
  }

  private void keepUp() {
    try {
      diskFull = failure.isDiskFull();
      // A snapshot would put books that are in doubt beyond any second look.
      if (!diskFull && !record.isInDoubt()) {
        running().snapshotSchedule.run();
      }
    } catch (IOException | RuntimeException e) {
      if (!failure.closing) {
        nodeLog.fault(e);
      }
    }
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "node-chores");
    thread.setDaemon(true);
    return thread;
  }
}

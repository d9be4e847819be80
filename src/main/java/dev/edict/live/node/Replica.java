package dev.edict.live.node;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElseGet;

import dev.edict.input.InputException;
import dev.edict.live.log.Command;
import dev.edict.live.log.Envelope;
import dev.edict.live.log.Refused;
import dev.edict.live.log.Reply;
import dev.edict.live.machine.StateMachine;
import dev.edict.live.record.RecordWriter;
import dev.edict.live.record.Recorder;
import dev.edict.tools.report.OutputException;
import io.aeron.ExclusivePublication;
import io.aeron.Image;
import io.aeron.cluster.codecs.CloseReason;
import io.aeron.cluster.service.ClientSession;
import io.aeron.cluster.service.Cluster;
import io.aeron.cluster.service.ClusteredService;
import io.aeron.logbuffer.Header;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.AgentTerminationException;
import org.jspecify.annotations.Nullable;

/**
 * This node's copy of the exchange, as Aeron's service. It sees a record only once a majority has
 * synced it. Other threads read the exchange while they hold its monitor.
 */
final class Replica implements ClusteredService {
  /** What the node does beside applying the log. */
  interface Host {
    /** A command that is about the nodes, and not the exchange. */
    void heard(Command command);

    /** The log has no more for now. */
    void paused();

    /** The exchange threw, as it will have on every node. */
    void faulted(RuntimeException fault);

    /** This node can no longer keep its copy right. */
    void failed(Throwable cause);
  }

  private interface Step {
    void run() throws IOException;
  }

  private final StateMachine machine;
  private final Outbox outbox;
  private final AppliedMark mark;
  private final Host host;
  private final Recorder recorder;
  private final RecordWriter record;
  private final Set<Long> channels = ConcurrentHashMap.newKeySet();
  private @Nullable Cluster cluster;
  private @Nullable Runnable answer;
  private long scheduledNs = Long.MAX_VALUE;
  private volatile long position;
  private volatile long changedAt;
  private volatile long term = -1;

  private volatile long newestChannel = -1;

  Replica(
      StateMachine machine,
      Outbox outbox,
      AppliedMark mark,
      Recorder recorder,
      RecordWriter record,
      Host host) {
    this.recorder = recorder;
    this.record = record;
    this.machine = machine;
    this.outbox = outbox;
    this.mark = mark;
    this.host = host;
  }

  /** Whether a failure is this machine's alone, so that going on would part it from the others. */
  static boolean isLocal(RuntimeException failure) {
    return failure instanceof UncheckedIOException
        || failure instanceof InputException
        || failure instanceof OutputException;
  }

  /** How much of the log has been applied, in bytes. */
  long position() {
    return position;
  }

  /** The position of the last record that can have changed the exchange. */
  long changedAt() {
    return changedAt;
  }

  long term() {
    return term;
  }

  boolean hasClosed(long channel) {
    return channel <= newestChannel && !channels.contains(channel);
  }

  @Override
  public void onStart(Cluster started, @Nullable Image snapshot) {
    cluster = started;
    position = started.logPosition();
    started.forEachClientSession(session -> channels.add(session.id()));
    if (snapshot != null) {
      guard(() -> Snapshots.load(machine, started, snapshot));
    }
    record.start(snapshot == null ? 0 : position);
  }

  @Override
  public void onSessionMessage(
      ClientSession session,
      long timeNs,
      DirectBuffer buffer,
      int offset,
      int length,
      Header header) {
    step(
        () -> {
          Envelope envelope = Envelope.decode(buffer, offset, length);
          if (machine.admit(envelope)) {
            apply(envelope, session.id(), timeNs);
          }
        });
  }

  private void apply(Envelope envelope, long channel, long timeNs) throws IOException {
    CompletableFuture<Reply> waiting =
        requireNonNullElseGet(outbox.applied(envelope), CompletableFuture::new);
    try {
      if (envelope.command().kind().isAboutNodes()) {
        host.heard(envelope.command());
      } else {
        changedAt = position;
      }
      recorder.actor(envelope.command().actor());
      Reply reply = machine.apply(envelope, channel, timeNs);
      answer = () -> waiting.complete(reply);
    } catch (RuntimeException e) {
      answer = () -> waiting.completeExceptionally(e);
      if (!(e instanceof Refused)) {
        throw e;
      }
    }
  }

  @Override
  public void onTimerEvent(long deadlineNs, long timeNs) {
    change(() -> machine.advanceTo(timeNs));
  }

  @Override
  public void onSessionOpen(ClientSession session, long timeNs) {
    channels.add(session.id());
    newestChannel = session.id();
  }

  @Override
  public void onSessionClose(ClientSession session, long timeNs, CloseReason reason) {
    channels.remove(session.id());
    change(() -> machine.channelClosed(session.id(), timeNs));
  }

  @Override
  public void onNewLeadershipTermEvent(
      long termId,
      long logPosition,
      long timeNs,
      long termBase,
      int leaderId,
      int logSession,
      TimeUnit unit,
      int version) {
    term = termId;

    scheduledNs = Long.MAX_VALUE;
    change(() -> machine.elected(leaderId + 1, timeNs));
  }

  @Override
  public void onTakeSnapshot(ExclusivePublication publication) {
    record.mark(requireNonNull(cluster).logPosition());
    try {
      Snapshots.take(machine, requireNonNull(cluster), publication);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public int doBackgroundWork(long nowNs) {
    host.paused();
    return 0;
  }

  @Override
  public void onRoleChange(Cluster.Role role) {}

  @Override
  public void onTerminate(Cluster ended) {}

  private void change(Step step) {
    changedAt = requireNonNull(cluster).logPosition();
    step(step);
  }

  private void step(Step step) {
    Cluster running = requireNonNull(cluster);
    position = running.logPosition();
    mark.advance(position);
    long dueNs;
    synchronized (machine) {
      guard(step);
      dueNs = machine.nextDueNs();
    }
    recorder.stepEnded(position);
    // Only now, so that whoever is answered finds its request in the record.
    if (answer != null) {
      answer.run();
      answer = null;
    }
    if (dueNs != scheduledNs && dueNs != Long.MAX_VALUE) {
      scheduledNs = dueNs;
      // A timer is named by its deadline and never cancelled: one that fires for nothing is
      // harmless.
      while (!running.scheduleTimer(dueNs, dueNs)) {
        running.idleStrategy().idle();
      }
    }
  }

  private void guard(Step step) {
    try {
      step.run();
    } catch (AgentTerminationException stopping) {
      throw stopping;
    } catch (IOException | Error e) {
      throw stop(e);
    } catch (RuntimeException e) {
      if (isLocal(e)) {
        throw stop(e);
      }
      host.faulted(e);
    }
  }

  private AgentTerminationException stop(Throwable cause) {
    host.failed(cause);
    return new AgentTerminationException(cause);
  }
}

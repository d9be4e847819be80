package dev.edict.live.node;

import static java.util.Objects.requireNonNull;

import dev.edict.live.log.Command;
import dev.edict.live.log.Reply;
import dev.edict.live.machine.StateMachine;
import dev.edict.live.record.RecordWriter;
import dev.edict.live.record.Recorder;
import io.aeron.ExclusivePublication;
import io.aeron.Image;
import io.aeron.cluster.codecs.CloseReason;
import io.aeron.cluster.service.ClientSession;
import io.aeron.cluster.service.Cluster;
import io.aeron.cluster.service.ClusteredService;
import io.aeron.logbuffer.Header;
import java.io.IOException;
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
    /** A command that is about the nodes. Returns whether this one may go on. */
    boolean heard(Command command);

    /** Consensus has been asked for a timer at this time of the cluster's. */
    void timerSet(long dueNs);

    /** The log has no more for now. */
    void paused();

    /** A step of the first release's log threw, as it did then. */
    void faulted(RuntimeException fault);

    /** This node can no longer keep its copy right. */
    void failed(Throwable cause, boolean retriedAtStart);
  }

  private interface Step {
    void run() throws IOException;
  }

  private final StateMachine machine;
  private final Outbox outbox;
  private final AppliedMark mark;
  private final Host host;
  private final Recorder recorder;
  private final SetAside setAside;
  private final Steps steps;
  private final RecordWriter record;
  private final Set<Long> channels = ConcurrentHashMap.newKeySet();
  private @Nullable Cluster cluster;
  private Steps.@Nullable Outcome outcome;
  private long scheduledNs = Long.MAX_VALUE;
  private volatile long position;
  private volatile boolean stopped;
  private volatile long changedAt;
  private volatile long term = -1;

  private volatile long newestChannel = -1;

  Replica(
      StateMachine machine,
      Outbox outbox,
      AppliedMark mark,
      Recorder recorder,
      RecordWriter record,
      SetAside setAside,
      Host host) {
    this.setAside = setAside;
    steps = new Steps(machine, setAside, recorder::actor, host::faulted);
    this.recorder = recorder;
    this.record = record;
    this.machine = machine;
    this.outbox = outbox;
    this.mark = mark;
    this.host = host;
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
      try {
        Snapshots.load(machine, started, snapshot);
      } catch (IOException | Error e) {
        throw stop(e, false);
      }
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
          outcome = steps.command(position, session.id(), timeNs, buffer, offset, length);
          if (outcome != null && outcome.envelope().command().kind().isAboutNodes()) {
            stopped = !host.heard(outcome.envelope().command());
          } else if (outcome != null) {
            changedAt = position;
          }
        });
    // Only now, so that whoever is answered finds its request in the record.
    Steps.Outcome ended = outcome;
    CompletableFuture<Reply> waiting = ended == null ? null : outbox.applied(ended.envelope());
    if (ended != null && waiting != null) {
      if (ended.refusal() == null) {
        waiting.complete(ended.reply());
      } else {
        waiting.completeExceptionally(ended.refusal());
      }
    }
  }

  @Override
  public void onTimerEvent(long deadlineNs, long timeNs) {
    change(() -> steps.timer(position, timeNs));
  }

  @Override
  public void onSessionOpen(ClientSession session, long timeNs) {
    channels.add(session.id());
    newestChannel = session.id();
  }

  @Override
  public void onSessionClose(ClientSession session, long timeNs, CloseReason reason) {
    channels.remove(session.id());
    change(() -> steps.channelClosed(position, session.id(), timeNs));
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
    change(() -> steps.elected(position, leaderId, timeNs));
  }

  @Override
  public void onTakeSnapshot(ExclusivePublication publication) {
    requireRunning();
    record.mark(requireNonNull(cluster).logPosition());
    try {
      Snapshots.take(machine, requireNonNull(cluster), publication);
    } catch (AgentTerminationException stopping) {
      throw stopping;
    } catch (IOException | RuntimeException | Error e) {
      throw stop(e, false);
    }
  }

  @Override
  public int doBackgroundWork(long nowNs) {
    requireRunning();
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
    requireRunning();
    Cluster running = requireNonNull(cluster);
    position = running.logPosition();
    mark.advance(position);
    long dueNs;
    synchronized (machine) {
      guard(step);
      dueNs = machine.nextDueNs();
    }
    recorder.stepEnded(position);
    if (dueNs != scheduledNs && dueNs != Long.MAX_VALUE) {
      scheduledNs = dueNs;
      // A timer is named by its deadline and never cancelled: one that fires for nothing is
      // harmless.
      while (!running.scheduleTimer(dueNs, dueNs)) {
        running.idleStrategy().idle();
      }
      host.timerSet(dueNs);
    }
  }

  /** Aeron's poll swallows a throw, and would go on to the next record. */
  private void requireRunning() {
    if (stopped) {
      throw new AgentTerminationException();
    }
  }

  private void guard(Step step) {
    try {
      step.run();
    } catch (AgentTerminationException stopping) {
      throw stopping;
    } catch (IOException | RuntimeException | Error e) {
      throw stop(e, setAside.suspect(position, e));
    }
  }

  private AgentTerminationException stop(Throwable cause, boolean retriedAtStart) {
    stopped = true;
    host.failed(cause, retriedAtStart);
    return new AgentTerminationException(cause);
  }

  boolean isHalted() {
    return stopped;
  }
}

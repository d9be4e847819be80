package dev.edict.live.node;

import static java.util.Objects.requireNonNull;

import dev.edict.input.InputException;
import dev.edict.live.log.Command;
import dev.edict.live.machine.StateMachine;
import java.io.IOException;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What a node does about the commands that are for the nodes, and about a step that fails. */
final class NodeDuties implements Replica.Host {
  /** What exists only once the node has started. */
  record Links(Replica replica, ClusterStatus status, EmbeddedAeron transport, Ingress ingress) {}

  final Agreement agreement;
  volatile @Nullable Links links;

  private final Node node;
  private final StateMachine machine;
  private final Observers observers;
  private final Outbox outbox;
  private final FatalErrors failure;
  private long probedAt = -1;

  NodeDuties(
      Node node, StateMachine machine, Observers observers, Outbox outbox, FatalErrors failure) {
    this.node = node;
    this.machine = machine;
    this.observers = observers;
    this.outbox = outbox;
    this.failure = failure;
    agreement = new Agreement(node.number(), node.layout().members().size());
  }

  /** Has every node give the hash of its events, if anything has happened since they last did. */
  void compare() {
    Links now = requireNonNull(links);
    if (now.transport.isLeader()
        && now.ingress.isGreeted()
        && now.replica.changedAt() != probedAt) {
      probedAt = now.replica.changedAt();
      send(Command.of(Command.Kind.PROBE, "", "probe", UUID.randomUUID()));
    }
  }

  /** Runs every second. */
  void stopIfStuck() {
    Links now = requireNonNull(links);
    Throwable where = now.transport.watchdog.look(now.replica.position());
    if (where != null && !failure.cause.isDone()) {
      node.nodeLog().fault(where);
      failure.stop(
          "node "
              + node.number()
              + " has been stuck for "
              + Watchdog.LOOKS
              + " s, and "
              + node.nodeLog().file()
              + " says where. Nothing is lost: start it again.");
    }
  }

  @Override
  public boolean heard(Command command) {
    String probe = command.text("probe");
    if (command.kind() == Command.Kind.PROBE) {
      agreement.probed(probe, machine.eventHash());
    } else if (command.kind() == Command.Kind.REPORT
        && agreement.outvoted(probe, (int) command.number("node"), command.text("events_hash"))) {
      failure.stop(
          "node "
              + node.number()
              + " has given other events than a majority of the nodes, by position "
              + node.position()
              + " of the log, so it serves no more. Keep its folder for study, and start it with an empty one.");
      return false;
    }
    Links now = links;
    // What is replayed was dealt with at the time.
    if (now != null && now.transport.isSettled() && now.ingress.isGreeted()) {
      switch (command.kind()) {
        case PROBE -> send(now.status.report(machine, probe, command.flag("deep")));
        case REPORT -> now.status.heard(command);
        case SNAPSHOT -> {
          if (now.transport.isLeader()) {
            now.transport.startSnapshot();
          }
        }
        default -> {}
      }
    }
    return true;
  }

  private void send(Command command) {
    var unused = outbox.addNow(command);
    node.flush();
  }

  @Override
  public void timerSet(long dueNs) {
    Links now = links;
    if (now != null) {
      now.transport.consensusBell.ringAt(dueNs);
    }
  }

  @Override
  public void paused() {
    observers.paused();
  }

  @Override
  public void faulted(RuntimeException fault) {
    node.nodeLog().fault(fault);
  }

  @Override
  public void failed(Throwable cause, boolean retriedAtStart) {
    node.nodeLog().fault(cause);
    failure.stop(
        node.nodeLog().file().resolveSibling(DataFolder.LOG)
            + ", at position "
            + node.position()
            + ": "
            + (cause instanceof IOException || cause instanceof InputException
                ? cause.getMessage()
                : cause.toString())
            + (retriedAtStart
                ? ". Start the node again: if this step fails once more, it is set aside."
                : ""));
  }
}

package dev.edict.live.node;

import dev.edict.core.EnumNames;
import dev.edict.input.InputException;
import dev.edict.live.log.Command;
import dev.edict.live.log.Envelope;
import dev.edict.live.log.Refused;
import dev.edict.live.log.Reply;
import dev.edict.live.machine.StateMachine;
import dev.edict.tools.report.OutputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.agrona.DirectBuffer;
import org.jspecify.annotations.Nullable;

/**
 * Applies one step of the log to a state machine, whether it comes from Aeron or from the files.
 * Whatever is thrown from here has left the state half changed.
 */
final class Steps {
  /** How a command ended, for whoever sent it. */
  record Outcome(Envelope envelope, Reply reply, @Nullable RuntimeException refusal) {}

  private static final String NODE = "(node)";
  private static final String FAULT = "it made the venue fail, and was set aside";

  private final StateMachine machine;
  private final SetAside setAside;
  private final Consumer<String> actors;
  private final Consumer<RuntimeException> passedOver;

  /**
   * @param actors hears whose each command is, before it runs
   * @param passedOver hears of a throw that does not stop the node
   */
  Steps(
      StateMachine machine,
      SetAside setAside,
      Consumer<String> actors,
      Consumer<RuntimeException> passedOver) {
    this.machine = machine;
    this.setAside = setAside;
    this.actors = actors;
    this.passedOver = passedOver;
  }

  /** Null if it is a repeat, or is unreadable and was set aside. */
  @Nullable Outcome command(
      long position, long channel, long timeNs, DirectBuffer bytes, int offset, int length)
      throws IOException {
    Envelope envelope;
    try {
      envelope = Envelope.decode(bytes, offset, length);
    } catch (Envelope.Garbled e) {
      if (!setAside.has(position)) {
        throw e;
      }
      passOver(position, timeNs, "a record that is not a command");
      return null;
    }
    if (!machine.admit(envelope)) {
      return null;
    }
    Command command = envelope.command();
    actors.accept(command.actor());
    try {
      if (setAside.has(position)) {
        passOver(position, timeNs, describe(command));
        if (command.kind() == Command.Kind.FIX_REQUEST) {
          machine.apply(rejection(envelope), channel, timeNs);
        }
        throw Refused.conflict("set-aside", FAULT);
      }
      return new Outcome(envelope, machine.apply(envelope, channel, timeNs), null);
    } catch (RuntimeException e) {
      if (!(e instanceof Refused)) {
        forgive(e);
      }
      return new Outcome(envelope, Reply.NONE, e);
    }
  }

  void timer(long position, long timeNs) {
    other(position, timeNs, "a timer", () -> machine.advanceTo(timeNs));
  }

  void channelClosed(long position, long channel, long timeNs) {
    other(position, timeNs, "a node's disconnection", () -> machine.channelClosed(channel, timeNs));
  }

  void elected(long position, int memberId, long timeNs) {
    other(position, timeNs, "an election", () -> machine.elected(memberId + 1, timeNs));
  }

  private void other(long position, long timeNs, String what, Runnable step) {
    try {
      if (setAside.has(position)) {
        passOver(position, timeNs, what);
      } else {
        step.run();
      }
    } catch (RuntimeException e) {
      forgive(e);
    }
  }

  /** The first release went on after a throw, and its log must still give what it gave. */
  private void forgive(RuntimeException thrown) {
    if (machine.version().isCurrent()
        || thrown instanceof UncheckedIOException
        || thrown instanceof InputException
        || thrown instanceof OutputException) {
      throw thrown;
    }
    passedOver.accept(thrown);
  }

  /**
   * What was due cannot be left out, or every later step would meet it. If that is what throws, it
   * runs as far as it can, alike on every node.
   */
  private void passOver(long position, long timeNs, String what) {
    String outcome = FAULT;
    try {
      machine.advanceTo(timeNs);
    } catch (RuntimeException | StackOverflowError | AssertionError e) {
      outcome =
          "something that was due made the venue fail and ran only in part, so check the books";
    }
    if (machine.isFounded()) {
      machine
          .audit()
          .add(
              machine.market().timeNs(),
              NODE,
              "set-aside",
              what + ", at position " + position + " of the log",
              outcome);
    }
  }

  private static String describe(Command command) {
    return (EnumNames.of(command.kind()) + " " + command.text("id")).strip()
        + (command.actor().isEmpty() ? "" : " from " + command.actor());
  }

  /** Takes the message's number, so that its sender does not send it again. */
  private static Envelope rejection(Envelope envelope) {
    Command request = envelope.command();
    Map<String, String> fields = new LinkedHashMap<>(request.fields());
    fields.put("msg", "j");
    fields.put(
        "body",
        String.join(
            "\u0001",
            "45=" + (request.number("next_in") - 1),
            "372=" + request.text("msg"),
            "380=0",
            "58=set-aside: " + FAULT,
            ""));
    return new Envelope(
        envelope.gateway(),
        envelope.sequence(),
        new Command(Command.Kind.FIX_ADMIN, request.actor(), fields, ""));
  }
}

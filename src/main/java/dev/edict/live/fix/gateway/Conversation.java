package dev.edict.live.fix.gateway;

import dev.edict.live.fix.state.FixBody;
import dev.edict.live.fix.state.FixSessions;
import dev.edict.live.log.Command;
import dev.edict.live.log.Refused;
import dev.edict.live.machine.StateMachine;
import dev.edict.live.node.Node;
import java.io.IOException;
import java.net.ProtocolException;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import quickfix.ApplicationAdapter;
import quickfix.FieldException;
import quickfix.FieldMap;
import quickfix.Message;
import quickfix.Responder;
import quickfix.Session;
import quickfix.SessionID;
import quickfix.UnsupportedMessageType;
import quickfix.field.BeginSeqNo;
import quickfix.field.EndSeqNo;
import quickfix.field.GapFillFlag;
import quickfix.field.MsgSeqNum;
import quickfix.field.MsgType;
import quickfix.field.NewSeqNo;
import quickfix.field.OrigSendingTime;
import quickfix.field.RefMsgType;
import quickfix.field.RefSeqNum;
import quickfix.field.RefTagID;
import quickfix.field.SenderCompID;
import quickfix.field.SendingTime;
import quickfix.field.SessionRejectReason;
import quickfix.field.TargetCompID;
import quickfix.field.Text;

/**
 * The session protocol of one connection. QuickFIX/J keeps the numbers in step; this adds what the
 * standard's session test cases ask beyond that. Whatever is to be sent goes through the log for
 * its number.
 */
final class Conversation extends ApplicationAdapter implements Responder, AutoCloseable {
  /** QuickFIX/J keeps in memory whatever arrives beyond a gap in the numbers. */
  private static final int MOST_BEYOND_A_GAP = 20_000;

  /** How many heartbeat intervals a gap may stand before it is asked for again, and the most. */
  private static final int GAP_HEARTBEATS = 3;

  private static final int LONGEST_GAP_SECONDS = 30;

  /** QuickFIX/J acts on these at once, and does not ask for a gap before them. */
  private static final Set<String> OUT_OF_TURN = Set.of(MsgType.RESEND_REQUEST, MsgType.REJECT);

  private final Node node;
  private final FixSessions desk;
  private final LoggedOnLink link;
  private final Logon logon;
  private final Outgoing out;
  private final Throttle throttle;
  private final SendingTimes times;
  private final Session session;
  private boolean ended;
  private int beyondGap;

  /** The number that was expected when a later one came, or zero, and since when. */
  private int missing;

  private long missingSinceNs;

  Conversation(Node node, LoggedOnLink link, int rate) {
    this.node = node;
    this.link = link;
    desk = node.read(StateMachine::fix);
    logon = link.logon;
    out = link.out;
    throttle = new Throttle(rate);
    times = new SendingTimes(node);
    session = QuickFixSessions.create(logon, this, link.store);
    session.setResponder(this);
    session.setHeartBeatInterval(logon.heartbeatSeconds());
  }

  boolean isOver() {
    return ended || link.hasSaidGoodbye() || out.isEnding();
  }

  /** Sends a Heartbeat or a TestRequest if one is due. */
  void idle() throws IOException {
    session.next();
  }

  /** Throws {@link ProtocolException}, with the text of a Logout, if the session cannot go on. */
  void receive(ReceivedMessage message) throws IOException {
    throttle.pace(message, node::flush);
    int expected = session.getExpectedTargetNum();
    if (!times.areAccurate(message)) {
      throw inaccurate(message, expected);
    }
    fillAddress(message);
    pass(message);
    if (OUT_OF_TURN.contains(message.type()) && message.number() > expected && !isOver()) {
      pass(heartbeatInPlaceOf(message));
    }
    if (message.number() > expected && session.getExpectedTargetNum() == expected && !isOver()) {
      askAgainIfOverdue(expected);
    }
    boolean stuck = session.getExpectedTargetNum() == expected && !message.isPossDup();
    beyondGap = stuck ? beyondGap + 1 : 0;
    if (beyondGap > MOST_BEYOND_A_GAP) {
      throw new ProtocolException("malformed: the client has not filled a gap in its numbers");
    }
  }

  /** QuickFIX/J asks for a gap once, and would wait for ever if part of the resend were lost. */
  private void askAgainIfOverdue(int expected) {
    long nowNs = System.nanoTime();
    long seconds = Math.min(GAP_HEARTBEATS * logon.heartbeatSeconds(), LONGEST_GAP_SECONDS);
    if (missing != expected) {
      missing = expected;
      missingSinceNs = nowNs;
    } else if (nowNs - missingSinceNs > TimeUnit.SECONDS.toNanos(seconds)) {
      missingSinceNs = nowNs;
      link.send(
          MsgType.RESEND_REQUEST,
          new FixBody().put(BeginSeqNo.FIELD, expected).put(EndSeqNo.FIELD, 0).toString());
    }
  }

  private void pass(ReceivedMessage message) throws IOException {
    try {
      session.next(message);
    } catch (IOException e) {
      throw e;
    } catch (Exception e) {
      if (e.getCause() instanceof Refused refused) {
        throw refused;
      }
      node.nodeLog().fault(e);
      throw new ProtocolException("malformed: the message cannot be read");
    }
  }

  private ProtocolException inaccurate(ReceivedMessage message, int expected) {
    String text =
        "SendingTime (52) is more than " + SendingTimes.TOLERANCE.toSeconds() + " seconds from UTC";
    if (session.isLoggedOn() && message.number() > 0) {
      if (message.number() == expected) {
        link.store.incrNextTargetMsgSeqNum();
      }
      link.send(
          MsgType.REJECT,
          new FixBody()
              .put(RefSeqNum.FIELD, message.number())
              .put(RefTagID.FIELD, SendingTime.FIELD)
              .put(RefMsgType.FIELD, message.type())
              .put(SessionRejectReason.FIELD, SessionRejectReason.SENDINGTIME_ACCURACY_PROBLEM)
              .put(Text.FIELD, text)
              .toString());
    }
    return new ProtocolException("bad-time: " + text);
  }

  /** What is missing is already the message's fault. This lets it get as far as its Reject. */
  private void fillAddress(ReceivedMessage message) {
    if (message.fault != null) {
      FieldMap header = message.getHeader();
      Map.of(
              SenderCompID.FIELD,
              logon.login,
              TargetCompID.FIELD,
              FixAcceptor.COMP_ID,
              SendingTime.FIELD,
              "99991231-00:00:00",
              OrigSendingTime.FIELD,
              "19700101-00:00:00")
          .forEach(
              (tag, value) -> {
                if (!header.isSetField(tag)) {
                  header.setString(tag, value);
                }
              });
    }
  }

  private static ReceivedMessage heartbeatInPlaceOf(ReceivedMessage message) {
    ReceivedMessage heartbeat = new ReceivedMessage();
    heartbeat.getHeader().setFields(message.getHeader());
    heartbeat.getHeader().setString(MsgType.FIELD, MsgType.HEARTBEAT);
    return heartbeat;
  }

  @Override
  public void fromAdmin(Message any, SessionID id) {
    ReceivedMessage message = (ReceivedMessage) any;
    String type = message.type();
    // To answer a Reject with a Reject could go on for ever, and a Logout is always honoured.
    if (message.fault != null && !type.equals(MsgType.REJECT) && !type.equals(MsgType.LOGOUT)) {
      throw message.fault;
    }
    if (type.equals(MsgType.RESEND_REQUEST)) {
      int from = FieldForms.count(message.text(BeginSeqNo.FIELD));
      int to = FieldForms.count(message.text(EndSeqNo.FIELD));
      require(from >= 1 && from <= out.nextNumber(), BeginSeqNo.FIELD);
      require(to == 0 || to >= from, EndSeqNo.FIELD);
    } else if (type.equals(MsgType.SEQUENCE_RESET) && message.text(GapFillFlag.FIELD).equals("Y")) {
      require(FieldForms.count(message.text(NewSeqNo.FIELD)) > message.number(), NewSeqNo.FIELD);
    }
    boolean inTurn = message.number() == session.getExpectedTargetNum();
    link.answering = inTurn && !type.equals(MsgType.SEQUENCE_RESET) ? message.number() : 0;
  }

  private static void require(boolean inRange, int tag) {
    if (!inRange) {
      throw new FieldException(SessionRejectReason.VALUE_IS_INCORRECT, tag);
    }
  }

  @Override
  public void fromApp(Message any, SessionID id) throws UnsupportedMessageType {
    ReceivedMessage message = (ReceivedMessage) any;
    if (message.type().equals(MsgType.BUSINESS_MESSAGE_REJECT)) {
      return;
    } else if (message.fault != null) {
      throw message.fault;
    }
    Command command = link.command(Command.Kind.FIX_REQUEST, "next_in", message.number() + 1);
    RequestFields fields = new RequestFields(message, command.fields());
    if (message.throttled) {
      fields.refuse("throttled", throttle.excess());
    }
    Translation.run(fields, desk.policy());
    node.queue(command);
  }

  @Override
  public boolean send(String text) {
    UnnumberedMessage draft = new UnnumberedMessage(text);
    if (draft.isGapFill()) {
      return resend(draft.number(MsgSeqNum.FIELD), draft.number(NewSeqNo.FIELD));
    } else if (draft.type.equals(MsgType.LOGON)) {
      link.answerLogon(draft.body(), draft.isReset());
    } else {
      link.send(draft.type, draft.body());
    }
    return true;
  }

  /**
   * QuickFIX/J keeps nothing, and so would skip all that was asked for. The kept messages go
   * instead, as they were first written.
   */
  private boolean resend(int from, int until) {

    try {
      out.resend(from, until, KeptReports.between(node, logon, from, until));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
    if (!out.isEnding()) {
      link.resent(until);
    }
    return true;
  }

  @Override
  public void disconnect() {
    ended = true;
  }

  @Override
  public String getRemoteAddress() {
    return logon.login;
  }

  @Override
  public void close() throws IOException {
    session.close();
  }
}

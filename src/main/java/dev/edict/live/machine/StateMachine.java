package dev.edict.live.machine;

import dev.edict.live.access.Access;
import dev.edict.live.access.AuditTrail;
import dev.edict.live.access.Ownership;
import dev.edict.live.access.Role;
import dev.edict.live.fix.state.FixSessions;
import dev.edict.live.fix.state.Foresight;
import dev.edict.live.log.Command;
import dev.edict.live.log.Documents;
import dev.edict.live.log.Envelope;
import dev.edict.live.log.LogVersion;
import dev.edict.live.log.Refused;
import dev.edict.live.log.Reply;
import dev.edict.live.log.SnapshotItem;
import dev.edict.live.rulehistory.RuleHistory;
import dev.edict.live.rulehistory.RulebookCache;
import dev.edict.live.rulehistory.StoredRulebook;
import dev.edict.live.trading.EventHash;
import dev.edict.live.trading.LiveVenue;
import dev.edict.live.trading.RecentActivity;
import dev.edict.live.trading.TradeText;
import dev.edict.venue.Event;
import dev.edict.venue.EventType;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that the nodes of a cluster agree on. It is for one thread at a time. A time that is passed
 * in is the cluster's; the venue's own runs ahead of it or behind in a rehearsal.
 */
public final class StateMachine implements AutoCloseable {
  /** Stands for a user in the audit trail, where the command came from a node's command line. */
  static final String NODE = "(node)";

  private static final int FORMAT = 1;
  private static final int MOST_GATEWAYS = 256;

  private final RulebookCache rulebooks;
  private final Observer observer;
  private final LogVersion version = new LogVersion();
  private final Access access = new Access(version);
  private final AuditTrail audit = new AuditTrail(version, this::audited);
  private final ClosedFindings closedFindings = new ClosedFindings();
  private final EventHash eventHash = new EventHash();
  private final RuleHistory history = new RuleHistory();
  private final RecentActivity activity = new RecentActivity();
  private final RequestCommands requests = new RequestCommands(access, audit, activity, version);
  private final FixSessions fix;

  /** Each gateway's last sequence number, the least recently heard first. */
  private final Map<Long, Long> gateways = new LinkedHashMap<>();

  private @Nullable LiveVenue market;
  private boolean rehearsal;
  private long clockOffsetNs;

  public StateMachine(RulebookCache rulebooks, Observer observer) {
    this.rulebooks = rulebooks;
    this.observer = observer;
    fix = new FixSessions(access, version, this::market, observer);
  }

  public boolean isFounded() {
    return market != null;
  }

  public LiveVenue market() {
    if (market == null) {
      throw Refused.unavailable("starting", "the venue has no rules yet");
    }
    return market;
  }

  /** Of every event since the upgrade, or the first start. */
  public String eventHash() {
    return eventHash.hex();
  }

  public LogVersion version() {
    return version;
  }

  public ClosedFindings closedFindings() {
    return closedFindings;
  }

  /** Throws {@link Refused} if a user may not send this request, so that it need not be logged. */
  public void vet(Command request) {
    requests.vet(request);
  }

  public Access access() {
    return access;
  }

  public AuditTrail audit() {
    return audit;
  }

  public RuleHistory history() {
    return history;
  }

  public RecentActivity activity() {
    return activity;
  }

  public FixSessions fix() {
    return fix;
  }

  /** Whether its clock was set by hand, and so may be moved. */
  public boolean isRehearsal() {
    return rehearsal;
  }

  public long venueTime(long clusterNs) {
    return Math.max(market().timeNs(), clusterNs + clockOffsetNs);
  }

  /** The cluster's time at which something is next due. */
  public long nextDueNs() {
    return market == null ? Long.MAX_VALUE : market.nextDueNs() - clockOffsetNs;
  }

  /** Whether this is its gateway's next command. Any other is a repeat, or follows a lost one. */
  public boolean admit(Envelope envelope) {
    if (envelope.sequence() != gateways.getOrDefault(envelope.gateway(), 0L) + 1) {
      return false;
    }
    gateways.remove(envelope.gateway());
    gateways.put(envelope.gateway(), envelope.sequence());
    if (gateways.size() > MOST_GATEWAYS) {
      gateways.remove(gateways.keySet().iterator().next());
    }
    return true;
  }

  /**
   * Applies a command that was admitted.
   *
   * @param channel the cluster session that it came through
   * @throws Refused if it is turned down
   */
  public Reply apply(Envelope envelope, long channel, long clusterNs) throws IOException {
    Command command = envelope.command();
    if (command.kind().isAboutNodes()) {
      return Reply.NONE;
    }
    advanceTo(clusterNs);
    return switch (command.kind()) {
      case FOUND -> found(command, clusterNs);
      case UPGRADE -> upgrade(command);
      case RECALL_TRADE -> {
        market().register().recall(TradeText.read(Documents.parse(command.text("trade"))));
        yield Reply.NONE;
      }
      case NOTE_CARE -> noteCare(command);
      case NOTE_REFUSAL -> supervision().noteRefusal(command);
      case CANCEL_ORDERS -> supervision().cancelOrders(command);
      case CLOSE_FINDING -> supervision().closeFinding(command);
      case REQUEST -> requests.submit(command, market());
      case SET_CLOCK -> setClock(command, clusterNs);
      case PREPARE -> rules().prepare(command);
      case STAGE -> rules().stage(command);
      case WITHDRAW -> rules().withdraw(command);
      case APPROVE -> rules().approve(command);
      case SUSPEND, RESUME, ROLL_BACK -> rules().change(command);
      case SET_PARTICIPANTS -> people().setParticipants(command);
      case ADD_USER, NEW_TOKEN, ADD_LOGIN, TWO_OPERATORS -> grants().ask(command);
      case CONFIRM_GRANT -> grants().confirm(command);
      case DROP_GRANT -> grants().drop(command);
      case REVOKE_USER -> people().revokeUser(command);

      case REVOKE_LOGIN -> people().revokeLogin(command);
      case KILL -> new KillCommands(this).pull(command);
      case LIFT_KILL -> new KillCommands(this).lift(command);
      case SET_FIX_NUMBERS -> new SessionCommands(this).setNumbers(command);
      case END_FIX_SESSION -> new SessionCommands(this).disconnect(command);
      default -> fix.apply(command, envelope.gateway(), channel);
    };
  }

  /** Runs whatever is due. */
  public void advanceTo(long clusterNs) {
    fix.setTime(clusterNs);
    if (market != null) {
      if (version.isCurrent()) {
        market.bound();
      }
      market.advanceTo(clusterNs + clockOffsetNs);
    }
    audit.beginCommand();
  }

  /** A node's session with the cluster has ended, and with it that node's FIX connections. */
  public void channelClosed(long channel, long clusterNs) {
    fix.lose(link -> link.channel() == channel, () -> advanceTo(clusterNs));
  }

  /** An election has ended. The leader before it is taken to have died with its connections. */
  public void elected(int node, long clusterNs) {
    fix.elected(node, () -> advanceTo(clusterNs));
  }

  private Reply found(Command command, long clusterNs) throws IOException {
    if (market != null) {
      throw Refused.conflict("founded", "the venue already has its first rules and users");
    }
    StoredRulebook stored = StoredRulebook.parse(command.content());
    String participants = command.text("participants");
    version.raise(command);
    rehearsal = !command.text("clock").isEmpty();
    clockOffsetNs = rehearsal ? command.number("clock") - clusterNs : 0;
    long timeNs = clusterNs + clockOffsetNs;
    market = new LiveVenue(rulebooks.of(stored), participants, null, observer, this::publish);
    access.know(new Ownership(market.participants(), participants));
    history.activate(timeNs, stored, "found", stored.files().venue(), NODE, "the first start");
    audit.add(timeNs, NODE, "found", "rule set " + stored.digest(), "the first start");
    people().found(command);
    observer.adopted(timeNs, stored);
    observer.admitted(timeNs, participants);
    advanceTo(clusterNs);
    return Reply.NONE;
  }

  private Reply upgrade(Command command) throws IOException {
    boolean behind = !version.isCurrent();
    version.raise(command);
    if (behind) {
      fix.upgrade();
      access.issuers().recall(audit.unrecorded(), NODE);
      audit.dropUnrecorded();
      history.proposals().forEach(one -> access.issuers().staged(one.digest(), one.author()));
    }
    return Reply.NONE;
  }

  private Reply noteCare(Command command) {
    access.require(command.actor(), Role.OPERATOR);
    audit.add(
        market().timeNs(),
        command.actor(),
        command.text("action"),
        command.text("subject"),
        command.text("reason"));
    return Reply.NONE;
  }

  private void audited(AuditTrail.Entry entry) {
    observer.audited(entry);
  }

  private Reply setClock(Command command, long clusterNs) {
    access.require(command.actor(), Role.OPERATOR);
    long timeNs = command.number("time");
    if (!rehearsal) {
      throw Refused.conflict(
          "not-a-rehearsal", "only a venue that was first started with --clock can move its clock");
    }
    if (timeNs < market().timeNs()) {
      throw Refused.conflict(
          "time-goes-back",
          "the clock only moves forward, from " + Documents.time(market().timeNs()));
    }
    audit.add(
        market().timeNs(),
        command.actor(),
        "set-clock",
        Documents.time(timeNs),
        command.text("reason"),
        AuditTrail.change(Documents.time(market().timeNs()), Documents.time(timeNs)));
    clockOffsetNs = timeNs - clusterNs;
    advanceTo(clusterNs);
    return Reply.of(
        Documents.object()
            .put("time", Documents.time(timeNs))
            .put("trade_date", market().tradeDate().toString()));
  }

  private RuleCommands rules() {
    return new RuleCommands(access, history, rulebooks, market(), audit, version);
  }

  private AccessCommands people() {
    return new AccessCommands(access, market(), fix, audit, version);
  }

  private GrantCommands grants() {
    return new GrantCommands(access, people(), requests, audit, market().timeNs());
  }

  private SupervisionCommands supervision() {
    return new SupervisionCommands(access, market(), fix, audit, closedFindings);
  }

  private void publish(List<Event> events, boolean anyBook) {
    for (Event event : events) {
      activity.note(event);
      if (version.isCurrent()) {
        eventHash.add(event);
      }
      if (event.type() == EventType.CANCELLED) {
        audit.noteCancelled(event.id());
      }
      observer.event(event);
    }
    fix.publish(events, anyBook);
  }

  /** SHA-256 of all that a snapshot holds but the gateways' numbers, which asking for it moves. */
  public String hash() throws IOException {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      try (OutputStream out =
          new BufferedOutputStream(
              new DigestOutputStream(OutputStream.nullOutputStream(), digest))) {
        saveState(out);
      }
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JVM has SHA-256", e);
    }
  }

  public void save(OutputStream stream) throws IOException {
    SnapshotItem.Writer out = new SnapshotItem.Writer(stream);
    out.write("format", FORMAT);
    for (Map.Entry<Long, Long> gateway : gateways.entrySet()) {
      out.write("gateway", gateway.getKey(), gateway.getValue());
    }
    out.write("leader", fix.leader);
    saveState(stream);
  }

  private void saveState(OutputStream stream) throws IOException {
    SnapshotItem.Writer out = new SnapshotItem.Writer(stream);
    version.save(out);
    eventHash.save(out);
    access.save(out);
    closedFindings.save(out);
    audit.save(out);
    history.save(out);
    activity.save(out);
    requests.save(out);
    fix.save(out);
    if (market != null) {
      out.write(
          "market",
          rehearsal,
          clockOffsetNs,
          market.timeNs(),
          market.requests(),
          market.events(),
          market.participantsText());
      market.save(stream);
    }
    out.write("end");
  }

  /** All that says who may do what, and none of the orders. It is quick to take. */
  public Outline outline() throws IOException {
    ByteArrayOutputStream saved = new ByteArrayOutputStream();
    SnapshotItem.Writer out = new SnapshotItem.Writer(saved);
    version.save(out);
    access.save(out);
    Foresight.saveSessions(fix, out);
    out.write("end");
    return new Outline(
        new ByteArrayInputStream(saved.toByteArray()),
        market().rulebook(),
        market().participantsText(),
        clockOffsetNs);
  }

  /** Makes a new exchange into the venue of this outline, with empty books. */
  public void restore(Outline outline) throws IOException {
    restore(outline.saved());
    clockOffsetNs = outline.clockOffsetNs();
    market =
        new LiveVenue(outline.rulebook(), outline.participants(), null, observer, this::publish);
    access.know(new Ownership(market.participants(), outline.participants()));
    fix.restored();
  }

  /** Takes what {@link #save} wrote. The exchange must be new. */
  public void restore(InputStream stream) throws IOException {
    DataInputStream in = new DataInputStream(stream);
    for (SnapshotItem part = new SnapshotItem(in);
        !part.kind().equals("end");
        part = new SnapshotItem(in)) {
      boolean known = true;
      switch (part.kind()) {
        case "format" -> known = part.number() <= FORMAT;
        case "gateway" -> gateways.put(part.number(), part.number());
        case "leader" -> fix.leader = part.count();
        case "market" -> {
          rehearsal = part.flag();
          clockOffsetNs = part.number();
          market =
              new LiveVenue(
                  rulebooks.of(history.current()), part.text(), in, observer, this::publish);
          access.know(new Ownership(market.participants(), market.participantsText()));
          market.restoreCounters(part.number(), part.number(), part.number());
          history.proposals().forEach(staged -> rulebooks.prepare(history.stored(staged.digest())));
          fix.restored();
        }
        default ->
            known =
                fix.restore(part)
                    || activity.restore(part)
                    || requests.restore(part)
                    || audit.restore(part)
                    || version.restore(part)
                    || eventHash.restore(part)
                    || closedFindings.restore(part)
                    || access.restore(part)
                    || history.restore(part);
      }
      if (!known) {
        throw new IOException(
            "it holds `" + part.kind() + "`, so a later version of Edict wrote it");
      }
    }
  }

  @Override
  public void close() {
    if (market != null) {
      market.close();
    }
  }
}

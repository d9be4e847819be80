package dev.edict.live.machine;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.edict.input.BadValue;
import dev.edict.input.Problem;
import dev.edict.input.Scalars;
import dev.edict.input.Sha256;
import dev.edict.live.access.Access;
import dev.edict.live.access.AuditTrail;
import dev.edict.live.access.FirmIds;
import dev.edict.live.access.KillSwitches;
import dev.edict.live.access.Role;
import dev.edict.live.access.User;
import dev.edict.live.log.Command;
import dev.edict.live.log.Documents;
import dev.edict.live.log.LogVersion;
import dev.edict.live.log.Refused;
import dev.edict.live.log.Reply;
import dev.edict.live.log.SnapshotItem;
import dev.edict.live.trading.EventViews;
import dev.edict.live.trading.LiveVenue;
import dev.edict.live.trading.RecentActivity;
import dev.edict.tools.files.BadCell;
import dev.edict.venue.Event;
import dev.edict.venue.EventType;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Requests from users: who may send which, and the memory that stops a retry from doubling one. */
final class RequestCommands {
  /** The field that holds a caller's idempotency key. */
  static final String KEY = "key";

  private static final int MOST_RECEIPTS = 10_000;
  private static final Set<String> TRADING =
      Set.of("new", "amend", "cancel", "cross", "rfq", "give-up", "accept-give-up", "allege-error");
  private static final Set<String> OPERATING =
      Set.of(
          "anchor",
          "settle",
          "phase",
          "cancel",
          "accept-give-up",
          "allege-error",
          "adjust-trade",
          "cancel-trade");

  /** What a keyed request was, and the answer that it had. */
  private record Receipt(String requestHash, String answer) {}

  private final Access access;
  private final AuditTrail audit;
  private final Map<String, Map<String, Receipt>> receipts = new TreeMap<>();

  private final LogVersion version;
  private final RecentActivity activity;

  RequestCommands(Access access, AuditTrail audit, RecentActivity activity, LogVersion version) {
    this.activity = activity;
    this.version = version;
    this.access = access;
    this.audit = audit;
  }

  /**
   * Throws what {@link #submit} would for a row that its sender may not send. It changes nothing.
   */
  void vet(Command command) {
    User user = access.user(command.actor());
    if (user != null
        && !receipts.getOrDefault(user.name(), Map.of()).containsKey(command.text(KEY))) {
      authorize(user, action(command.text("action")), new HashMap<>(command.fields()));
    }
  }

  /** A new user is not answered with what an earlier one of its name was told. */
  void forget(String user) {
    if (version.isCurrent()) {
      receipts.remove(user);
    }
  }

  Reply submit(Command command, LiveVenue market) {
    User user = access.user(command.actor());
    if (user == null) {
      throw Refused.forbidden(command.actor() + " has been revoked");
    }
    Map<String, String> row = new TreeMap<>(command.fields());
    String key = row.remove(KEY);
    if (key == null) {
      return run(user, row, market);
    }
    String hash = Sha256.of(row.toString());
    Receipt receipt = receipts.getOrDefault(user.name(), Map.of()).get(key);
    if (receipt == null) {
      receipt = new Receipt(hash, run(user, row, market).json().toString());
      keep(user.name(), key, receipt);
    } else if (!receipt.requestHash.equals(hash)) {
      throw Refused.conflict("key-reused", "this Idempotency-Key was used for a different request");
    }
    String answer = receipt.answer;
    return () -> Documents.parse(answer);
  }

  private Reply run(User user, Map<String, String> row, LiveVenue market) {
    String action = action(row.getOrDefault("action", ""));
    boolean trading = authorize(user, action, row);
    String reason = row.getOrDefault("reason", "");
    String before = trading ? "" : MarketChange.before(market, activity, action, row);
    if (!trading && action.equals("cancel") && version.isCurrent()) {
      row.put("reason", SupervisionCommands.cancelledBy(user.name(), reason));
      row.put("by_venue", "true");
    }
    List<Event> events;
    try {
      events = market.submit(row);
    } catch (BadCell e) {
      throw unreadable(e.at("request", 0, 0));
    }
    if (!trading && events.stream().noneMatch(event -> event.type() == EventType.REJECTED)) {
      String subject =
          Stream.of("instrument", "id", "trade_id", "phase", "price", "member")
              .map(row::get)
              .filter(Objects::nonNull)
              .collect(Collectors.joining(" "));
      audit.add(
          market.timeNs(),
          user.name(),
          action,
          subject,
          reason,
          MarketChange.detail(before, action, row, events));
    }
    return () -> {
      ArrayNode answer = Documents.array();
      events.stream()
          .map(e -> EventViews.forSender(e, user))
          .filter(Objects::nonNull)
          .forEach(answer::add);
      return answer;
    };
  }

  /** Returns whether the user sends the row as a trader, and then makes the row that trader's. */
  private boolean authorize(User user, String action, Map<String, String> row) {
    boolean operating =
        user.is(Role.OPERATOR)
            && switch (action) {
              case "cancel" -> row.getOrDefault("id", "").contains(FirmIds.SEPARATOR);
              case "allege-error" -> version.isCurrent();
              case "accept-give-up" -> version.isCurrent() && !isMember(user, row);
              default -> false;
            };
    boolean trading = user.is(Role.TRADER) && TRADING.contains(action) && !operating;
    if (trading) {
      asTrader(user, action, row);
    } else {
      access.require(user.name(), OPERATING.contains(action) ? Role.OPERATOR : Role.TRADER);
    }
    return trading;
  }

  /** The action as the engine will read it, so that no other spelling gets round a role. */
  private static String action(String given) {
    try {
      return Scalars.choice(
          Stream.concat(TRADING.stream(), OPERATING.stream()).distinct().sorted().toList(), given);
    } catch (BadValue e) {
      throw unreadable(e.at("action", 0, 0, ""));
    }
  }

  private static Refused unreadable(Problem problem) {
    return Refused.bad(
        "bad-value", problem.message() + (problem.help().isEmpty() ? "" : "; " + problem.help()));
  }

  private void asTrader(User user, String action, Map<String, String> row) {
    String named = requireNonNullElse(row.put("trader", user.name()), user.name());
    if (!named.equals(user.name())) {
      throw Refused.forbidden(user.name() + " cannot act as the trader `" + named + "`");
    }
    String fault = access.fault(row, user.firm(), user.name());
    if (fault != null) {
      throw Refused.forbidden(fault);
    }
    String stopped = access.killSwitches().bar(action, row, user.firm());
    if (stopped != null) {
      throw new Refused(Refused.Ground.FORBIDDEN, KillSwitches.REASON, stopped);
    }
    if (action.equals("accept-give-up") && !isMember(user, row)) {
      throw Refused.forbidden("only that clearing member's traders, or an operator, may accept");
    }
    if (row.getOrDefault("id", "").length() > FirmIds.LONGEST) {
      throw Refused.bad("bad-value", "an id has at most " + FirmIds.LONGEST + " characters");
    }
    row.computeIfPresent("id", (name, id) -> FirmIds.scoped(user.firm(), id));
  }

  private boolean isMember(User user, Map<String, String> row) {
    return user.firm().equals(row.get("member"))
        && !(version.isCurrent() && access.ownership().borrowsName(user.name()));
  }

  private void keep(String user, String key, Receipt receipt) {
    Map<String, Receipt> own = receipts.computeIfAbsent(user, unused -> new LinkedHashMap<>());
    own.put(key, receipt);
    if (own.size() > MOST_RECEIPTS) {
      own.remove(own.keySet().iterator().next());
    }
  }

  void save(SnapshotItem.Writer out) throws IOException {
    for (Map.Entry<String, Map<String, Receipt>> user : receipts.entrySet()) {
      for (Map.Entry<String, Receipt> one : user.getValue().entrySet()) {
        out.write(
            "receipt",
            user.getKey(),
            one.getKey(),
            one.getValue().requestHash,
            one.getValue().answer);
      }
    }
  }

  boolean restore(SnapshotItem in) {
    if (!in.kind().equals("receipt")) {
      return false;
    }
    keep(in.text(), in.text(), new Receipt(in.text(), in.text()));
    return true;
  }
}

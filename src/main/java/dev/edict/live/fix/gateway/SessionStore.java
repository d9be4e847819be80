package dev.edict.live.fix.gateway;

import dev.edict.live.node.Node;
import java.time.Instant;
import java.util.Collection;
import java.util.Date;
import quickfix.MessageStore;

/**
 * Shows QuickFIX/J the session as the log has it. It keeps only the incoming number; what goes out
 * is numbered and kept by the exchange, so the methods that would do that here do nothing.
 */
final class SessionStore implements MessageStore {
  private final Node node;
  private final Logon logon;
  private final Outgoing out;
  private final Instant created = Instant.now();
  private int nextIn = 1;

  SessionStore(Node node, Logon logon, Outgoing out) {
    this.node = node;
    this.logon = logon;
    this.out = out;
  }

  @Override
  public void get(int from, int to, Collection<String> messages) {
    long nowNs = Outgoing.now();
    // The leader's clock may be ahead of this node's, and a resend must not be older than its
    // original.
    node.read(machine -> machine.fix().stored(logon.login, logon.version, from, to))
        .forEach(message -> messages.add(out.frame(message, Math.min(nowNs, message.sentNs()))));
  }

  @Override
  public int getNextSenderMsgSeqNum() {
    return out.nextNumber();
  }

  @Override
  public int getNextTargetMsgSeqNum() {
    return nextIn;
  }

  @Override
  public void setNextTargetMsgSeqNum(int next) {
    nextIn = next;
  }

  @Override
  public void incrNextTargetMsgSeqNum() {
    nextIn++;
  }

  @Override
  public void reset() {
    nextIn = 1;
  }

  @Override
  public Date getCreationTime() {
    return Date.from(created);
  }

  @Override
  public boolean set(int sequence, String message) {
    return true;
  }

  @Override
  public void setNextSenderMsgSeqNum(int next) {}

  @Override
  public void incrNextSenderMsgSeqNum() {}

  @Override
  public void refresh() {}
}

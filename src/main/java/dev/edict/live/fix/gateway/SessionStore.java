package dev.edict.live.fix.gateway;

import java.time.Instant;
import java.util.Collection;
import java.util.Date;
import quickfix.MessageStore;

/**
 * Shows QuickFIX/J the session as the log has it. It keeps only the incoming number; what goes out
 * is numbered and kept by the exchange, so the methods that would do that here do nothing.
 */
final class SessionStore implements MessageStore {

  private final Outgoing out;
  private final Instant created = Instant.now();
  private int nextIn = 1;

  SessionStore(Outgoing out) {
    this.out = out;
  }

  @Override
  public void get(int from, int to, Collection<String> messages) {}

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

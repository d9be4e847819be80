package dev.edict.core;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * Why a request was refused or an order cancelled, with the figures. The engine reuses one
 * instance, so a listener that keeps a cause must {@link #copy()} it.
 */
public final class Cause {
  private Why why = Why.REQUESTED;
  private @Nullable Ruling ruling;
  private @Nullable Refusal refusal;
  private @Nullable String otherId;
  private long value;
  private long limit;
  private long reference;

  Cause() {}

  Cause of(Why why, @Nullable Ruling ruling) {
    this.why = why;
    this.ruling = ruling;
    return this;
  }

  Cause of(Refusal refusal) {
    this.refusal = refusal;
    return of(Why.RULE, refusal.ruling());
  }

  Cause value(long value) {
    this.value = value;
    return this;
  }

  /** The figure that failed the test; {@link Why} says which, if any. */
  public long value() {
    return value;
  }

  Cause limit(long limit) {
    this.limit = limit;
    return this;
  }

  /** The figure that it was tested against. */
  public long limit() {
    return limit;
  }

  Cause reference(long reference) {
    this.reference = reference;
    return this;
  }

  /** The price that the limit was measured from. */
  public long reference() {
    return reference;
  }

  Cause against(Order other) {
    otherId = other.id;
    return this;
  }

  /** The other order of a prevented self-trade. */
  public String otherId() {
    return requireNonNull(otherId);
  }

  public Why why() {
    return why;
  }

  /** The published reason, or a pack's own. */
  public String reason() {
    return why.reason == null ? refusal().reason() : Words.of(why.reason);
  }

  /** The rule that decided, or null where the request made no sense under any rule. */
  public @Nullable Ruling ruling() {
    return ruling;
  }

  /** Only for {@link Why#RULE}. */
  public Refusal refusal() {
    return requireNonNull(refusal);
  }

  int rank() {
    return why.reason == null ? refusal().rank() : why.reason.ordinal();
  }

  public Cause copy() {
    Cause copy = new Cause().of(why, ruling).value(value).limit(limit).reference(reference);
    copy.refusal = refusal;
    copy.otherId = otherId;
    return copy;
  }
}

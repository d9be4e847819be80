package dev.edict.core.events;

import static java.util.Objects.requireNonNull;

import dev.edict.core.Ruling;
import dev.edict.core.rules.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Why a request was refused or an order cancelled, with the figures. The engine reuses one
 * instance, so a listener that keeps a cause must {@link #copy()} it.
 */
public final class Cause {
  private CauseCode code = CauseCode.REQUESTED;
  private @Nullable Ruling ruling;
  private @Nullable Refusal refusal;
  private @Nullable String text;
  private long value;
  private long limit;
  private long reference;

  public Cause() {}

  public Cause of(CauseCode code, @Nullable Ruling ruling) {
    this.code = code;
    this.ruling = ruling;
    return this;
  }

  public Cause of(Refusal refusal) {
    this.refusal = refusal;
    return of(CauseCode.RULE, refusal.ruling());
  }

  public Cause value(long value) {
    this.value = value;
    return this;
  }

  /** The figure that failed the test; {@link CauseCode} says which, if any. */
  public long value() {
    return value;
  }

  public Cause limit(long limit) {
    this.limit = limit;
    return this;
  }

  /** The figure that it was tested against. */
  public long limit() {
    return limit;
  }

  public Cause reference(long reference) {
    this.reference = reference;
    return this;
  }

  /** The price that the limit was measured from. */
  public long reference() {
    return reference;
  }

  public Cause because(String words) {
    text = words;
    return this;
  }

  /** The other order of a prevented self-trade, or what is wrong with a field. */
  public String text() {
    return requireNonNull(text);
  }

  public CauseCode code() {
    return code;
  }

  /** The published reason, or a pack's own. */
  public String reason() {
    return code.reason == null ? refusal().reason() : code.word;
  }

  /** The rule that decided, or null where the request made no sense under any rule. */
  public @Nullable Ruling ruling() {
    return ruling;
  }

  /** Only for {@link CauseCode#RULE}. */
  public Refusal refusal() {
    return requireNonNull(refusal);
  }

  public int rank() {
    return code.reason == null ? refusal().rank() : code.reason.ordinal();
  }

  public Cause copy() {
    Cause copy = new Cause().of(code, ruling).value(value).limit(limit).reference(reference);
    copy.refusal = refusal;
    copy.text = text;
    return copy;
  }
}

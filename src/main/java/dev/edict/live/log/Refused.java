package dev.edict.live.log;

import static java.util.Objects.requireNonNull;

/** A command or a query that was turned down, and changed nothing. */
public final class Refused extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** What the caller can do about it. */
  public enum Ground {
    BAD_REQUEST,
    FORBIDDEN,
    NOT_FOUND,
    /** It does not fit the venue's present state. */
    CONFLICT,
    /** The venue cannot take it now. */
    UNAVAILABLE
  }

  private final Ground ground;
  private final String code;

  public Refused(Ground ground, String code, String message) {
    super(message, null, false, false);
    this.ground = ground;
    this.code = code;
  }

  public static Refused bad(String code, String message) {
    return new Refused(Ground.BAD_REQUEST, code, message);
  }

  public static Refused forbidden(String message) {
    return new Refused(Ground.FORBIDDEN, "forbidden", message);
  }

  public static Refused notFound(String message) {
    return new Refused(Ground.NOT_FOUND, "not-found", message);
  }

  public static Refused conflict(String code, String message) {
    return new Refused(Ground.CONFLICT, code, message);
  }

  public static Refused unavailable(String code, String message) {
    return new Refused(Ground.UNAVAILABLE, code, message);
  }

  public Ground ground() {
    return ground;
  }

  /** A stable name for the cause. */
  public String code() {
    return code;
  }

  @Override
  public String getMessage() {
    return requireNonNull(super.getMessage());
  }
}

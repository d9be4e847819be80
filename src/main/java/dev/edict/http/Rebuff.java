package dev.edict.http;

/** A refusal that belongs to HTTP itself: sign-in, size or rate. */
final class Rebuff extends RuntimeException {
  private static final long serialVersionUID = 1;

  final int status;
  final String code;

  Rebuff(int status, String code, String message) {
    super(message, null, false, false);
    this.status = status;
    this.code = code;
  }
}

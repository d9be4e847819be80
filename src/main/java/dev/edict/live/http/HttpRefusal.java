package dev.edict.live.http;

/** A refusal that belongs to HTTP itself: sign-in, size or rate. */
final class HttpRefusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  final int status;
  final String code;

  HttpRefusal(int status, String code, String message) {
    super(message, null, false, false);
    this.status = status;
    this.code = code;
  }
}

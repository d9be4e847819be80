package dev.edict.drl.guards;

/** Thrown where primitives cannot tell the answer, so that the exact meaning must be asked. */
final class Doubt extends ArithmeticException {
  private static final long serialVersionUID = 1;

  @SuppressWarnings(
      "StaticAssignmentOfThrowable") // It has no stack, and throwing must not allocate.
  static final Doubt INSTANCE = new Doubt();

  private Doubt() {}

  @Override
  public synchronized Throwable fillInStackTrace() {
    return this;
  }
}

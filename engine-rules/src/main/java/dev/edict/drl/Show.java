package dev.edict.drl;

import dev.edict.input.Scalars;

/** What {@code show} can do in a rule's message. */
public final class Show {
  Show() {}

  @Doc("A duration in words, as in `1.5 s`.")
  public String time(long duration) {
    return Scalars.showDuration(duration, " ");
  }
}

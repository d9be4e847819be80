package dev.edict.conduct;

/** Who is behind one side of a pending cross, as they stood when it was submitted. */
public record WindowSide(
    String side,
    String trader,
    String company,
    String account,
    String owner,
    String customerOf,
    boolean consent) {}

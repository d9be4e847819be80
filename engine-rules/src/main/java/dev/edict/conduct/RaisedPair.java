package dev.edict.conduct;

/** A finding already made. Orders are named by the number of the request that entered them. */
public record RaisedPair(long earlier, long later, String reason) {}

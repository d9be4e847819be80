package dev.edict.register;

/** A trade with all that has happened to it so far. The history is a copy. */
public record RegisteredTrade(long id, TradeRecord trade, TradeHistory history) {}

package dev.edict.core.book;

/**
 * The best price that other books' orders imply on one side of a book, and the shown quantity
 * behind it.
 */
public record ImpliedQuote(long price, long quantity) {}

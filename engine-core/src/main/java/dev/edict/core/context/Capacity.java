package dev.edict.core.context;

/**
 * The most that an engine holds. A request that would take it further is refused as {@code
 * capacity}.
 */
public record Capacity(int instruments, int liveOrders) {
  /** As much as the engine's own indexes can address. */
  public static final Capacity MOST = new Capacity(1 << 28, 1 << 28);
}

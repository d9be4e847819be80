package dev.edict.core;

import org.jspecify.annotations.Nullable;

/** All that handling rules may know of a trader. There are few, so their answers can be kept. */
public record Standing(
    boolean proprietary,
    boolean directAccess,
    boolean algorithmic,
    @Nullable SelfTradeLevel level,
    @Nullable SelfTradeAction action) {

  /** The standing of a trader with no settings. */
  public static final Standing NONE = new Standing(false, false, false, null, null);

  private static final int LEVELS = SelfTradeLevel.values().length + 1;
  private static final int ACTIONS = SelfTradeAction.values().length + 1;

  /** One more than the largest {@link #index()}. */
  public static final int COUNT = 8 * LEVELS * ACTIONS;

  public int index() {
    int flags = (proprietary ? 4 : 0) + (directAccess ? 2 : 0) + (algorithmic ? 1 : 0);
    return (flags * LEVELS + (level == null ? 0 : level.ordinal() + 1)) * ACTIONS
        + (action == null ? 0 : action.ordinal() + 1);
  }
}

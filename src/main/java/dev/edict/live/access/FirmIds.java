package dev.edict.live.access;

/**
 * The engine knows an order as {@code FIRM:id}, so firms can neither clash nor learn of each
 * other's orders by trying ids. A trader sees only the part that it chose.
 */
public final class FirmIds {
  public static final String SEPARATOR = ":";
  public static final int LONGEST = 64;

  private FirmIds() {}

  public static String scoped(String firm, String id) {
    return firm + SEPARATOR + id;
  }

  /** The id as its trader gave it. */
  public static String own(String scoped) {
    return scoped.substring(scoped.indexOf(SEPARATOR) + 1);
  }

  /** A sentence that may name the firm's orders, as the firm should read it. */
  public static String ownIn(String message, String firm) {
    return message.replace(firm + SEPARATOR, "");
  }
}

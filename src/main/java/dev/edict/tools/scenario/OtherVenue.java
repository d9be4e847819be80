package dev.edict.tools.scenario;

/** The scenario is for a venue that this run leaves out. */
final class OtherVenue extends RuntimeException {
  private static final long serialVersionUID = 1;

  OtherVenue(String venue) {
    super("it is for the venue `" + venue + "`", null, false, false);
  }
}

package dev.edict.tools.importer;

/** Why a source's fill does not come out of the replay. */
enum Miss {
  BEFORE_THE_FILE(
      "fills of orders that the file never entered, such as those from before it starts",
      "the file starts with orders already in the book, and does not show them",
      "import from the start of the session, or from a snapshot of the book"),
  UNKNOWN_TO_THE_LOG(
      "fills of orders that the log never entered",
      "the log lacks the orders, and their reports give no side or no instrument",
      "import a log that holds both what was sent and what was received"),
  OUT_OF_TURN(
      "fills by incoming orders that passed over an order which the file shows ahead",
      "the source does not fill the oldest order at the best price first",
      "the product may trade pro rata, which a pack can set, or the file may lack cancels"),
  OTHER_PRICE(
      "fills at a price other than the order's own",
      "the source trades at prices at which its orders do not rest, as an auction does",
      "import a stretch of continuous trading"),
  BEYOND_THE_ORDER(
      "fills beyond their order's quantity or limit",
      "the reports do not fit their orders",
      "the log may lack replacements, or give the two prices in different units");

  /** For a list of counts. */
  final String fills;

  final String cause;
  final String help;

  Miss(String fills, String cause, String help) {
    this.fills = fills;
    this.cause = cause;
    this.help = help;
  }
}

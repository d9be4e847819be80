package dev.edict.drl;

/** What {@code findings} can do in a conduct rule. */
public final class Findings {
  private final Sheet sheet;

  Findings(Sheet sheet) {
    this.sheet = sheet;
  }

  @Doc(
      "Records a finding under this rule's clause. There is one for each pair of orders and reason.")
  public void raise(String reason, String message) {
    sheet.write(Decision.FINDING, Sheet.reason(reason), 0, message);
  }
}

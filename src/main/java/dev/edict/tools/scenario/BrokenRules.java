package dev.edict.tools.scenario;

import dev.edict.input.InputException;

/** The rules under test do not load, through no fault of a scenario's. It ends the run. */
final class BrokenRules extends RuntimeException {
  private static final long serialVersionUID = 1;

  final InputException faults;

  BrokenRules(InputException faults) {
    super(faults.getMessage(), null, false, false);
    this.faults = faults;
  }
}

package dev.edict.tools.files;

import dev.edict.input.BadValue;
import dev.edict.participants.Participants;

/**
 * Takes the rows that are not requests: they say what else happened to a venue while it ran, and
 * take no request number. Each method may throw {@link BadValue}.
 */
public interface Steering {
  /** The action of such a row. */
  enum Step {
    CLOCK,
    PARTICIPANTS,
    RULES,
    STATE,
    TIDY
  }

  /** For an order file that has no folder from which to load anything. */
  Steering NONE =
      new Steering() {
        @Override
        public void clock(long timeNs) {}

        @Override
        public void tidy() {}

        @Override
        public Participants participants(String file) {
          throw new BadValue(
              "bad-input", "participants cannot be loaded here", "use `edict replay`");
        }

        @Override
        public void rules(long timeNs, String folder) {
          throw new BadValue("bad-input", "rules cannot be loaded here", "use `edict replay`");
        }

        @Override
        public void state(String file) {
          throw new BadValue("bad-input", "a state cannot be loaded here", "use `edict replay`");
        }
      };

  /** Time has passed with no request. */
  void clock(long timeNs);

  /** Returns those with whom the rows that follow are read. */
  Participants participants(String file);

  void rules(long timeNs, String folder);

  /** The venue dropped its books that had nothing to remember. */
  void tidy();

  /** The venue starts from this saved state, in place of empty books. */
  void state(String file);
}

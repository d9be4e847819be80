package dev.edict.cli;

import dev.edict.core.Request;
import dev.edict.input.BadValue;
import dev.edict.participants.Participants;
import dev.edict.policy.Rulebook;
import dev.edict.register.RegisterRequest;
import dev.edict.tools.files.Steering;
import dev.edict.tools.report.Report;
import dev.edict.venue.RequestSink;
import dev.edict.venue.Venue;
import java.io.IOException;
import java.io.InputStream;
import java.time.ZoneId;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One run of an order file into a report. The venue opens at the first row that needs it, so a file
 * that starts by naming its rules runs under no others.
 */
final class SteeredRun implements RequestSink, Steering, AutoCloseable {
  private record Open(Venue venue, Report report) {}

  private final Function<Rulebook, Venue.Builder> settings;
  private final Function<ZoneId, Report> reports;
  private final Function<String, Participants> participants;
  private final Function<String, Optional<Rulebook>> rulebooks;
  private final CompanionFiles companions;
  private boolean begun;
  private Rulebook first;
  private @Nullable Open open;

  /** {@code rulebooks} gives nothing if the file's own rules are not to be used. */
  SteeredRun(
      Rulebook first,
      Function<Rulebook, Venue.Builder> settings,
      Function<ZoneId, Report> reports,
      Function<String, Participants> participants,
      Function<String, Optional<Rulebook>> rulebooks,
      CompanionFiles companions) {
    this.companions = companions;
    this.first = first;
    this.settings = settings;
    this.reports = reports;
    this.participants = participants;
    this.rulebooks = rulebooks;
  }

  private Open open() {
    if (open == null) {
      Venue.Builder builder = settings.apply(first);
      Report report = reports.apply(builder.zone());
      open = new Open(builder.reuseEvents(!report.keepsEvents()).open(report), report);
    }
    return open;
  }

  @Override
  public void submit(Request request) {
    begun = true;
    open().venue().submit(request);
  }

  @Override
  public void submit(RegisterRequest request) {
    begun = true;
    open().venue().submit(request);
  }

  @Override
  public void clock(long timeNs) {
    begun = true;
    open().venue().advanceTo(timeNs);
  }

  @Override
  public Participants participants(String file) {
    Participants known = participants.apply(file);
    open().venue().admit(known);
    return known;
  }

  @Override
  public void rules(long timeNs, String folder) {
    Optional<Rulebook> next = rulebooks.apply(folder);
    if (open == null) {
      first = next.orElse(first);
      open();
    } else if (next.isPresent()) {
      open.venue().adopt(timeNs, next.get());
    }
  }

  @Override
  public void state(String file) {
    if (begun) {
      throw new BadValue("bad-input", "a state can be loaded only before the first request", "");
    }
    Open empty = open();
    Venue.Builder builder =
        settings.apply(empty.venue().rulebook()).participants(empty.venue().participants());
    try (InputStream saved = companions.state(file)) {
      open = new Open(builder.restore(saved, empty.report()), empty.report());
    } catch (IOException e) {
      throw new BadValue(
          "bad-input", BadValue.quote(file) + " cannot be loaded: " + e.getMessage(), "");
    }
    empty.venue().close();
  }

  @Override
  public void tidy() {
    open().venue().dropIdleBooks();
  }

  void finish(boolean book) {
    open().venue().finish();
    if (book) {
      open().venue().listBooks();
    }
    open().report().finish();
  }

  void abandon() {
    if (open != null) {
      open.report().abandon();
    }
  }

  @Override
  public void close() {
    if (open != null) {
      open.venue().close();
    }
  }
}

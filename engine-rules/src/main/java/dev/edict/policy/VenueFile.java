package dev.edict.policy;

import static java.util.Objects.requireNonNullElse;

import dev.edict.input.BadValue;
import dev.edict.input.Nearest;
import dev.edict.input.Problems;
import dev.edict.input.Scalars;
import dev.edict.input.SourceFile;
import dev.edict.input.Yaml;
import dev.edict.input.YamlFields;
import dev.edict.input.YamlNode;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * What {@code venue.yaml} says.
 *
 * @param firstDate the earliest trade date that has rules
 * @param anySymbol whether products need not be listed
 */
public record VenueFile(
    String title, LocalDate firstDate, boolean anySymbol, TradingCalendar calendar) {
  static List<YamlNode.Scalar> includes(SourceFile file) {
    Problems problems = new Problems();
    YamlNode root = Yaml.read(file, problems);
    List<YamlNode.Scalar> includes =
        root == null ? List.of() : new YamlFields(root, "a venue", problems).scalars("include");
    problems.throwIfErrors();
    return includes;
  }

  static VenueFile read(SourceFile file, Problems problems) {
    YamlNode root =
        requireNonNullElse(Yaml.read(file, problems), new YamlNode.Scalar("", file.start()));
    YamlFields venue =
        new YamlFields(root, "a venue", problems)
            .only(
                "title",
                "include",
                "first-date",
                "any-symbol",
                "zone",
                "turn",
                "weekend",
                "holidays");
    Set<DayOfWeek> weekend = EnumSet.noneOf(DayOfWeek.class);
    for (YamlNode.Scalar name : venue.scalars("weekend")) {
      DayOfWeek day = venue.parse(name, text -> Scalars.word(DayOfWeek.class, text));
      if (day != null && weekend.add(day) && weekend.size() == DayOfWeek.values().length) {
        problems.add(name.place().error("out-of-range", "the weekend leaves no day to trade on"));
      }
    }
    Set<LocalDate> holidays = new TreeSet<>();
    venue
        .scalars("holidays")
        .forEach(
            day -> Optional.ofNullable(venue.parse(day, Scalars::date)).ifPresent(holidays::add));
    TradingCalendar calendar =
        new TradingCalendar(
            requireNonNullElse(
                venue.parse(venue.required("zone"), VenueFile::zone), ZoneOffset.UTC),
            requireNonNullElse(
                venue.parse(venue.required("turn"), Scalars::timeOfDay), LocalTime.MIDNIGHT),
            weekend,
            holidays);
    LocalDate firstDate =
        requireNonNullElse(
            venue.parse(venue.required("first-date"), Scalars::date), LocalDate.EPOCH);
    return new VenueFile(
        venue.requiredText("title"), firstDate, venue.flag("any-symbol"), calendar);
  }

  private static ZoneId zone(String text) {
    try {
      return ZoneId.of(text);
    } catch (DateTimeException e) {
      throw BadValue.not("a time zone", text, Nearest.advice(text, ZoneId.getAvailableZoneIds()));
    }
  }
}

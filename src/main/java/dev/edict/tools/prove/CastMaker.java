package dev.edict.tools.prove;

import dev.edict.core.EnumNames;
import dev.edict.core.SelfTradeAction;
import dev.edict.core.SelfTradeLevel;
import dev.edict.drl.values.Declaration;
import dev.edict.drl.values.FieldDeclaration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Makes up participants that have the standing and the fields that some rules ask about. */
final class CastMaker {
  static final List<String> TRADERS = List.of("ann", "bob", "cy", "dee");
  static final List<String> ACCOUNTS = List.of("MILL", "FARM", "FUND");
  private static final List<String> COMPANIES = List.of("ALPHA", "BETA");

  private final Candidates from;
  private final Dice dice;
  private final List<Cast.Trait> traits = new ArrayList<>();

  private CastMaker(Candidates from, Dice dice) {
    this.from = from;
    this.dice = dice;
  }

  /** Some plain names, and those that the rules single out. */
  static List<String> names(List<String> plain, Candidates from) {
    return Stream.concat(plain.stream(), from.near.names.stream().limit(4)).distinct().toList();
  }

  static Cast make(Candidates from, Set<Habit> habits, Dice dice) {
    CastMaker maker = new CastMaker(from, dice);
    boolean companies = habits.contains(Habit.COMPANIES) || habits.contains(Habit.AFTER_TRADE);
    for (String name : companies ? names(COMPANIES, from) : List.<String>of()) {
      maker.add(Cast.Roll.COMPANY, name, "parent", 0.4, "HOLDING");
      maker.add(Cast.Roll.COMPANY, name, "clearing_member", 1, "CLEAR-" + name);
      maker.fields(Cast.Roll.COMPANY, name);
    }
    for (String name : names(TRADERS, from)) {
      maker.trader(name, companies, habits.contains(Habit.STANDING));
    }
    if (habits.contains(Habit.ACCOUNTS)) {
      names(ACCOUNTS, from).forEach(maker::account);
    }
    return new Cast(maker.traits);
  }

  private void trader(String name, boolean companies, boolean standing) {
    Cast.Roll roll = Cast.Roll.TRADER;
    add(roll, name, "company", companies ? 0.9 : 0, dice.among(names(COMPANIES, from)));
    if (standing) {
      double direct = dice.chance(0.5) ? 0.8 : 0;
      for (String flag : List.of("proprietary", "direct_access", "algorithmic")) {
        add(roll, name, flag, direct, "true");
      }
      add(roll, name, "group", 0.4, "DESK");
      add(roll, name, "stp_level", 0.5, EnumNames.of(dice.among(List.of(SelfTradeLevel.values()))));
      add(
          roll,
          name,
          "stp_action",
          0.4,
          EnumNames.of(dice.among(List.of(SelfTradeAction.values()))));
    }
    fields(roll, name);
  }

  private void account(String name) {
    Cast.Roll roll = Cast.Roll.ACCOUNT;
    add(roll, name, "owner", 0.4, dice.among(names(List.of("estate", "ALPHA"), from)));
    add(roll, name, "customer_of", 0.5, dice.among(names(COMPANIES, from)));
    add(roll, name, "pre_execution_consent", 0.5, "true");
    fields(roll, name);
  }

  private void fields(Cast.Roll roll, String name) {
    for (FieldDeclaration field : from.fields) {
      if (field.holder().name().equals(roll.name())) {
        add(roll, name, field.name(), 0.6, value(field.declared(), from, dice));
      }
    }
  }

  private void add(Cast.Roll roll, String name, String column, double chance, String value) {
    if (dice.chance(chance)) {
      traits.add(new Cast.Trait(roll, name, column, value));
    }
  }

  /** A value for a declared field, of the few that requests are also made from. */
  static String value(Declaration field, Candidates from, Dice dice) {
    Candidates.Listed book = from.books.get(0);
    return switch (field.type()) {
      case FLAG -> field.initial().number() == 1 ? "false" : "true";
      case CHOICE -> dice.among(field.choices());
      case TEXT, LIST -> dice.among(names(List.of("red", "blue"), from));
      case COUNT ->
          from.near.counts.isEmpty() || dice.chance(0.5)
              ? dice.word("1", "2", "5", "10")
              : Long.toString(dice.among(from.near.counts) + dice.nudge());
      case PRICE -> book.show((dice.chance(0.5) ? book.base() : 0) + book.tick() * dice.below(4));
      case DURATION -> dice.word("1ms", "1s", "5s");
      case FRACTION -> dice.word("1%", "10%", "50%");
      case TIME -> ScriptClock.START.plusMinutes(dice.below(3)).toString();
      case DATE -> from.date.plusDays(dice.nudge()).toString();
    };
  }
}

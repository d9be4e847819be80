package dev.edict.tools.importer;

import static dev.edict.tools.importer.LoggedFixMessage.LEG_MATURITY;
import static dev.edict.tools.importer.LoggedFixMessage.LEG_SYMBOL;
import static dev.edict.tools.importer.LoggedFixMessage.MATURITY;
import static dev.edict.tools.importer.LoggedFixMessage.MATURITY_DATE;
import static dev.edict.tools.importer.LoggedFixMessage.PUT_OR_CALL;
import static dev.edict.tools.importer.LoggedFixMessage.SECURITY_DESC;
import static dev.edict.tools.importer.LoggedFixMessage.SECURITY_ID;
import static dev.edict.tools.importer.LoggedFixMessage.SECURITY_ID_SOURCE;
import static dev.edict.tools.importer.LoggedFixMessage.STRIKE;
import static dev.edict.tools.importer.LoggedFixMessage.SYMBOL;

import dev.edict.input.BadValue;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Works out which instrument a FIX message means. Symbol (55) often names only the product. */
final class LoggedInstruments {
  /** CUSIP, SEDOL and ISIN, which can end like a month and a year by chance. */
  private static final Set<String> REGISTERS = Set.of("1", "2", "4");

  private static final Set<String> NO_SYMBOL = Set.of("[N/A]", "N/A");

  private final Map<String, String> contractsById = new Recent<>();

  /** For a Symbol and a tag, the first value that the tag had. */
  private final Map<String, String> firstKinds = new Recent<>();

  /** The contract if the message shows it, or else a name that keeps its book apart from others. */
  String name(LoggedFixMessage message) {
    String contract = contract(message);
    if (!contract.isEmpty()) {
      return contract;
    }
    List<LoggedFixMessage> legs = message.groups(LEG_SYMBOL);
    String symbol = symbol(message);
    if (symbol.isEmpty() && message.has(SECURITY_ID, SECURITY_DESC)) {
      return message.text(SECURITY_ID, SECURITY_DESC);
    } else if (symbol.isEmpty() && legs.isEmpty()) {
      throw new BadValue("missing-value", "the message needs tag " + SYMBOL, "");
    } else if (symbol.isEmpty()) {
      return legs(legs);
    }
    int tag = message.has(SECURITY_ID) ? SECURITY_ID : SECURITY_DESC;
    String kind = message.text(tag);
    return kind.isEmpty() || kind.equals(firstKinds.computeIfAbsent(tag + "=" + symbol, k -> kind))
        ? symbol
        : symbol + " #" + kind;
  }

  /** Empty if neither this message nor an earlier one with its SecurityID shows a contract. */
  String contract(LoggedFixMessage message) {
    String id = message.text(SECURITY_ID);
    String symbol = symbol(message);
    String contract =
        Stream.of(
                message.text(SECURITY_DESC),
                symbol,
                REGISTERS.contains(message.text(SECURITY_ID_SOURCE)) ? "" : id,
                dated(symbol, message.text(MATURITY)),
                legs(message.groups(LEG_SYMBOL)),
                symbol.isEmpty() ? "" : symbol + Contracts.monthIn(message.text(SECURITY_DESC)),
                dated(symbol, message.text(MATURITY_DATE)))
            .filter(Contracts::isOne)
            .findFirst()
            .orElse("");
    String key = symbol + "\1" + id;
    if (contract.isEmpty()) {
      return contractsById.getOrDefault(key, contractsById.getOrDefault("\1" + id, ""));
    }
    if (Contracts.isFuture(contract)
        && message.has(PUT_OR_CALL)
        && message.text(STRIKE).matches("-?\\d{1,10}(\\.\\d{1,9})?")) {
      contract += (message.text(PUT_OR_CALL).equals("0") ? "P" : "C") + message.text(STRIKE);
    }
    // An id that only repeats the product tells no month from another.
    if (!id.isEmpty() && !id.equals(symbol) && !contract.startsWith(id)) {
      contractsById.put(key, contract);
      contractsById.put("\1" + id, contract);
    }
    return contract;
  }

  private static String symbol(LoggedFixMessage message) {
    return NO_SYMBOL.contains(message.text(SYMBOL)) ? "" : message.text(SYMBOL);
  }

  private static String legs(List<LoggedFixMessage> legs) {
    return legs.stream()
        .limit(4)
        .map(
            leg ->
                Contracts.isOne(leg.text(LEG_SYMBOL))
                    ? leg.text(LEG_SYMBOL)
                    : dated(leg.text(LEG_SYMBOL), leg.text(LEG_MATURITY)))
        .collect(Collectors.joining("-"));
  }

  private static String dated(String product, String maturity) {
    return !product.isEmpty() && maturity.matches("\\d{4}(0[1-9]|1[0-2]).*")
        ? product
            + Contracts.month(
                Integer.parseInt(maturity.substring(0, 4)),
                Integer.parseInt(maturity.substring(4, 6)))
        : product;
  }
}

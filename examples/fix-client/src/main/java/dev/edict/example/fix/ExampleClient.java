package dev.edict.example.fix;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import quickfix.ApplicationAdapter;
import quickfix.ConfigError;
import quickfix.DefaultMessageFactory;
import quickfix.FieldMap;
import quickfix.FieldNotFound;
import quickfix.FileStoreFactory;
import quickfix.Message;
import quickfix.Session;
import quickfix.SessionID;
import quickfix.SessionSettings;
import quickfix.SocketInitiator;
import quickfix.field.ClOrdID;
import quickfix.field.ExecType;
import quickfix.field.LastPx;
import quickfix.field.LastQty;
import quickfix.field.LeavesQty;
import quickfix.field.MsgType;
import quickfix.field.OrdType;
import quickfix.field.OrderQty;
import quickfix.field.Password;
import quickfix.field.PossDupFlag;
import quickfix.field.Price;
import quickfix.field.Side;
import quickfix.field.Symbol;
import quickfix.field.TestReqID;
import quickfix.field.Text;
import quickfix.field.TransactTime;

/**
 * Logs on, prints the reports that it missed, sends an order if it is given one, and logs out. It
 * has no code for recovery: QuickFIX/J sees a gap in the numbers that it stored, and asks for it.
 */
public final class ExampleClient extends ApplicationAdapter implements AutoCloseable {
  private static final int PATIENCE_SECONDS = 60;

  private final Consumer<String> out;
  private final String password;
  private final SessionID id;
  private final SocketInitiator initiator;
  private final BlockingQueue<String> echoes = new LinkedBlockingQueue<>();

  private ExampleClient(SessionSettings settings, Consumer<String> out)
      throws ConfigError, IOException {
    this.out = out;
    id = settings.sectionIterator().next();
    password = Files.readString(Path.of(settings.getString(id, "PasswordFile"))).strip();
    initiator =
        new SocketInitiator(
            this, new FileStoreFactory(settings), settings, null, new DefaultMessageFactory());
  }

  public static void main(String[] args) throws InterruptedException {
    List<String> order = List.of(args).subList(Math.min(1, args.length), args.length);
    if (args.length != 1 && (args.length != 5 || !order.get(0).matches("buy|sell"))) {
      System.err.println("usage: ExampleClient SETTINGS [buy|sell QUANTITY SYMBOL PRICE]");
      System.exit(2);
    }
    try {
      run(new SessionSettings(args[0]), order, System.out::println);
    } catch (ConfigError | IOException e) {
      System.err.println(e);
      System.exit(1);
    }
  }

  /** {@code order} is empty, or a side, a quantity, a symbol and a price. */
  static void run(SessionSettings settings, List<String> order, Consumer<String> out)
      throws ConfigError, IOException, InterruptedException {
    try (ExampleClient client = new ExampleClient(settings, out)) {
      client.initiator.start();
      client.catchUp();
      if (!order.isEmpty()) {
        client.send(limitOrder(order));
        client.catchUp();
      }
    }
  }

  private static Message limitOrder(List<String> words) {
    Message order = message(MsgType.ORDER_SINGLE);
    // A ClOrdID must be new to the whole firm.
    order.setString(ClOrdID.FIELD, UUID.randomUUID().toString());
    order.setChar(Side.FIELD, words.get(0).equals("buy") ? Side.BUY : Side.SELL);
    order.setString(OrderQty.FIELD, words.get(1));
    order.setString(Symbol.FIELD, words.get(2));
    order.setChar(OrdType.FIELD, OrdType.LIMIT);
    order.setString(Price.FIELD, words.get(3));
    order.setUtcTimeStamp(TransactTime.FIELD, LocalDateTime.now(ZoneOffset.UTC));
    return order;
  }

  /** Answers come in order, so once a TestRequest is echoed all that went before has been heard. */
  private void catchUp() throws IOException, InterruptedException {
    String mark = UUID.randomUUID().toString();
    for (int second = 0; second < PATIENCE_SECONDS; second++) {
      if (Session.lookupSession(id).isLoggedOn()) {
        Message request = message(MsgType.TEST_REQUEST);
        request.setString(TestReqID.FIELD, mark);
        send(request);
      }
      String echo = echoes.poll(1, TimeUnit.SECONDS);
      if (mark.equals(echo)) {
        return;
      }
    }
    throw new IOException("no answer from the venue; its node.log says why a Logon is refused");
  }

  @Override
  public void onLogon(SessionID session) {
    echoes.add("logged on");
  }

  @Override
  public void toAdmin(Message message, SessionID session) {
    if (text(message.getHeader(), MsgType.FIELD).equals(MsgType.LOGON)) {
      message.setString(Password.FIELD, password);
    }
  }

  @Override
  public void fromAdmin(Message message, SessionID session) {
    if (message.isSetField(TestReqID.FIELD)) {
      echoes.add(text(message, TestReqID.FIELD));
    } else if (message.isSetField(Text.FIELD)) {
      out.accept("the venue says: " + text(message, Text.FIELD));
    }
  }

  @Override
  public void fromApp(Message message, SessionID session) throws FieldNotFound {
    if (!text(message.getHeader(), MsgType.FIELD).equals(MsgType.EXECUTION_REPORT)) {
      return;
    }
    String what =
        switch (message.getChar(ExecType.FIELD)) {
          case ExecType.NEW -> "accepted";
          case ExecType.TRADE ->
              "traded " + text(message, LastQty.FIELD) + " at " + text(message, LastPx.FIELD);
          default -> text(message, Text.FIELD);
        };
    out.accept(
        String.format(
            "%s%s %s %s: %s; %s open",
            text(message.getHeader(), PossDupFlag.FIELD).equals("Y") ? "(missed) " : "",
            message.getChar(Side.FIELD) == Side.BUY ? "buy" : "sell",
            text(message, OrderQty.FIELD),
            text(message, Symbol.FIELD),
            what,
            text(message, LeavesQty.FIELD)));
  }

  @Override
  public void close() {
    initiator.stop();
  }

  private void send(Message message) {
    Session.lookupSession(id).send(message);
  }

  private static Message message(String type) {
    Message message = new Message();
    message.getHeader().setString(MsgType.FIELD, type);
    return message;
  }

  private static String text(FieldMap fields, int tag) {
    return fields.getOptionalString(tag).orElse("");
  }
}

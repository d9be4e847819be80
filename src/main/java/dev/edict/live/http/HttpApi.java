package dev.edict.live.http;

import com.fasterxml.jackson.databind.JsonNode;
import dev.edict.input.InputException;
import dev.edict.live.access.Role;
import dev.edict.live.access.User;
import dev.edict.live.log.Documents;
import dev.edict.live.log.Refused;
import dev.edict.live.node.Node;
import dev.edict.live.node.RateLimit;
import dev.edict.live.ops.Trouble;
import dev.edict.policy.NoRulesException;
import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpResponseException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import javax.net.ssl.SSLContext;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.SecureRequestCustomizer;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.ssl.SslContextFactory;
import org.jspecify.annotations.Nullable;

/** One node's HTTP server. Every route passes through the same sign-in, limits and error format. */
public final class HttpApi implements AutoCloseable {
  /** A peer that neither sends nor reads for this long is disconnected. */
  private static final long IDLE_MS = 30_000;

  private static final Map<String, String> HEADERS =
      Map.of(
          "Content-Security-Policy",
          "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; font-src 'self';"
              + " connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
          "X-Content-Type-Options",
          "nosniff",
          "Referrer-Policy",
          "no-referrer",
          "Cache-Control",
          "no-store");

  private final Node node;
  private final int rate;
  private final SignIn signIn;
  private final Metrics metrics;
  private final Trouble trouble;
  private final RefusedCalls refusedCalls;
  private final Map<String, RateLimit> throttles = new ConcurrentHashMap<>();
  private final Javalin server;
  private volatile boolean open;

  /**
   * Listens at once, and answers 503 until {@link #open}.
   *
   * @param rate how many requests a second each user may send
   * @param more adds routes, or stands in for some
   */
  public HttpApi(
      Node node,
      InetSocketAddress address,
      @Nullable SSLContext tls,
      int rate,
      Trouble trouble,
      Consumer<Routes> more)
      throws IOException {
    this.node = node;
    this.rate = rate;
    signIn = new SignIn(node);
    this.trouble = trouble;
    metrics = new Metrics(node, trouble);
    refusedCalls = new RefusedCalls(node);
    Routes routes = new Routes();
    new NodeRoutes(node, trouble, this::obstacle).addTo(routes);
    signIn.addTo(routes);
    new TradingRoutes(node).addTo(routes);
    new BookRoutes(node).addTo(routes);
    new EventStream(node, signIn).addTo(routes);
    new RuleRoutes(node).addTo(routes);
    new AccessRoutes(node).addTo(routes);
    new AuditRoutes(node).addTo(routes);
    new OrderRoutes(node).addTo(routes);
    new RuleStateRoutes(node).addTo(routes);
    new FindingRoutes(node).addTo(routes);
    new RecordRoutes(node).addTo(routes);
    new MemberRoutes(node).addTo(routes);
    metrics.addTo(routes);
    DictionaryRoutes.addTo(routes, node);
    new OpenApi(routes).addTo(routes);
    more.accept(routes);
    server = Javalin.create(config -> configure(config, address, tls, routes));
    try {
      server.start();
    } catch (RuntimeException e) {
      Throwable cause = e;
      while (cause.getCause() != null) {
        cause = cause.getCause();
      }
      throw new IOException(cause.getMessage(), e);
    }
  }

  public int port() {
    return server.port();
  }

  /** The venue has its rules, and its first tokens are on disk. */
  public void open() {
    open = true;
  }

  @Override
  public void close() {
    server.stop();
  }

  private @Nullable Refused obstacle() {
    Refused obstacle = node.obstacle();
    return obstacle == null && !open
        ? Refused.unavailable("starting", "the venue is starting")
        : obstacle;
  }

  private void configure(
      JavalinConfig config, InetSocketAddress address, @Nullable SSLContext tls, Routes routes) {
    config.startup.showJavalinBanner = false;
    config.startup.showOldJavalinVersionWarning = false;
    config.startup.startupWatcherEnabled = false;
    config.http.compressionStrategy = CompressionStrategy.NONE;
    config.http.prefer405over404 = true;
    config.jetty.modifyServer(jetty -> jetty.setHandler(new UnreadBodies()));
    config.jetty.addConnector(
        (jetty, http) -> {
          ServerConnector connector;
          if (tls == null) {
            connector = new ServerConnector(jetty, new HttpConnectionFactory(http));
          } else {
            SslContextFactory.Server secure = new SslContextFactory.Server();
            secure.setSslContext(tls);
            http.addCustomizer(new SecureRequestCustomizer(false));
            connector = new ServerConnector(jetty, secure, new HttpConnectionFactory(http));
          }
          connector.setHost(address.getHostString());
          connector.setPort(address.getPort());
          connector.setIdleTimeout(IDLE_MS);
          return connector;
        });
    config.routes.before(context -> HEADERS.forEach(context::header));
    routes.all.forEach(
        route ->
            config.routes.addHttpHandler(
                route.method, route.path, context -> serve(route, context)));
    config.routes.exception(HttpResponseException.class, this::noRoute);
    config.routes.exception(Exception.class, this::fail);
  }

  private void serve(Route route, Context context) {
    long startNs = System.nanoTime();
    User user = null;
    Call call = null;
    HttpRefusal refusal;
    try {
      if (!route.open) {
        user = identify(route, context);
        admit(route, user);
      }
      context.contentType(route.mediaType);
      call = new Call(context, route, user);
      JsonNode answer = route.handler.handle(call);
      if (answer != null) {
        send(context, answer);
      }
      refusal = call.refusal;
    } catch (Exception e) {
      refusal = context.res().isCommitted() ? null : explain(e);
      fail(refusal == null ? e : refusal, context);
      if (refusal != null) {
        trouble.refused("http", refusal.code);
      }
    }
    if (refusal != null) {
      refusedCalls.note(route, context, user, call, refusal);
    }
    metrics.served(route, context.statusCode(), System.nanoTime() - startNs);
  }

  private User identify(Route route, Context context) {
    String credential = signIn.credential(context);
    Refused obstacle = obstacle();
    // A node that is behind must not pass off its books as the venue's. A full disk only stops
    // writes.
    // An operator must be able to see the books that it is asked to accept.
    boolean looking =
        obstacle != null
            && obstacle.code().startsWith("record-")
            && route.method.equals(HandlerType.GET);
    if (obstacle != null && !route.anyTime && !looking && !obstacle.code().equals("disk-full")) {
      node.awaitReady();
      if (!open) {
        throw obstacle;
      }
    }
    User user = signIn.user(credential);
    if (user == null) {
      throw obstacle != null && route.anyTime
          ? obstacle
          : new HttpRefusal(401, "unauthorized", "this token is unknown, or has been revoked");
    }
    return user;
  }

  private void admit(Route route, User user) {
    if (!throttles.computeIfAbsent(user.name(), unused -> new RateLimit(rate)).allows()) {
      throw new HttpRefusal(
          429, "throttled", user.name() + " is past the limit of " + rate + " requests a second");
    }
    if (!route.roles.isEmpty() && route.roles.stream().noneMatch(user::is)) {
      throw Refused.forbidden("this needs the role " + Role.join(route.roles).replace(",", " or "));
    }
  }

  /** Only a user may learn which routes exist. */
  private void noRoute(HttpResponseException cause, Context context) {
    try {
      if (signIn.user(signIn.credential(context)) == null) {
        throw new HttpRefusal(401, "unauthorized", "this token is unknown, or has been revoked");
      }
      String message =
          "there is no " + context.method() + " " + context.path() + "; see /api/openapi.json";
      throw new HttpRefusal(cause.getStatus(), "no-such-route", message);
    } catch (HttpRefusal e) {
      fail(e, context);
    }
  }

  private void fail(Exception failure, Context context) {
    if (context.res().isCommitted()) {
      return;
    }
    HttpRefusal refusal = explain(failure);
    switch (refusal.status) {
      case 401 -> context.header("WWW-Authenticate", "Bearer");
      case 413 -> context.header("Connection", "close");
      case 429, 503 -> context.header("Retry-After", "1");
      default -> {}
    }
    send(
        context.status(refusal.status),
        Documents.object().put("error", refusal.code).put("message", refusal.getMessage()));
  }

  private HttpRefusal explain(Exception failure) {
    String message = String.valueOf(failure.getMessage());
    if (failure instanceof HttpRefusal refusal) {
      return refusal;
    } else if (failure instanceof Refused refused) {
      int status =
          switch (refused.ground()) {
            case BAD_REQUEST -> 400;
            case FORBIDDEN -> 403;
            case NOT_FOUND -> 404;
            case CONFLICT -> 409;
            case UNAVAILABLE -> 503;
          };
      return new HttpRefusal(status, refused.code(), message);
    } else if (failure instanceof InputException || failure instanceof NoRulesException) {
      return new HttpRefusal(400, "bad-input", message);
    }
    node.nodeLog().fault(failure);
    return new HttpRefusal(
        500, "internal-error", "the node could not answer; its node.log has the cause");
  }

  private static void send(Context context, JsonNode json) {
    context.contentType("application/json").result((json + "\n").getBytes(StandardCharsets.UTF_8));
  }
}

package dev.edict.live.http;

import io.javalin.http.HandlerType;
import java.util.ArrayList;
import java.util.List;

/** The routes of one server. A path is Javalin's: {@code /api/books/{instrument}}. */
public final class Routes {
  final List<Route> all = new ArrayList<>();

  Routes() {}

  public Route get(String path, String summary) {
    return add(new Route(HandlerType.GET, path, summary));
  }

  public Route post(String path, String summary) {
    return add(new Route(HandlerType.POST, path, summary));
  }

  public Route delete(String path, String summary) {
    return add(new Route(HandlerType.DELETE, path, summary));
  }

  /** A later route stands in for an earlier one of the same method and path. */
  private Route add(Route route) {
    all.removeIf(other -> other.method.equals(route.method) && other.path.equals(route.path));
    all.add(route);
    return route;
  }
}

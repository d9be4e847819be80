package dev.edict.live.ops;

import com.fasterxml.jackson.databind.JsonNode;
import dev.edict.input.InputException;
import dev.edict.input.Problem;
import dev.edict.live.log.Documents;
import dev.edict.live.log.Refused;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.ConnectException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpConnectTimeoutException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLHandshakeException;
import org.jspecify.annotations.Nullable;

/** Calls a venue's API as one user, at the first of its nodes that answers. */
public final class ApiClient {
  /** An HTTP status, and the JSON that came with it. */
  public record Response(int status, JsonNode json) {
    /** Throws {@link InputException} with the venue's own words, unless it was done. */
    public JsonNode orThrow() {
      if (status != 200) {
        throw new InputException(
            Problem.in(
                    "refused",
                    json.path("error").asText(),
                    json.path("message").asText().lines().findFirst().orElse(""))
                .withHelp(
                    json.path("message")
                        .asText()
                        .lines()
                        .skip(1)
                        .map(String::strip)
                        .collect(Collectors.joining(" "))));
      }
      return json;
    }
  }

  private final List<String> urls;
  private final String token;
  private final HttpClient http;
  private @Nullable Duration patience;

  /** {@code urls} holds one address, or several with commas between. */
  public ApiClient(String urls, String token, @Nullable SSLContext tls) {
    this.urls =
        Stream.of(urls.split(",", -1)).map(url -> url.strip().replaceAll("/+$", "")).toList();
    this.token = token;
    HttpClient.Builder builder =
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(5));
    http = (tls == null ? builder : builder.sslContext(tls)).build();
  }

  /** Gives up on an answer that has not begun in this time. */
  public ApiClient patientFor(Duration time) {
    patience = time;
    return this;
  }

  /** Text as one part of a path, or as a query's value. */
  public static String encode(String text) {
    return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
  }

  public JsonNode get(String path) {
    return send("GET", path, null).orThrow();
  }

  public JsonNode post(String path, JsonNode body) {
    return send("POST", path, body).orThrow();
  }

  /** {@code headers} are names and values, in turn. */
  public Response send(String method, String path, @Nullable JsonNode body, String... headers) {
    return read(open(method, path, body, headers));
  }

  /** Saves what the route gives. */
  public void download(String path, Path file) throws IOException {
    HttpResponse<InputStream> response = open("GET", path, null);
    if (response.statusCode() != 200) {
      read(response).orThrow();
    }
    try (InputStream in = response.body();
        OutputStream out = Files.newOutputStream(file)) {
      in.transferTo(out);
    }
  }

  private static Response read(HttpResponse<InputStream> response) {
    try (InputStream in = response.body()) {
      return new Response(
          response.statusCode(),
          Documents.parse(new String(in.readAllBytes(), StandardCharsets.UTF_8)));
    } catch (IOException | Refused e) {
      throw new InputException(
          response.uri().toString(), "the answer is not a venue's, or was cut short");
    }
  }

  /** Only a node that could not be reached is passed over, so that nothing is ever sent twice. */
  private HttpResponse<InputStream> open(
      String method, String path, @Nullable JsonNode body, String... headers) {
    for (String url : urls) {
      try {
        HttpRequest.Builder request =
            HttpRequest.newBuilder(URI.create(url + path))
                .method(
                    method,
                    body == null
                        ? HttpRequest.BodyPublishers.noBody()
                        : HttpRequest.BodyPublishers.ofString(body.toString()))
                .header("Content-Type", "application/json")
                .header("Authorization", "Bearer " + token);
        if (patience != null) {
          request.timeout(patience);
        }
        return http.send(
            (headers.length == 0 ? request : request.headers(headers)).build(),
            HttpResponse.BodyHandlers.ofInputStream());
      } catch (ConnectException | HttpConnectTimeoutException unreachable) {
        // Another node may be up.
      } catch (IllegalArgumentException e) {
        throw new InputException(
            url, "this is not an address like http://HOST:PORT, or the token is not one line");
      } catch (SSLHandshakeException e) {
        throw new InputException(
            url, "its certificate is not trusted, or is for another name; see --ca");
      } catch (IOException e) {
        throw new InputException(
            url, "the connection broke before the answer came, so look before asking again");
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new InputException(url, "stopped while waiting for the answer");
      }
    }
    throw new InputException(
        String.join(", ", urls), "no venue answers here; is `edict serve` running?");
  }
}

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Just enough of a browser for the rehearsal: cookies, links and forms. */
final class Browser {
  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final Map<String, String> cookies = new HashMap<>();
  private final int port;
  private String path = "/";
  private String page = "";

  Browser(int port) {
    this.port = port;
  }

  void open(String address) throws Exception {
    show(send(request(address).header("Accept", "text/html")));
  }

  void click(String part) throws Exception {
    open(attribute(first("<a\\b[^>]*>", part), "href"));
  }

  void loadAssets() throws Exception {
    for (String tag : all("<script[^>]* src=[^>]*>", page)) {
      send(request(attribute(tag, "src")));
    }
  }

  /** Posts the form that holds the marker, with its hidden fields and these names and values. */
  void submit(String marker, String... typed) throws Exception {
    String form = first("(?s)<form\\b.*?</form>", marker);
    Map<String, String> fields = new HashMap<>();
    for (String input : all("<input[^>]*type=\"hidden\"[^>]*>", form)) {
      fields.put(attribute(input, "name"), attribute(input, "value"));
    }
    for (int i = 0; i < typed.length; i += 2) {
      fields.put(typed[i], typed[i + 1]);
    }
    StringJoiner body = new StringJoiner("&");
    fields.forEach((name, value) -> body.add(name + "=" + URLEncoder.encode(value, UTF_8)));
    String action = attribute(form.substring(0, form.indexOf('>')), "action");
    show(
        send(
            post(action.isEmpty() ? path : action, body.toString())
                .header("Accept", "text/html")
                .header("Content-Type", "application/x-www-form-urlencoded")));
  }

  /** As a script of the page would. */
  String fetch(String address) throws Exception {
    String token = attribute(first("<input[^>]*>", "\"csrfToken\""), "value");
    return send(post(address, "")
            .header("X-CSRF-Token", token)
            .header("Content-Type", "application/json"))
        .body();
  }

  String json(String address) throws Exception {
    return send(request(address).header("Accept", "application/json")).body();
  }

  private void show(HttpResponse<String> reply) throws Exception {
    path = reply.uri().toString();
    page = reply.body();
    if (reply.statusCode() >= 300) {
      open(reply.headers().firstValue("Location").orElseThrow());
    }
  }

  private HttpRequest.Builder post(String address, String body) {
    return request(address)
        .header("Origin", "http://localhost:" + port)
        .POST(HttpRequest.BodyPublishers.ofString(body));
  }

  private HttpRequest.Builder request(String address) {
    URI target = URI.create("http://localhost:" + port).resolve(address);
    HttpRequest.Builder request = HttpRequest.newBuilder(target).timeout(Duration.ofMinutes(2));
    return cookies.isEmpty()
        ? request
        : request.header("Cookie", String.join("; ", cookies.values()));
  }

  private HttpResponse<String> send(HttpRequest.Builder request) throws Exception {
    HttpResponse<String> reply = client.send(request.build(), HttpResponse.BodyHandlers.ofString());
    if (reply.statusCode() >= 400) {
      throw new IOException("HTTP " + reply.statusCode() + " from " + reply.uri().getPath());
    }
    for (String line : reply.headers().allValues("Set-Cookie")) {
      cookies.put(line.substring(0, line.indexOf('=')), line.replaceFirst(";.*", ""));
    }
    return reply;
  }

  private String first(String pattern, String part) throws IOException {
    return all(pattern, page).stream()
        .filter(markup -> markup.contains(part))
        .findFirst()
        .orElseThrow(() -> new IOException(path + " has no " + part));
  }

  private static String attribute(String tag, String name) {
    return all("(?<=\\s" + name + "=\")[^\"]*", tag).stream()
        .findFirst()
        .orElse("")
        .replace("&amp;", "&");
  }

  private static List<String> all(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(MatchResult::group).toList();
  }
}

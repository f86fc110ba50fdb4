package org.example.swap;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLEncoder;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.jsoup.Connection;
import org.jsoup.Jsoup;

/** Cookies and forms over plain HTTP. */
final class Browser {
  private final String origin;
  private final Map<String, String> cookies = new HashMap<>();

  Browser(String origin) {
    this.origin = origin;
  }

  Browser copy() {
    Browser copy = new Browser(origin);
    copy.cookies.putAll(cookies);
    return copy;
  }

  Connection.Response get(String path) throws IOException {
    return send(Jsoup.connect(origin + path));
  }

  Connection.Response post(String path, Map<String, String> fields) throws IOException {
    String token = get("/Account/Login").parse().expectFirst("[name=csrfToken]").val();
    String form =
        fields.entrySet().stream()
            .map(field -> field.getKey() + "=" + URLEncoder.encode(field.getValue(), UTF_8))
            .collect(Collectors.joining("&"));
    return send(
        Jsoup.connect(origin + path)
            .method(Connection.Method.POST)
            .header("X-CSRF-TOKEN", token)
            .requestBody("csrfToken=" + token + "&" + form));
  }

  private Connection.Response send(Connection request) throws IOException {
    Connection.Response response =
        request
            .cookies(cookies)
            .followRedirects(false)
            .ignoreHttpErrors(true)
            .ignoreContentType(true)
            .execute();
    cookies.putAll(response.cookies());
    return response;
  }
}

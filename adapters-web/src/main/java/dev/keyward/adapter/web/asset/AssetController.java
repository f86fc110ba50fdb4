package dev.keyward.adapter.web.asset;

import dev.keyward.adapter.web.theme.AssetTypes;
import dev.keyward.adapter.web.theme.Theme;
import dev.keyward.domain.common.Bytes;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.PathVariable;
import io.micronaut.http.exceptions.HttpStatusException;
import io.micronaut.security.annotation.Secured;
import io.micronaut.security.rules.SecurityRule;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Serves the stylesheet, the scripts and the logo from memory. */
@Controller
@Secured(SecurityRule.IS_ANONYMOUS)
final class AssetController {

  private record Asset(Bytes content, String type, String etag) {}

  private final Map<String, Asset> loaded = new ConcurrentHashMap<>();

  private final Theme theme;

  AssetController(Theme theme) {
    this.theme = theme;
  }

  @Get(value = "/assets/{name}", produces = MediaType.ALL)
  HttpResponse<?> asset(HttpRequest<?> request, @PathVariable String name) {
    Asset asset = loaded.computeIfAbsent(name, this::load);
    if (asset == null) {
      throw new HttpStatusException(HttpStatus.NOT_FOUND, "No such asset");
    }
    MutableHttpResponse<?> response =
        asset.etag().equals(request.getHeaders().get(HttpHeaders.IF_NONE_MATCH))
            ? HttpResponse.notModified()
            : HttpResponse.ok(asset.content().toArray()).contentType(asset.type());
    // Checked on each use, so that no page runs with the scripts of an older release.
    return response
        .header(HttpHeaders.ETAG, asset.etag())
        .header(HttpHeaders.CACHE_CONTROL, "no-cache");
  }

  private @Nullable Asset load(String name) {
    return AssetTypes.of(name)
        .flatMap(
            type ->
                theme
                    .read("assets/" + name)
                    .map(
                        content ->
                            new Asset(content, type, '"' + content.sha256().toBase64Url() + '"')))
        .orElse(null);
  }
}

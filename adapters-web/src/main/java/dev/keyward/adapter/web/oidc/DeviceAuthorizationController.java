package dev.keyward.adapter.web.oidc;

import dev.keyward.adapter.web.ratelimit.BeginsDeviceFlow;
import dev.keyward.adapter.web.request.CalledByApps;
import dev.keyward.adapter.web.request.PageRoutes;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.adapter.web.site.Routes;
import dev.keyward.adapter.web.site.Site;
import dev.keyward.application.device.DeviceSignIn;
import dev.keyward.domain.device.DeviceRequest;
import dev.keyward.domain.grant.Scope;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.server.cors.CrossOrigin;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.micronaut.security.rules.SecurityRule;
import java.util.Map;

/** Where a device asks for the code that it shows (RFC 8628, 3.1). */
@PageRoutes
@Secured(SecurityRule.IS_ANONYMOUS)
@ExecuteOn(TaskExecutors.BLOCKING)
@CrossOrigin(allowCredentials = false)
final class DeviceAuthorizationController {
  private final BackChannel backChannel;
  private final DeviceSignIn devices;
  private final Site site;

  DeviceAuthorizationController(BackChannel backChannel, DeviceSignIn devices, Site site) {
    this.backChannel = backChannel;
    this.devices = devices;
    this.site = site;
  }

  @Post(Endpoints.DEVICE_AUTHORIZATION)
  @CalledByApps
  @BeginsDeviceFlow
  HttpResponse<?> start(Visit visit) {
    return backChannel.serve(
        visit,
        (client, parameters) ->
            devices
                .start(client, Scope.among(parameters.scopes()), visit.browser().device())
                .map(this::answer));
  }

  private JsonAnswer answer(DeviceSignIn.Started started) {
    String page = site.origin() + Endpoints.DEVICE_PAGE;
    return new JsonAnswer(
        Map.of(
            "device_code",
            started.deviceCode().text(),
            "user_code",
            started.userCode().text(),
            "verification_uri",
            page,
            "verification_uri_complete",
            Routes.withQuery(page, DevicePageController.CODE, started.userCode().text()),
            "expires_in",
            DeviceRequest.LIFETIME.toSeconds(),
            "interval",
            DeviceRequest.INTERVAL.toSeconds()));
  }
}

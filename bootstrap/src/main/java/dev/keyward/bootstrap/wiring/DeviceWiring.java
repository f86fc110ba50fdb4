package dev.keyward.bootstrap.wiring;

import dev.keyward.application.audit.AuditLog;
import dev.keyward.application.client.Clients;
import dev.keyward.application.common.Randomness;
import dev.keyward.application.common.Time;
import dev.keyward.application.device.DeviceApproval;
import dev.keyward.application.device.DeviceRequestStore;
import dev.keyward.application.device.DeviceSignIn;
import dev.keyward.application.oidc.Codes;
import dev.keyward.application.oidc.ExchangeTokens;
import dev.keyward.application.ratelimit.Throttle;
import dev.keyward.application.session.Sessions;
import io.micronaut.context.annotation.Factory;
import jakarta.inject.Singleton;

@Factory
final class DeviceWiring {
  @Singleton
  DeviceSignIn deviceSignIn(
      DeviceRequestStore requests,
      Clients clients,
      ExchangeTokens exchange,
      Randomness randomness,
      Time time) {
    return new DeviceSignIn(requests, clients, exchange, randomness, time);
  }

  @Singleton
  DeviceApproval deviceApproval(
      DeviceRequestStore requests,
      Clients clients,
      Sessions sessions,
      Codes codes,
      Throttle throttle,
      AuditLog audit,
      Time time) {
    return new DeviceApproval(requests, clients, sessions, codes, throttle, audit, time);
  }
}

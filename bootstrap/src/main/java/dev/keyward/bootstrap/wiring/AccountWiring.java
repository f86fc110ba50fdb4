package dev.keyward.bootstrap.wiring;

import dev.keyward.application.account.AccountStore;
import dev.keyward.application.account.Claims;
import io.micronaut.context.annotation.Factory;
import jakarta.inject.Singleton;

@Factory
final class AccountWiring {

  @Singleton
  Claims claims(AccountStore accounts) {
    return new Claims(accounts);
  }
}

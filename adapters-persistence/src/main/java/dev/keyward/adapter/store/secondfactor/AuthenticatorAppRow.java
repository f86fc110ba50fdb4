package dev.keyward.adapter.store.secondfactor;

import dev.keyward.adapter.store.jdbc.Columns;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.secondfactor.AuthenticatorApp;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;

@MappedEntity("authenticator_apps")
@SuppressWarnings("ArrayRecordComponent") // Rows are never compared or shared.
record AuthenticatorAppRow(@Id byte[] accountId, byte[] sealedSecret, long lastStep) {
  static AuthenticatorAppRow of(AuthenticatorApp app) {
    return new AuthenticatorAppRow(
        Columns.binary(app.account()), app.sealedSecret().toArray(), app.lastStep());
  }

  AuthenticatorApp toApp() {
    return new AuthenticatorApp(Columns.accountId(accountId), Bytes.of(sealedSecret), lastStep);
  }
}

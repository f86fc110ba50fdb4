package org.example.swap.adapter.yubico;

import dev.keyward.adapter.verifier.PasskeyVerifierContract;
import dev.keyward.application.passkey.PasskeyVerifier;

class YubicoVerifierTest implements PasskeyVerifierContract {
  @Override
  public PasskeyVerifier verifier() {
    return new YubicoVerifier();
  }
}

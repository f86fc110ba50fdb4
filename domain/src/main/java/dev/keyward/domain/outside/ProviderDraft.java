package dev.keyward.domain.outside;

import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.PlainText;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A provider as an operator describes it.
 *
 * @param secret absent for a public client, or to keep the stored one
 */
public record ProviderDraft(
    String id, String label, String issuer, String clientId, Optional<String> secret) {
  private static final Pattern ID = Pattern.compile("[a-z0-9][a-z0-9_-]{0,31}");
  private static final Pattern CLIENT_ID = Pattern.compile("[ -~]{1,255}");
  private static final Pattern SECRET = Pattern.compile("[ -~]{1,1024}");
  private static final int MAX_LABEL = 64;
  private static final int MAX_ISSUER = 512;

  public ProviderDraft {
    id = id.strip().toLowerCase(Locale.ROOT);
    label = PlainText.inReadingOrder(label).strip();
    issuer = issuer.strip();
    clientId = clientId.strip();
    secret = secret.map(String::strip);
  }

  /** Without its secret, which is yet to be sealed. */
  public Outcome<Provider> toProvider() {
    return Outcome.of(
        steps -> {
          steps.require(ID.matcher(id).matches(), OutsideRefusal.ID_INVALID);
          steps.require(
              !label.isEmpty() && label.equals(PlainText.clip(label, MAX_LABEL)),
              OutsideRefusal.LABEL_INVALID);
          steps.require(
              issuer.length() <= MAX_ISSUER
                  && issuer.matches("[!-~&&[^?]]+")
                  && ProviderAddress.isSafe(issuer),
              OutsideRefusal.ISSUER_INVALID);
          steps.require(CLIENT_ID.matcher(clientId).matches(), OutsideRefusal.CLIENT_ID_INVALID);
          steps.require(
              secret.map(text -> SECRET.matcher(text).matches()).orElse(true),
              OutsideRefusal.CLIENT_SECRET_INVALID);
          return new Provider(id, label, issuer, clientId, Bytes.EMPTY, /* closing= */ false);
        });
  }

  @Override
  public String toString() {
    return "ProviderDraft[" + id + "]";
  }
}

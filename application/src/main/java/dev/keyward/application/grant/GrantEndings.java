package dev.keyward.application.grant;

import dev.keyward.application.client.Clients;
import dev.keyward.application.common.Randomness;
import dev.keyward.application.common.Time;
import dev.keyward.domain.grant.Grant;
import dev.keyward.domain.grant.LogoutNotice;

/** Ends grants, and has their apps told. Call it in a transaction, so that no notice is lost. */
public final class GrantEndings {
  private final GrantStore grants;
  private final LogoutNoticeStore notices;
  private final Clients clients;
  private final Randomness randomness;
  private final Time time;

  public GrantEndings(
      GrantStore grants,
      LogoutNoticeStore notices,
      Clients clients,
      Randomness randomness,
      Time time) {
    this.grants = grants;
    this.notices = notices;
    this.clients = clients;
    this.randomness = randomness;
    this.time = time;
  }

  public void end(Grant grant) {
    // Its code may have been redeemed since it was read.
    grants.lock(grant.id()).ifPresent(this::signOut);
    grants.remove(grant.id());
  }

  /**
   * Ends the app's own session, and leaves its tokens. An app that never redeemed its code has
   * none.
   */
  public void signOut(Grant grant) {
    if (grant.lastUsedAt().isPresent()
        && !clients.optionsOf(grant.client()).backChannelLogoutUri().isEmpty()) {
      notices.add(LogoutNotice.about(randomness.uuid(), grant, time.now()));
    }
  }
}

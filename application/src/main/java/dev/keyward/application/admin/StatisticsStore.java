package dev.keyward.application.admin;

import dev.keyward.application.common.Port;
import dev.keyward.domain.admin.Adoption;
import dev.keyward.domain.admin.SignInCount;
import java.time.Instant;
import java.util.List;

/** Totals over the other stores. */
@Port(store = true)
public interface StatisticsStore {
  Adoption adoption();

  /** From the audit log, in no particular order; a day and method without sign-ins is left out. */
  List<SignInCount> signInsSince(Instant since);
}

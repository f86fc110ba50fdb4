package dev.keyward.application.profile;

import dev.keyward.application.audit.AuditLog;
import dev.keyward.application.identity.People;
import dev.keyward.application.session.Sessions;
import dev.keyward.application.session.SignedIn;
import dev.keyward.domain.audit.EventKind;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.identity.DisplayName;
import dev.keyward.domain.identity.Names;
import dev.keyward.domain.session.Browser;

/** Lets people choose what they are called. Their user name is the operator's to change. */
public final class OwnName {
  private final Sessions sessions;
  private final People people;
  private final AuditLog audit;

  public OwnName(Sessions sessions, People people, AuditLog audit) {
    this.sessions = sessions;
    this.people = people;
    this.audit = audit;
  }

  public Names of(SignedIn user) {
    return people.namesOf(user.account());
  }

  public Outcome<Names> change(SignedIn user, String typed, Browser browser) {
    return sessions.whileLive(
        user.session(),
        (steps, current) -> {
          DisplayName name = steps.take(DisplayName.parse(typed));
          audit.write(EventKind.NAME_CHANGED, current.account(), name.text(), browser);
          return people.rename(current.account(), name);
        });
  }
}

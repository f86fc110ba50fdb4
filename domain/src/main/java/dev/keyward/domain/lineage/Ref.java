package dev.keyward.domain.lineage;

import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.Token;
import dev.keyward.domain.outside.OutsideIdentity;
import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.secondfactor.Ticket;
import dev.keyward.domain.session.SessionId;
import java.util.List;
import java.util.UUID;

/**
 * Names one of an account's credentials, or something that was derived from one.
 *
 * @param digest at most 32 bytes, which open nothing; empty where an account has just one of a kind
 */
public record Ref(Kind kind, Bytes digest) {
  /** The names are stored. */
  public enum Kind {
    KEY,
    PASSWORD,
    APP,
    RECOVERY_CODES,
    SESSION,
    GRANT,
    LINK,
    TICKET,
    /** One that need not show the second factor. */
    REMEMBERED_BROWSER,
    OUTSIDE_LOGIN;

    public static final List<Kind> CREDENTIALS =
        List.of(KEY, PASSWORD, APP, RECOVERY_CODES, OUTSIDE_LOGIN);
  }

  public static final Ref PASSWORD = new Ref(Kind.PASSWORD, Bytes.EMPTY);
  public static final Ref APP = new Ref(Kind.APP, Bytes.EMPTY);
  public static final Ref RECOVERY_CODES = new Ref(Kind.RECOVERY_CODES, Bytes.EMPTY);

  public static Ref key(CredentialId id) {
    return new Ref(Kind.KEY, id.bytes().sha256());
  }

  public static Ref outsideLogin(OutsideIdentity identity) {
    return new Ref(Kind.OUTSIDE_LOGIN, identity.key());
  }

  public static Ref session(SessionId id) {
    return new Ref(Kind.SESSION, id.digest());
  }

  public static Ref grant(UUID id) {
    return new Ref(Kind.GRANT, Bytes.utf8(id.toString()).sha256());
  }

  public static Ref link(Bytes digest) {
    return new Ref(Kind.LINK, digest);
  }

  public static Ref rememberedBrowser(Token cookie) {
    return new Ref(Kind.REMEMBERED_BROWSER, cookie.digest());
  }

  public static Ref ticket(Ticket ticket) {
    return new Ref(Kind.TICKET, ticket.seal().sha256());
  }
}

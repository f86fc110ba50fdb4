package dev.keyward.domain.lineage;

import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.session.SignInMethod;

/** How someone has just shown who they are, and with what. */
public record Proof(SignInMethod method, Origin origin) {
  public static final Proof PASSWORD = new Proof(SignInMethod.PASSWORD, Origin.of(Ref.PASSWORD));

  /** Whether the key is trusted is looked up when it matters, which spares each sign-in a query. */
  public static Proof passkey(CredentialId id) {
    return new Proof(SignInMethod.PASSKEY, Origin.of(Ref.key(id)));
  }

  /** For a password or an outside login. */
  public static Proof firstFactor(Ref credential) {
    return credential.kind() == Ref.Kind.OUTSIDE_LOGIN
        ? new Proof(SignInMethod.OUTSIDE, Origin.of(credential))
        : PASSWORD;
  }

  /** Call it on a {@link #firstFactor}. */
  public Proof and(Ref secondFactor) {
    boolean outside = method == SignInMethod.OUTSIDE;
    SignInMethod both =
        switch (secondFactor.kind()) {
          case KEY -> outside ? SignInMethod.OUTSIDE_AND_KEY : SignInMethod.PASSWORD_AND_KEY;
          case APP -> outside ? SignInMethod.OUTSIDE_AND_APP : SignInMethod.PASSWORD_AND_APP;
          case RECOVERY_CODES ->
              outside
                  ? SignInMethod.OUTSIDE_AND_RECOVERY_CODE
                  : SignInMethod.PASSWORD_AND_RECOVERY_CODE;
          default ->
              throw new IllegalArgumentException(secondFactor.kind() + " is no second factor");
        };
    return new Proof(both, origin.and(secondFactor));
  }

  /** The factor was not shown now, but once in this browser. */
  public Proof recalledBy(Ref browser) {
    return new Proof(method, origin.and(browser));
  }

  /** A factor that a single-factor sign-in has just set up counts as shown. */
  public Proof andEnrolled(Ref factor) {
    return method == SignInMethod.PASSWORD || method == SignInMethod.OUTSIDE
        ? and(factor)
        : new Proof(SignInMethod.RECOVERY, origin.and(factor));
  }

  /** For a sign-in of which only the method is known: whether it may have taken this credential. */
  public static boolean mayHaveUsed(SignInMethod method, Ref credential) {
    return switch (method) {
      case PASSKEY, PASSWORD_AND_KEY, MAIL_RECOVERY -> credential.kind() == Ref.Kind.KEY;
      case PASSWORD_AND_APP -> credential.equals(Ref.APP);
      case PASSWORD_AND_RECOVERY_CODE -> credential.equals(Ref.RECOVERY_CODES);
      case OUTSIDE -> credential.kind() == Ref.Kind.OUTSIDE_LOGIN;
      case RECOVERY, OUTSIDE_AND_KEY, OUTSIDE_AND_APP, OUTSIDE_AND_RECOVERY_CODE -> true;
      case PASSWORD -> false;
    };
  }
}

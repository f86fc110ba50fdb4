package dev.keyward.adapter.web.ratelimit;

import dev.keyward.adapter.web.request.Form;
import dev.keyward.adapter.web.request.Inputs;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.adapter.web.site.Routes;
import dev.keyward.domain.ratelimit.Limit;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** A limit that a posted form counts against, and after which answers the count stands. */
record Charge(Limit limit, Stands stands) {
  /** They check a signature but no attestation. */
  private static final Set<String> SIGN_IN_ROUTES = Set.of(Routes.LOGIN, Routes.SECOND_STEP);

  enum Stands {
    IF_ACCEPTED,
    IF_REFUSED,
    UNLESS_ACCEPTED_FROM_A_MEMBER,
    ALWAYS;

    boolean after(int status, boolean signedIn) {
      boolean refused = status >= 400 && status < 500;
      return switch (this) {
        case IF_ACCEPTED -> status < 400;
        case IF_REFUSED -> refused;
        case UNLESS_ACCEPTED_FROM_A_MEMBER -> refused || !signedIn;
        case ALWAYS -> true;
      };
    }
  }

  /** Goes by what the form holds, so that a new route is covered without asking. */
  static List<Charge> allFor(Visit visit) {
    Form form = visit.form();
    String path = visit.request().getPath();
    boolean sendsMail = visit.isRouteMarked(SendsMail.class);
    List<Charge> charges = new ArrayList<>();
    if (sendsMail) {
      charges.add(new Charge(Limit.NETWORK_MAILS, Stands.IF_ACCEPTED));
    }
    if (visit.isRouteMarked(BeginsDeviceFlow.class)) {
      charges.add(new Charge(Limit.NETWORK_DEVICE_REQUESTS, Stands.IF_ACCEPTED));
    }
    if (visit.isRouteMarked(CallsProvider.class)) {
      charges.add(new Charge(Limit.NETWORK_OUTSIDE_LOGINS, Stands.UNLESS_ACCEPTED_FROM_A_MEMBER));
    }
    if (Inputs.hasCeremony(form)) {
      charges.add(
          new Charge(
              Limit.NETWORK_CEREMONIES,
              SIGN_IN_ROUTES.contains(path)
                  ? Stands.IF_REFUSED
                  : Stands.UNLESS_ACCEPTED_FROM_A_MEMBER));
    }
    boolean password = isFilled(form, Inputs.PASSWORD);
    boolean currentPassword = isFilled(form, Inputs.CURRENT_PASSWORD);
    if (password && sendsMail) {
      charges.add(new Charge(Limit.NETWORK_REFUSED_SIGN_UPS, Stands.IF_REFUSED));
    }
    if ((password && !sendsMail) || currentPassword || isFilled(form, Inputs.CODE)) {
      charges.add(new Charge(Limit.NETWORK_GUESSES, Stands.IF_REFUSED));
    }
    if (password || currentPassword) {
      charges.add(new Charge(Limit.NETWORK_PASSWORDS, Stands.ALWAYS));
    }
    return charges;
  }

  private static boolean isFilled(Form form, String field) {
    return !form.get(field).isEmpty();
  }
}

package dev.keyward.adapter.web.ceremony;

import dev.keyward.adapter.web.request.Form;
import dev.keyward.adapter.web.request.Inputs;
import dev.keyward.domain.common.Outcome;

/** The two fields that {@code <passkey-submit>} adds to its form. */
public final class CeremonyForm {
  /** The query parameter that makes a page start its ceremony at once. */
  public static final String START = "start";

  private CeremonyForm() {}

  /** The posted credential, or the browser's reason for having none. */
  public static Outcome<String> credential(Form form) {
    String error = form.get(Inputs.CEREMONY_ERROR);
    return error.isEmpty()
        ? Outcome.accepted(form.get(Inputs.CREDENTIAL))
        : Outcome.refused(BrowserRefusal.of(error), error);
  }
}

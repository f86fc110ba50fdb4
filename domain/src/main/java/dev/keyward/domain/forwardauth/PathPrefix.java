package dev.keyward.domain.forwardauth;

import dev.keyward.domain.common.Outcome;
import java.util.regex.Pattern;

/** A path at a guarded host, with everything below it. */
public record PathPrefix(String text) {
  private static final Pattern FORM = Pattern.compile("/[A-Za-z0-9/._~@:+$-]{0,199}");
  private static final Pattern LONGER_WORD = Pattern.compile("[\\p{L}\\p{Nd}_-]");

  public static Outcome<PathPrefix> parse(String typed) {
    String text = typed.strip();
    return FORM.matcher(text).matches() && RequestPath.decode(text).isPresent()
        ? Outcome.accepted(new PathPrefix(text))
        : Outcome.refused(ForwardAuthRefusal.PATH_INVALID);
  }

  /** Whether every app takes the address to lie here. For opening something. */
  boolean surelyHolds(AppUrl url) {
    String sent = RequestPath.asSent(url);
    return (sent.equals(text) || sent.startsWith(text.endsWith("/") ? text : text + "/"))
        && RequestPath.decode(sent).isPresent();
  }

  /** Whether any app might. For closing something. */
  boolean mayHold(AppUrl url) {
    String sent = RequestPath.asSent(url);
    return RequestPath.decode(sent)
        .map(path -> begins(RequestPath.fold(path)))
        .orElseGet(() -> overlaps(RequestPath.fold(RequestPath.sureStart(sent))));
  }

  private boolean overlaps(String foldedFolder) {
    return begins(foldedFolder) || RequestPath.fold(text).startsWith(foldedFolder);
  }

  /** Frameworks take /admin and /admin.json for /admin/, but none takes /administrator for it. */
  private boolean begins(String folded) {
    String stem = RequestPath.fold(text).replaceFirst("/$", "");
    return folded.startsWith(stem)
        && !LONGER_WORD.matcher(folded.substring(stem.length())).lookingAt();
  }
}

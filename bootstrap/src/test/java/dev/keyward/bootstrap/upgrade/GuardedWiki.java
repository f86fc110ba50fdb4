package dev.keyward.bootstrap.upgrade;

import dev.keyward.bootstrap.testing.Reply;
import dev.keyward.bootstrap.testing.Visitor;
import java.util.Map;

/** Plays the proxy in front of a guarded host. */
public final class GuardedWiki {
  public static final String HOST = "wiki.example.org";

  private GuardedWiki() {}

  /** Returns the browser as the wiki sees it, which has a pass if its user was let in. */
  public static Visitor enter(Visitor browser) {
    Visitor atWiki = new Visitor(browser.server());
    String callback = browser.get(verify(atWiki, "/").location()).location();
    if (callback.startsWith("https://" + HOST)) {
      verify(atWiki, callback.substring(callback.indexOf("/.keyward/")));
    }
    return atWiki;
  }

  /** The address that the wiki is told, or "" for someone who is kept out. */
  static String user(Visitor atWiki) {
    return verify(atWiki, "/").header("Remote-Email");
  }

  public static Reply verify(Visitor atWiki, String target) {
    return atWiki.send(
        "GET",
        "/auth/verify",
        Map.of("X-Forwarded-Proto", "https", "X-Forwarded-Host", HOST, "X-Forwarded-Uri", target),
        "");
  }
}

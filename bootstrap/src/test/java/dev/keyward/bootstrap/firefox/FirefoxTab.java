package dev.keyward.bootstrap.firefox;

import dev.keyward.bootstrap.testing.Eventually;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import tools.jackson.databind.JsonNode;

/** The pages of one site, used with real clicks and keys. Elements are named by XPath. */
final class FirefoxTab {
  private static final String ARROW_DOWN = "\uE015";
  private static final String ENTER = "\uE007";

  private static final String FIND_SHOWN =
      """
      const found = document.evaluate(arguments[0], document, null, XPathResult.ORDERED_NODE_SNAPSHOT_TYPE);
      const shown = Array.from({ length: found.snapshotLength }, (_, i) => found.snapshotItem(i))
        .filter((element) => element.checkVisibility());
      """;

  private final Marionette firefox;
  private final String origin;

  FirefoxTab(Marionette firefox, String origin) {
    this.firefox = firefox;
    this.origin = origin;
    firefox.inWindow(
        """
        const [origin] = arguments;
        const faults = (window.siteFaults = []);
        Services.console.registerListener((entry) => {
          if (entry instanceof Ci.nsIScriptError && entry.flags === entry.errorFlag && entry.message.includes(origin)) {
            faults.push(entry.message);
          }
        });
        """,
        origin);
  }

  /** The errors that the site has caused in Firefox's console, such as a script's or a policy's. */
  List<String> faults() {
    return strings(firefox.inWindow("return window.siteFaults"));
  }

  void open(String path) {
    firefox.send("WebDriver:Navigate", Map.of("url", origin + path));
  }

  /** The address, without the site's origin. */
  String path() {
    return firefox.send("WebDriver:GetCurrentURL", Map.of()).asString().replace(origin, "");
  }

  void fill(String field, String text) {
    String box = box(field);
    firefox.send("WebDriver:ElementClear", Map.of("id", box));
    type(box, text);
  }

  /** Presses a button and waits for the page that it leads to. */
  void submit(String label) {
    follow(button(label));
  }

  static String button(String label) {
    return "//button[normalize-space()='" + label + "']";
  }

  void follow(String xpath) {
    String control = element(xpath);
    awaitNextPage(() -> click(control));
  }

  /** Opens Firefox's own list below a box, picks the passkey there, and waits for the next page. */
  void pickFromAutofill(String field) {
    // The list is made as it opens, so the page's request has to be there first.
    awaitInWindow(
        "the page asks for autofill",
        """
        return Cc["@mozilla.org/webauthn/service;1"].getService(Ci.nsIWebAuthnService)
          .hasPendingConditionalGet(gBrowser.selectedBrowser.browsingContext.id, arguments[0]) !== 0;
        """,
        origin);
    String box = box(field);
    click(box);
    // The virtual authenticator gives all its passkeys one label, which thus proves nothing.
    awaitInWindow(
        "autofill offers a passkey",
        """
        const list = document.getElementById("PopupAutoComplete");
        return list.state === "open" && list.view.matchCount > 0 && list.view.getCommentAt(0).includes("credentialId");
        """);
    type(box, ARROW_DOWN);
    awaitNextPage(() -> type(box, ENTER));
  }

  /** Of the elements that are shown now. */
  List<String> texts(String xpath) {
    return strings(firefox.inPage(FIND_SHOWN + "return shown.map((one) => one.innerText)", xpath));
  }

  /** The address that the server takes this browser to be logged in with. */
  Optional<String> loggedInAs() {
    JsonNode email =
        firefox.inPage(
            """
            return fetch("/Account/Me").then(async (me) => me.status === 401 ? null : (await me.json()).email);
            """);
    return email.isNull() ? Optional.empty() : Optional.of(email.asString());
  }

  /** Marks this page, since the next one may have the same address. */
  private void awaitNextPage(Runnable step) {
    firefox.inPage("document.documentElement.dataset.left = ''");
    step.run();
    awaitInPage(
        "the next page has loaded",
        """
        return document.readyState === "complete" && !("left" in document.documentElement.dataset) || null;
        """);
  }

  private String box(String field) {
    return element("//input[@name='Input." + field + "']");
  }

  /** Firefox's id for the first match that is shown. */
  private String element(String xpath) {
    JsonNode reference = awaitInPage(xpath + " is shown", FIND_SHOWN + "return shown[0]", xpath);
    return reference.iterator().next().asString();
  }

  private void click(String element) {
    firefox.send("WebDriver:ElementClick", Map.of("id", element));
  }

  private void type(String element, String keys) {
    firefox.send("WebDriver:ElementSendKeys", Map.of("id", element, "text", keys));
  }

  private void awaitInWindow(String what, String script, Object... arguments) {
    Eventually.holds(what, () -> firefox.inWindow(script, arguments).asBoolean());
  }

  /** Waits until a script returns something other than null. */
  private JsonNode awaitInPage(String what, String script, Object... arguments) {
    try {
      return Eventually.get(what, () -> unlessUnloaded(script, arguments));
    } catch (AssertionError gaveUp) {
      throw new AssertionError(
          gaveUp.getMessage() + " at " + path() + ", which shows " + texts("//body"), gaveUp);
    }
  }

  private Optional<JsonNode> unlessUnloaded(String script, Object... arguments) {
    try {
      return Optional.of(firefox.inPage(script, arguments)).filter(result -> !result.isNull());
    } catch (Marionette.Failure failure) {
      if (failure.getMessage().contains("Document was unloaded")) {
        return Optional.empty();
      }
      throw failure;
    }
  }

  private static List<String> strings(JsonNode array) {
    return array.valueStream().map(JsonNode::asString).toList();
  }
}

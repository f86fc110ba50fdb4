package dev.keyward.bootstrap.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.google.gson.JsonParser;
import com.microsoft.playwright.APIResponse;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/**
 * Someone with an address, a browser and a passkey device, and the steps they take on the pages.
 */
public final class Person implements AutoCloseable {
  public static final String LOGIN = "/Account/Login";
  public static final String PASSKEYS = "/Account/Manage/Passkeys";
  public static final String PASSWORD = "seven otters row upstream";
  private static final AtomicInteger PEOPLE = new AtomicInteger();

  public final String email = "owner+" + PEOPLE.incrementAndGet() + "@example.org";
  public final Tab tab;
  public final Page page;
  public final VirtualAuthenticator device;
  public final Prompts buttonPrompts;
  public final Prompts autofillPrompts;
  public final Prompts silentPrompts;
  public final Signals signals;

  public Person(String origin, Browser.NewContextOptions browser) {
    tab = new Tab(origin, browser);
    page = tab.page();
    device = new VirtualAuthenticator(page);
    Prompts.Kinds prompts = Prompts.Kinds.watch(tab);
    buttonPrompts = prompts.button();
    autofillPrompts = prompts.autofill();
    silentPrompts = prompts.silent();
    signals = new Signals(tab);
  }

  /** Signs up with a password, and opens the passkey list. */
  public void signUp() {
    signUpAndStay();
    page.navigate(PASSKEYS);
  }

  /** Registers with a password, and confirms the address by trial mode's link, which signs in. */
  public void signUpAndStay() {
    register();
    openConfirmationLink();
    submit("Confirm");
  }

  public void register() {
    registerOnTheWayTo("");
  }

  public void registerOnTheWayTo(String path) {
    page.navigate("/Account/Register?ReturnUrl=" + path);
    field("Email").fill(email);
    field("Password").fill(PASSWORD);
    field("ConfirmPassword").fill(PASSWORD);
    submit("Register");
  }

  public void registerWithPasskey() {
    page.navigate("/Account/Register");
    field("Email").fill(email);
    submit("Sign up with a passkey");
  }

  /** Signs up and logs in with no password, which ends at the offer of recovery codes. */
  public void signUpWithPasskey() {
    registerWithPasskey();
    openConfirmationLink();
    submit("Confirm");
  }

  /** From the offer, or from the recovery page. */
  public List<String> createRecoveryCodes() {
    submit("Create recovery codes");
    return page.locator(".codes code").allInnerTexts();
  }

  /** Fills in both boxes. */
  public void typeNewPassword(String password) {
    field("Password").fill(password);
    field("ConfirmPassword").fill(password);
  }

  /** Types into a box and presses Enter there. */
  public void enter(String name, String text) {
    field(name).fill(text);
    awaitNextPage(() -> field(name).press("Enter"));
  }

  public void followLink(String label) {
    follow(
        page.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName(label).setExact(true)));
  }

  public void manage(String section) {
    page.navigate("/Account/Manage/" + section);
  }

  /** Waits for a text in the page's main part. */
  public void sees(String text) {
    assertThat(page.locator("main").getByText(text).first()).isVisible();
  }

  public void openConfirmationLink() {
    follow(page.locator("a[href*='/Account/ConfirmEmail']"));
  }

  public void logInWithPassword() {
    logInAs(email, PASSWORD);
  }

  public void logInAs(String address, String password) {
    field("Email").fill(address);
    field("Password").fill(password);
    submit("Log in");
  }

  public void addPasskey(String name) {
    page.navigate(PASSKEYS);
    submit("Add a new passkey");
    namePasskey(name);
  }

  public void namePasskey(String name) {
    field("Name").fill(name);
    submit("Continue");
    assertThat(passkey(name)).isVisible();
  }

  public void renamePasskey(String name, String newName) {
    submitFor(name, "Rename");
    namePasskey(newName);
  }

  public void deletePasskey(String name) {
    submitFor(name, "Delete");
    submit("Delete");
    assertThat(passkey(name)).hasCount(0);
  }

  /** Presses a button in a passkey's entry. */
  public void submitFor(String passkeyName, String label) {
    if (!page.url().contains(PASSKEYS)) {
      page.navigate(PASSKEYS);
    }
    follow(passkey(passkeyName).locator(button(label)));
  }

  public void logOut() {
    submit("Log out");
  }

  /** Presses a button and waits for the page that it leads to. */
  public void submit(String label) {
    follow(button(label));
  }

  public void follow(Locator control) {
    awaitNextPage(control::click);
  }

  /** Also sees a next page that has this one's address. */
  public void awaitNextPage(Runnable step) {
    AtomicBoolean loaded = new AtomicBoolean();
    Consumer<Page> listener = unused -> loaded.set(true);
    page.waitForLoadState();
    page.onLoad(listener);
    step.run();
    page.waitForCondition(loaded::get);
    page.offLoad(listener);
  }

  public Locator button(String label) {
    return page.getByRole(
        AriaRole.BUTTON, new Page.GetByRoleOptions().setName(label).setExact(true));
  }

  public Locator field(String name) {
    return page.locator("[name='Input." + name + "']");
  }

  /** The entry of a passkey in the list. */
  public Locator passkey(String name) {
    return page.locator("main li").filter(new Locator.FilterOptions().setHasText(name));
  }

  /** The errors that the page shows. */
  public Locator alerts() {
    return page.getByRole(AriaRole.ALERT);
  }

  /** The address that the server takes this browser to be logged in with. */
  public Optional<String> loggedInAs() {
    APIResponse me = page.request().get("/Account/Me");
    if (me.status() == 401) {
      return Optional.empty();
    }
    return Optional.of(
        JsonParser.parseString(me.text()).getAsJsonObject().get("email").getAsString());
  }

  @Override
  public void close() {
    tab.close();
  }
}

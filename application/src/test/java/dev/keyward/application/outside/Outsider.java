package dev.keyward.application.outside;

import dev.keyward.application.admin.ManageProviders;
import dev.keyward.application.password.PasswordSignIn;
import dev.keyward.application.session.Admission;
import dev.keyward.application.session.SignedIn;
import dev.keyward.application.signin.OutsideSignIn;
import dev.keyward.application.signup.OutsideSignUp;
import dev.keyward.application.testing.World;
import dev.keyward.domain.audit.Actor;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Token;
import dev.keyward.domain.outside.LinkedLogin;
import dev.keyward.domain.outside.OutsideIdentity;
import dev.keyward.domain.outside.Provider;
import dev.keyward.domain.outside.ProviderDraft;
import dev.keyward.domain.outside.Testimony;
import dev.keyward.domain.session.Browser;
import dev.keyward.domain.session.Stay;
import java.net.URI;
import java.util.Optional;

/** Someone with a login at the provider "corp", and a browser. */
public final class Outsider {
  public static final String PROVIDER = "corp";
  public static final String ISSUER = "https://id.corp.example";

  private final World world;
  private final Browser browser;
  private final Testimony testimony;

  public Outsider(World world, Browser browser, Testimony testimony) {
    this.world = world;
    this.browser = browser;
    this.testimony = testimony;
  }

  public static Testimony testimony(String subject, String email, boolean verified) {
    return new Testimony(
        new OutsideIdentity(ISSUER, subject), email, verified, "Name at Corp", Optional.empty());
  }

  public static Provider addProvider(World world) {
    return World.accepted(
        world
            .use(ManageProviders.class)
            .add(
                new ProviderDraft(PROVIDER, "Corp", ISSUER, "keyward", Optional.of("the secret")),
                Actor.COMMAND_LINE));
  }

  public Outcome<URI> leave(Stay stay, boolean fresh) {
    return world.use(Trips.class).toSignIn(PROVIDER, stay, fresh, "", browser);
  }

  public Outcome<Trips.Returned> comeBack(URI loginAddress) {
    Trips trips = world.use(Trips.class);
    Trips.Answer answer =
        new Trips.Answer(world.gateway.logIn(loginAddress, testimony), "", Optional.empty());
    return trips
        .open(PROVIDER, FakeGateway.stateIn(loginAddress), browser)
        .then(trip -> trips.finish(trip, answer));
  }

  public Outcome<PasswordSignIn.Result> logIn() {
    return leave(Stay.THIS_VISIT, false)
        .then(this::comeBack)
        .then(back -> world.use(OutsideSignIn.class).signIn(back, browser));
  }

  public Admission admitted() {
    return ((PasswordSignIn.Result.Admitted) World.accepted(logIn())).admission();
  }

  public Outcome<Optional<Token>> signUp() {
    return world.use(OutsideSignUp.class).open(testimony, browser);
  }

  public Outcome<LinkedLogin> linkTo(SignedIn user) {
    LinkOutsideLogin link = world.use(LinkOutsideLogin.class);
    return link.start(user, PROVIDER, browser)
        .then(this::comeBack)
        .then(back -> link.finish(user, back, browser));
  }
}

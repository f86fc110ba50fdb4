package dev.keyward.adapter.keycloak;

import dev.keyward.domain.account.AccountFlag;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.account.EmailAddress;
import dev.keyward.domain.account.UserHandle;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.movein.ForeignDetails;
import dev.keyward.domain.movein.ForeignLogin;
import dev.keyward.domain.movein.ForeignUser;
import dev.keyward.domain.movein.MoveInRefusal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Reads one user.
 *
 * @param enableDirectoryUsers whether to believe the export about those whom a directory governs
 */
record Users(Roles roles, Brokers brokers, boolean enableDirectoryUsers) {
  static final String UPDATE_PASSWORD = "UPDATE_PASSWORD";

  private static final String VERIFY_EMAIL = "VERIFY_EMAIL";

  /** Keycloak gives authenticators the id's text, in UTF-8. */
  static UserHandle handle(Json user) {
    Bytes id = Bytes.utf8(user.required("id"));
    if (!UserHandle.fits(id)) {
      throw new BadInput(MoveInRefusal.ID_TOO_LONG, "id");
    }
    return new UserHandle(id);
  }

  ForeignUser read(Json user) {
    Credentials credentials = new Credentials(user);
    Set<AccountFlag> flags = EnumSet.noneOf(AccountFlag.class);
    if (!user.text("email").isBlank()
        && user.flag("emailVerified")
        && !user.texts("requiredActions").contains(VERIFY_EMAIL)) {
      flags.add(AccountFlag.CONFIRMED);
    }
    if (!user.flag("enabled") || (isInDirectory(user) && !enableDirectoryUsers)) {
      flags.add(AccountFlag.DISABLED);
    }
    if (credentials.needSecondFactor) {
      flags.add(AccountFlag.SECOND_FACTOR);
    }
    return new ForeignUser(
        handle(user), address(user), credentials.passwordHash, flags, details(user, credentials));
  }

  /** The directory may have shut them out since Keycloak last looked. */
  private static boolean isInDirectory(Json user) {
    return !user.text("federationLink").isEmpty();
  }

  private static EmailAddress address(Json user) {
    String email = user.text("email");
    if (email.isBlank()) {
      String name = user.text("username");
      return EmailAddress.parse(name)
          .ifAccepted()
          .orElseThrow(() -> new BadInput(KeycloakRefusal.NO_ADDRESS, name));
    }
    return EmailAddress.parse(email)
        .ifAccepted()
        .orElseThrow(() -> new BadInput(MoveInRefusal.NOT_ADDRESS, email));
  }

  /** Attributes stay behind: as claims they would reach apps that Keycloak kept them from. */
  private ForeignDetails details(Json user, Credentials credentials) {
    List<String> left = new ArrayList<>(credentials.leftBehind);
    user.object("attributes").names().forEach(name -> left.add("attributes"));
    Json clientRoles = user.object("clientRoles");
    clientRoles
        .names()
        .forEach(client -> clientRoles.texts(client).forEach(role -> left.add("client_roles")));
    user.texts("requiredActions").stream()
        .filter(action -> !action.equals(UPDATE_PASSWORD) && !action.equals(VERIFY_EMAIL))
        .forEach(action -> left.add("required_actions"));
    if (isInDirectory(user)) {
      left.add("directory_links");
    }
    if (AccountId.parse(user.text("id")).isEmpty()) {
      left.add("ids_that_are_no_uuid");
    }
    List<ForeignLogin> logins = new ArrayList<>();
    user.objects("federatedIdentities")
        .forEach(
            link ->
                brokers
                    .login(link)
                    .ifPresentOrElse(logins::add, () -> left.add("links_that_signed_nobody_in")));
    return new ForeignDetails(
        unlessBlank(user.text("username")),
        unlessBlank(user.text("firstName").strip() + " " + user.text("lastName").strip()),
        Map.of(),
        roles.of(user),
        credentials.app,
        List.of(),
        logins,
        left);
  }

  private static Optional<String> unlessBlank(String text) {
    return Optional.of(text.strip()).filter(stripped -> !stripped.isEmpty());
  }
}

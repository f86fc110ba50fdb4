package dev.keyward.bootstrap.cli;

import dev.keyward.adapter.web.site.Site;
import dev.keyward.application.admin.CorrectUser;
import dev.keyward.application.admin.EndSessions;
import dev.keyward.application.admin.ManageUsers;
import dev.keyward.application.admin.OperatorLinks;
import dev.keyward.application.admin.RevokeOutsideLogin;
import dev.keyward.application.admin.UserDirectory;
import dev.keyward.bootstrap.settings.Settings;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.audit.Actor;
import dev.keyward.domain.common.Outcome;
import io.micronaut.context.BeanLocator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "user",
    description = "Invite and look after users. USER is an email address or an id.")
final class UserCommands {
  private final Terminal terminal;

  UserCommands(Terminal terminal) {
    this.terminal = terminal;
  }

  @Command(
      name = "invite",
      description =
          "Print a link that opens an account, and mail it if mail is set up. It works once, for 7 days.")
  int invite(
      @Parameters(paramLabel = "EMAIL") String email,
      @Option(
              names = "--group",
              paramLabel = "GROUP",
              description = "A group to join; may be repeated.")
          @Nullable List<String> groups,
      @Option(names = "--no-mail", description = "Only print it, to pass it on yourself.")
          boolean noMail) {
    return terminal.run(
        beans -> {
          OperatorLinks links = beans.getBean(OperatorLinks.class);
          boolean byMail =
              !noMail && beans.getBean(Settings.class).site().mail() == Site.MailMode.ON;
          return (byMail
                  ? links.inviteByMail(email, Terminal.orNone(groups), Actor.COMMAND_LINE)
                  : links.invite(email, Terminal.orNone(groups), Actor.COMMAND_LINE))
              .map(issued -> UserResults.link(issued).with("mail_queued", issued.mailed()));
        });
  }

  @Command(name = "list", description = "List users in the order of their addresses.")
  int list(
      @Option(
              names = "--search",
              paramLabel = "TEXT",
              defaultValue = "",
              description = "Only addresses that begin with this.")
          String start,
      @Option(
              names = "--skip",
              paramLabel = "N",
              defaultValue = "0",
              description = "Leave out the first N.")
          int skip,
      @Option(
              names = "--limit",
              paramLabel = "N",
              defaultValue = "1000",
              description = "At most N; 1000 unless given.")
          int limit) {
    return terminal.run(
        beans ->
            Outcome.accepted(
                beans
                    .getBean(UserDirectory.class)
                    .search(start, Math.max(skip, 0), Math.max(limit, 0))
                    .stream()
                    .map(
                        account ->
                            UserResults.named(
                                account, beans.getBean(UserDirectory.class).namesOf(account)))
                    .toList()));
  }

  @Command(name = "show", description = "Show a user with their passkeys and sessions.")
  int show(@Parameters(paramLabel = "USER") String user) {
    return terminal.run(
        beans ->
            find(beans, user)
                .map(beans.getBean(UserDirectory.class)::details)
                .map(UserResults::details));
  }

  @Command(name = "set", description = "Change a user's names, or correct their address.")
  int set(
      @Parameters(paramLabel = "USER") String user,
      @Option(
              names = "--username",
              paramLabel = "U",
              description = "Apps that key accounts on it will take them for someone new.")
          Optional<String> userName,
      @Option(names = "--name", paramLabel = "N", description = "What apps greet them by.")
          Optional<String> name,
      @Option(
              names = "--email",
              paramLabel = "EMAIL",
              description = "It counts as confirmed. The old address is told.")
          Optional<String> email) {
    return terminal.run(
        beans ->
            find(beans, user)
                .then(
                    account ->
                        beans
                            .getBean(CorrectUser.class)
                            .apply(
                                account.id(),
                                new CorrectUser.Changes(userName, name, email),
                                Actor.COMMAND_LINE))
                .map(
                    account ->
                        UserResults.named(
                            account, beans.getBean(UserDirectory.class).namesOf(account))));
  }

  @Command(
      name = "disable",
      description = "Stop a user from signing in, and end their sessions and tokens.")
  int disable(@Parameters(paramLabel = "USER") String user) {
    return change(user, (users, id) -> users.disable(id, Actor.COMMAND_LINE));
  }

  @Command(name = "enable", description = "Let a disabled user sign in again.")
  int enable(@Parameters(paramLabel = "USER") String user) {
    return change(user, (users, id) -> users.enable(id, Actor.COMMAND_LINE));
  }

  @Command(
      name = "delete",
      description =
          "Delete a user for good. An address also stands for all invitations and sign-ups under it.")
  int delete(@Parameters(paramLabel = "USER") String user) {
    return terminal.run(
        beans ->
            find(beans, user)
                .then(
                    account -> {
                      ManageUsers users = beans.getBean(ManageUsers.class);
                      return user.contains("@")
                          ? users.deleteWithAddress(account.id(), Actor.COMMAND_LINE)
                          : users.delete(account.id(), Actor.COMMAND_LINE);
                    })
                .map(account -> new Result().with("deleted", account.email())));
  }

  @Command(
      name = "recovery-link",
      description =
          "Print a link that lets a user back in, without their second factor. It works once, for 24 hours.")
  int recoveryLink(@Parameters(paramLabel = "USER") String user) {
    return terminal.run(
        beans ->
            find(beans, user)
                .then(
                    account ->
                        beans
                            .getBean(OperatorLinks.class)
                            .recoveryLink(account.id(), Actor.COMMAND_LINE))
                .map(UserResults::link));
  }

  @Command(name = "unlink", description = "Take an outside login away, and end what came from it.")
  int unlink(
      @Parameters(index = "0", paramLabel = "USER") String user,
      @Parameters(
              index = "1",
              paramLabel = "LOGIN",
              description = "Its id in 'user show'. Put -- first if it begins with a dash.")
          String login) {
    return terminal.run(
        beans ->
            find(beans, user)
                .then(
                    account ->
                        beans
                            .getBean(RevokeOutsideLogin.class)
                            .revoke(account.id(), login, Actor.COMMAND_LINE))
                .map(account -> new Result().with("unlinked", login)));
  }

  /** One user, or all of them. */
  static final class Whose {
    @Parameters(paramLabel = "USER")
    @Nullable String user;

    @Option(names = "--all", description = "Every user's.")
    boolean all;
  }

  @Command(
      name = "end-sessions",
      description =
          "End a user's sessions, tokens and links, or everyone's. They can sign in again.")
  int endSessions(@ArgGroup(multiplicity = "1") Whose whose) {
    String user = whose.user;
    return terminal.run(
        beans -> {
          EndSessions sessions = beans.getBean(EndSessions.class);
          return user == null
              ? sessions
                  .ofEveryone(Actor.COMMAND_LINE)
                  .map(count -> new Result().with("users_signed_out", count))
              : find(beans, user)
                  .then(account -> sessions.of(account.id(), Actor.COMMAND_LINE))
                  .map(account -> new Result().with("signed_out", account.email()));
        });
  }

  static Outcome<Account> find(BeanLocator beans, String user) {
    return beans.getBean(UserDirectory.class).find(user);
  }

  private int change(String user, BiFunction<ManageUsers, AccountId, Outcome<Account>> change) {
    return terminal.run(
        beans ->
            find(beans, user)
                .then(account -> change.apply(beans.getBean(ManageUsers.class), account.id()))
                .map(UserResults::summary));
  }
}

package dev.keyward.bootstrap.cli;

import dev.keyward.application.admin.ManageClaims;
import dev.keyward.domain.account.GroupName;
import dev.keyward.domain.audit.Actor;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.identity.ClaimHolder;
import dev.keyward.domain.identity.CustomClaim;
import io.micronaut.context.BeanLocator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "claim",
    description = "Give a user or a group claims of your own, which apps get with the profile.")
final class ClaimCommands {
  private final Terminal terminal;

  ClaimCommands(Terminal terminal) {
    this.terminal = terminal;
  }

  /** A user, or a group. */
  static final class Whose {
    @Option(names = "--user", paramLabel = "USER", description = "An email address or an id.")
    @Nullable String user;

    @Option(names = "--group", paramLabel = "GROUP", description = "Its members get the claim.")
    String group = "";

    Outcome<ClaimHolder> find(BeanLocator beans) {
      return user == null
          ? GroupName.parse(group).map(ClaimHolder::of)
          : UserCommands.find(beans, user).map(account -> ClaimHolder.of(account.id()));
    }
  }

  @Command(name = "set", description = "Add a claim, or replace the one of that name.")
  int set(
      @ArgGroup(multiplicity = "1") Whose whose,
      @Option(
              names = "--type",
              paramLabel = "text|number|boolean|list",
              defaultValue = "text",
              converter = Choices.OfClaimType.class,
              description = "Its JSON type; text unless given.")
          CustomClaim.Type type,
      @Parameters(index = "0", paramLabel = "NAME") String name,
      @Parameters(index = "1..*", arity = "1..*", paramLabel = "VALUE") List<String> values) {
    return terminal.run(
        beans ->
            whose
                .find(beans)
                .then(
                    holder ->
                        beans
                            .getBean(ManageClaims.class)
                            .set(holder, name, type, values, Actor.COMMAND_LINE))
                .map(ClaimCommands::summary));
  }

  @Command(name = "list", description = "List the claims that were set for a user or a group.")
  int list(@ArgGroup(multiplicity = "1") Whose whose) {
    return terminal.run(
        beans ->
            whose
                .find(beans)
                .map(
                    holder ->
                        beans.getBean(ManageClaims.class).of(holder).stream()
                            .map(ClaimCommands::summary)
                            .toList()));
  }

  @Command(name = "remove", description = "Remove a claim.")
  int remove(
      @ArgGroup(multiplicity = "1") Whose whose, @Parameters(paramLabel = "NAME") String name) {
    return terminal.run(
        beans ->
            whose
                .find(beans)
                .then(
                    holder ->
                        beans.getBean(ManageClaims.class).remove(holder, name, Actor.COMMAND_LINE))
                .map(removed -> new Result().with("removed", removed)));
  }

  private static Result summary(CustomClaim claim) {
    return new Result()
        .with("name", claim.name())
        .with("type", Choices.text(claim.type()))
        .with("value", claim.value());
  }
}

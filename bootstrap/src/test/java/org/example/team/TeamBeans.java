package org.example.team;

import dev.keyward.application.audit.AuditStore;
import dev.keyward.application.forwardauth.HostStore;
import dev.keyward.application.mail.Mailer;
import dev.keyward.application.passkey.PasskeyVerifier;
import dev.keyward.application.password.PasswordStrength;
import dev.keyward.application.session.SessionStore;
import dev.keyward.domain.audit.AuditEvent;
import dev.keyward.domain.audit.AuditFilter;
import dev.keyward.domain.mail.Mail;
import dev.keyward.domain.passkey.SyncPolicy;
import io.micronaut.context.annotation.Factory;
import io.micronaut.context.annotation.Primary;
import io.micronaut.context.annotation.Requires;
import io.micronaut.context.event.BeanCreatedEvent;
import io.micronaut.context.event.BeanCreatedEventListener;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Optional;

/** A team's adapters. Each is there only where the system property of its name is set. */
@Factory
@SuppressWarnings("DoNotCallSuggester") // Two of them fail the test if they are ever called.
public final class TeamBeans {
  @Primary
  @Singleton
  @Requires(property = "team.mailer")
  Mailer mailer() {
    return mail -> {
      System.err.println("the team mails " + mail.kind() + " to " + mail.to());
      return Mailer.Delivery.SENT;
    };
  }

  @Singleton
  @Named("inner")
  @Requires(property = "team.stacked")
  Mailer inner() {
    return mailer();
  }

  @Primary
  @Singleton
  @Requires(property = "team.stacked")
  Mailer outer(@Named("inner") Mailer inner) {
    return inner;
  }

  @Singleton
  @Requires(property = "team.forgotten")
  static final class Forgotten implements Mailer {
    @Override
    public Delivery send(Mail mail) {
      return Delivery.SENT;
    }
  }

  /** Only the running context has this bean's condition. */
  @Primary
  @Singleton
  @Requires(property = "team.late")
  @Requires(property = "micronaut.server.port")
  SessionStore lateSessions() {
    return sessions();
  }

  /** It honours the setting for attestation, and forgets the one for syncing. */
  @Primary
  @Singleton
  @Requires(property = "team.verifier")
  PasskeyVerifier verifier() {
    return (PasskeyVerifier)
        Proxy.newProxyInstance(
            PasskeyVerifier.class.getClassLoader(),
            new Class<?>[] {PasskeyVerifier.class},
            (proxy, method, arguments) ->
                method.getName().equals("syncPolicy") ? SyncPolicy.ALLOWED : true);
  }

  @Singleton
  @Requires(property = "team.unmarked")
  PasswordStrength notPrimary() {
    throw new AssertionError("A refused start makes no bean");
  }

  @Primary
  @Singleton
  @Requires(property = "team.sessions")
  SessionStore sessions() {
    throw new AssertionError("A refused start makes no bean");
  }

  @Primary
  @Singleton
  @Requires(property = "team.hosts")
  HostStore hosts() {
    return (HostStore)
        Proxy.newProxyInstance(
            HostStore.class.getClassLoader(),
            new Class<?>[] {HostStore.class},
            (proxy, method, arguments) -> List.of());
  }

  @Primary
  @Singleton
  @Requires(property = "team.circular")
  AuditStore wrapperFromAFactory(AuditStore keywards) {
    return keywards;
  }

  @Primary
  @Singleton
  @Requires(property = "team.named")
  AuditStore wrapperByName(@Named("sqlAuditStore") AuditStore keywards) {
    return new Tee(keywards);
  }

  @Singleton
  @Requires(property = "team.audit")
  static final class Wrapping implements BeanCreatedEventListener<AuditStore> {
    @Override
    public AuditStore onCreated(BeanCreatedEvent<AuditStore> created) {
      return new Tee(created.getBean());
    }
  }

  private static final class Tee implements AuditStore {
    private final AuditStore keywards;

    Tee(AuditStore keywards) {
      this.keywards = keywards;
    }

    @Override
    public void add(AuditEvent event) {
      System.err.println("the team saw " + event.kind());
      keywards.matching(new AuditFilter(event.account(), Optional.empty()), 0, 1);
      keywards.add(event);
    }

    @Override
    public List<AuditEvent> matching(AuditFilter filter, int offset, int limit) {
      return keywards.matching(filter, offset, limit);
    }
  }
}

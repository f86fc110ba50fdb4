package org.example.swap.adapter.yubico;

import com.yubico.webauthn.CredentialRepository;
import com.yubico.webauthn.RegisteredCredential;
import com.yubico.webauthn.data.ByteArray;
import com.yubico.webauthn.data.PublicKeyCredentialDescriptor;
import com.yubico.webauthn.data.UserIdentity;
import dev.keyward.domain.common.Bytes;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The library looks up accounts and their keys itself, which in Keyward the use cases do. So it is
 * shown one made-up user, who owns the key in question or none.
 */
record KnownKeys(Optional<RegisteredCredential> key) implements CredentialRepository {
  static final UserIdentity USER =
      UserIdentity.builder()
          .name("user")
          .displayName("user")
          .id(new ByteArray(new byte[1]))
          .build();
  static final KnownKeys NONE = new KnownKeys(Optional.empty());

  static KnownKeys only(ByteArray id, Bytes publicKey) {
    return new KnownKeys(Optional.of(owned(id, publicKey)));
  }

  static RegisteredCredential owned(ByteArray id, Bytes publicKey) {
    return RegisteredCredential.builder()
        .credentialId(id)
        .userHandle(USER.getId())
        .publicKeyCose(Terms.theirs(publicKey))
        .build();
  }

  @Override
  public Set<PublicKeyCredentialDescriptor> getCredentialIdsForUsername(String username) {
    return key.stream()
        .map(known -> PublicKeyCredentialDescriptor.builder().id(known.getCredentialId()).build())
        .collect(Collectors.toSet());
  }

  @Override
  public Optional<ByteArray> getUserHandleForUsername(String username) {
    return Optional.of(USER.getId());
  }

  @Override
  public Optional<String> getUsernameForUserHandle(ByteArray userHandle) {
    return Optional.of(USER.getName());
  }

  @Override
  public Optional<RegisteredCredential> lookup(ByteArray credentialId, ByteArray userHandle) {
    return key.filter(known -> known.getCredentialId().equals(credentialId));
  }

  @Override
  public Set<RegisteredCredential> lookupAll(ByteArray credentialId) {
    return lookup(credentialId, USER.getId()).stream().collect(Collectors.toSet());
  }
}

package dev.keyward.domain.secret;

import dev.keyward.domain.common.Bytes;

/**
 * A new secret's taking over. Storing this one record is the moment at which it does.
 *
 * @param generation counts up from 1
 * @param sealedFormer the lasting keys of the secret before, sealed under the new one
 * @param finished whether the stored records have been sealed anew
 */
public record SecretChange(int generation, Bytes mark, Bytes sealedFormer, boolean finished) {}

/**
 * The store's second path: passkey sign-ins that arrive together share one transaction. Start
 * reading at {@code SharedCommit}.
 */
@NullMarked
package dev.keyward.adapter.store.sharedcommit;

import org.jspecify.annotations.NullMarked;

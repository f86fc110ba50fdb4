-- Lets the admin front page count accounts with a passkey from the index alone.
CREATE INDEX passkeys_by_kind ON passkeys (kind, account_id);

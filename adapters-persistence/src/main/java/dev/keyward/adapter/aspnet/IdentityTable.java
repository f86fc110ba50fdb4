package dev.keyward.adapter.aspnet;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The tables of ASP.NET Core Identity, with the columns that each must have. */
enum IdentityTable {
  USERS(
      "AspNetUsers",
      "Id Email EmailConfirmed PasswordHash TwoFactorEnabled LockoutEnd LockoutEnabled"),
  PASSKEYS("AspNetUserPasskeys", "CredentialId UserId Data"),
  CLAIMS("AspNetUserClaims", "UserId ClaimType ClaimValue"),
  ROLES("AspNetRoles", "Id Name"),
  USER_ROLES("AspNetUserRoles", "UserId RoleId"),
  ROLE_CLAIMS("AspNetRoleClaims", "RoleId ClaimType"),
  TOKENS("AspNetUserTokens", "UserId LoginProvider Name Value"),
  LOGINS("AspNetUserLogins", "LoginProvider ProviderKey UserId");

  final String title;
  private final String columns;

  IdentityTable(String title, String columns) {
    this.title = title;
    this.columns = columns;
  }

  List<String> columns() {
    return List.of(columns.split(" "));
  }

  /** Also with a schema before it or a date after it, as tools name their files. */
  static Optional<IdentityTable> named(String name) {
    String plain = Cells.canonical(name);
    return Stream.of(values())
        .filter(
            table -> plain.matches("(dbo|public|main)?" + Cells.canonical(table.title) + "[0-9]*"))
        .findFirst();
  }
}

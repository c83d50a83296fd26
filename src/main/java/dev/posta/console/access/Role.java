package dev.posta.console.access;

import java.util.Locale;

/** What an account or a token may do. Of the first three, each includes those before it. */
public enum Role {
  /** Sees counts, causes and states, and no patient value. */
  VIEWER,
  /** Also sees patient values, imports, mends rejects, and pauses routes. */
  OPERATOR,
  /** Also edits mappings and code tables. */
  AUTHOR,
  /** Sends messages and files, and sees nothing. An operator may do that too. */
  INTAKE;

  static Role of(String word) {
    return valueOf(word.toUpperCase(Locale.ROOT));
  }

  /** As commands, the ledger and the API write it. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public boolean includes(Role other) {
    return switch (this) {
      case AUTHOR -> true;
      case OPERATOR -> other != AUTHOR;
      case VIEWER, INTAKE -> other == this;
    };
  }
}

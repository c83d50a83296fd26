package dev.posta.console.access;

/** What an account or a token may do. Of the first three, each includes those before it. */
public enum Role {
  /** Sees counts, causes and states, and no patient value. */
  VIEWER,
  /** Also sees patient values, imports, mends rejects, and pauses routes. */
  OPERATOR,
  /** Also edits mappings and code tables. */
  AUTHOR,
  /** Sends messages and files, and sees nothing. An operator may do that too. */
  INTAKE
}

package dev.posta.api;

/** Every record ends in exactly one of these. */
public enum Status {
  /** It is valid, and has become a Bundle. */
  CONVERTED,
  /** It is valid, and the server has taken it. */
  DELIVERED,
  /** The server already held all that it says, or it says nothing to write. */
  UNCHANGED,
  /** A rule of the mapping left it out. */
  SKIPPED,
  /** Nothing of it was written, and its problems say why. */
  REJECTED,
  /** Delivery stopped before it was known to be written. It is safe to send again. */
  WAITING
}

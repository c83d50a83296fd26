package dev.posta.delivery;

import dev.posta.mapping.result.Key;

/** How a kind of destination names a new resource, and what it can know of an absent one. */
enum Addressing {
  /** A server that chooses ids. */
  SERVER,
  /** A server that takes derived ids. */
  SERVER_BY_ID,
  /** A bundle for a server that chooses ids. */
  BUNDLE,
  /** The same, with as much of a merge or a correction as can be done unseen. */
  BUNDLE_WITH_MERGES,
  /** A bundle for a server that takes derived ids. */
  BUNDLE_BY_ID,
  /** A document, which can give no address to what is not in it. */
  DOCUMENT,
  BULK;

  /** Whether what was not found is known not to exist. */
  boolean online() {
    return this == SERVER || this == SERVER_BY_ID;
  }

  String ofNew(String type, String derivedId) {
    return this == BULK || this == SERVER_BY_ID ? type + "/" + derivedId : "urn:uuid:" + derivedId;
  }

  /** The address of a resource that another run is expected to have written. */
  String ofUnseen(String type, Key key, String derivedId) {
    return this == BUNDLE || this == BUNDLE_WITH_MERGES
        ? type + "?" + Tokens.query(key)
        : type + "/" + derivedId;
  }
}

package dev.posta.console.codes;

import dev.posta.ledger.MappingChoice;
import dev.posta.ledger.UnknownCodes;
import dev.posta.mapping.file.NamedTable;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/**
 * The unknown codes of one table.
 *
 * @param table nothing, if their mapping no longer loads or no longer uses it
 */
record TableWork(List<UnknownCodes.Entry> entries, Optional<NamedTable> table) {

  String id() {
    return UUID.nameUUIDFromBytes(message().getBytes(StandardCharsets.UTF_8)).toString();
  }

  String message() {
    return entries.get(0).message();
  }

  MappingChoice mapping() {
    return entries.get(0).mapping();
  }
}

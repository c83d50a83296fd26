package dev.posta.console.search;

import dev.posta.console.access.Needs;
import dev.posta.console.access.Role;
import dev.posta.ledger.Page;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** The search as JSON. */
@RestController
@Tag(name = "Search")
class SearchApi {
  /**
   * What to look for.
   *
   * @param from the last answer's {@code next}
   */
  record SearchQuery(@Nullable String identifier, @Nullable Long from) {}

  private final Finder finder;

  SearchApi(Finder finder) {
    this.finder = finder;
  }

  @PostMapping("/api/search")
  @Needs(Role.OPERATOR)
  @Operation(summary = "The records with an identifier in any spelling, or with a control id")
  Page<Finder.Hit> search(@RequestBody SearchQuery query) {
    return finder.find(
        Objects.requireNonNullElse(query.identifier(), ""),
        Objects.requireNonNullElse(query.from(), Page.FIRST));
  }
}

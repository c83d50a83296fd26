package dev.posta.console.codes;

import dev.posta.authoring.site.Meaning;
import dev.posta.console.access.Needs;
import dev.posta.console.access.Role;
import dev.posta.console.web.Rebuff;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/rejects/codes")
@Tag(name = "Unknown codes")
final class CodesApi {
  private final WorkList list;
  private final Settling settling;

  CodesApi(WorkList list, Settling settling) {
    this.list = list;
    this.settling = settling;
  }

  @GetMapping
  @Needs(Role.VIEWER)
  @Operation(summary = "The unknown codes that hold up the most records, by table")
  WorkList.CodeList unknownCodes() {
    return list.show();
  }

  @PostMapping("/{table}/meanings")
  @Needs(Role.AUTHOR)
  @Operation(summary = "Give codes their meanings, and replay their records")
  Settling.Settled addMeanings(@PathVariable String table, @RequestBody List<Meaning> meanings) {
    if (meanings.isEmpty()
        || meanings.size() > WorkList.MOST_CODES
        || meanings.stream().anyMatch(meaning -> meaning == null || meaning.code() == null)) {
      throw new Rebuff(
          HttpStatus.BAD_REQUEST,
          "bad-request",
          "send a list of 1 to " + WorkList.MOST_CODES + " meanings, each with its code");
    }
    return settling.settle(table, meanings);
  }

  @PostMapping("/{table}/replay")
  @Needs(Role.OPERATOR)
  @Operation(summary = "Replay the records of the listed codes that the table has by now")
  Settling.Settled replayKnownCodes(@PathVariable String table) {
    return settling.settle(table, List.of());
  }
}

package dev.posta.console.access;

import dev.posta.ledger.AccessLog;
import dev.posta.ledger.Ledger;
import dev.posta.ledger.Page;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Access")
@RestController
final class AccessApi {
  record PasswordChange(@Nullable String current, @Nullable String password) {}

  private static final int PAGE = 100;

  private final OwnAccount account;
  private final AccessLog log;

  AccessApi(OwnAccount account, Ledger ledger) {
    this.account = account;
    log = new AccessLog(ledger);
  }

  @Needs(Role.VIEWER)
  @Operation(summary = "The caller's name and role")
  @GetMapping("/api/account")
  OwnAccount.Account account() {
    return account.describe();
  }

  @Needs(Role.VIEWER)
  @Operation(summary = "Change the password of the session's account, and end its sessions")
  @PostMapping("/api/account/password")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  void changePassword(@RequestBody PasswordChange change) {
    account.changePassword(
        Objects.requireNonNullElse(change.current, ""),
        Objects.requireNonNullElse(change.password, ""));
  }

  @Needs(Role.AUTHOR)
  @Operation(summary = "Who viewed or changed what, the latest first; pass next as before for more")
  @GetMapping("/api/access-log")
  Page<AccessLog.Entry> accessLog(
      @RequestParam(defaultValue = "") String who,
      @RequestParam(defaultValue = "") String subject,
      @RequestParam(defaultValue = "0") long before) {
    return log.page(who.strip(), subject.strip(), before, PAGE);
  }
}

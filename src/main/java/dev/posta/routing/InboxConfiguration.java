package dev.posta.routing;

import dev.posta.ledger.Ledger;
import dev.posta.pipeline.Importer;
import java.util.function.Consumer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The bean behind {@code routes/inbox.yaml}. */
@Configuration(proxyBeanMethods = false)
class InboxConfiguration {
  @Bean
  Inbox inbox(
      ServiceOptions options,
      Ledger ledger,
      Importer importer,
      ServedMappings mappings,
      Consumer<InboxImport> onFiled) {
    var inbox = new Inbox(options.data(), ledger, importer, mappings::named, onFiled);
    inbox.createFolders();
    return inbox;
  }
}

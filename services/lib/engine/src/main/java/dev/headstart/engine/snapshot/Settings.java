package dev.headstart.engine.snapshot;

import dev.headstart.engine.rules.RuleBook;
import dev.headstart.engine.store.Documents;
import dev.headstart.model.site.Site;

/** A site's settings and what is compiled from them. */
record Settings(Site site, Documents documents, RuleBook rules) {
  Settings(Site site, Documents documents) {
    this(site, documents, new RuleBook(site.settings().rules(), documents.indexer()::rulePhrase));
  }
}

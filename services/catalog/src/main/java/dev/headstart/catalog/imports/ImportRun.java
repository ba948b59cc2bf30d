package dev.headstart.catalog.imports;

import dev.headstart.catalog.writing.ConcurrentWrites;
import dev.headstart.catalog.writing.SiteWriter;
import dev.headstart.model.site.Site;
import java.io.IOException;
import java.nio.file.Path;
import org.apache.lucene.util.IOUtils;

/**
 * What one import holds from its arrival to its end. Only its job outlives it, for the report.
 *
 * @param file where its upload is saved
 */
record ImportRun(ImportJob job, Path file, SiteWriter writer, ConcurrentWrites concurrentWrites) {
  /** Starts noting the writes that win over the import, until {@link #release}. */
  static ImportRun begin(ImportJob job, SiteWriter writer, Path folder) {
    return new ImportRun(job, folder.resolve(job.id() + ".upload"), writer, writer.trackWrites());
  }

  /** An empty spool beside the upload, which the caller must close. */
  Spool newSpool() throws IOException {
    return new Spool(file.resolveSibling(job.id() + ".spool"), writer.room());
  }

  /** The site as it is now. */
  Site site() throws InterruptedException {
    return writer.site().stored().site();
  }

  void release() {
    writer.stopTracking(concurrentWrites);
    IOUtils.deleteFilesIgnoringExceptions(file);
  }
}

package dev.keyward.adapter.web.audit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Iterator;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A download's text in UTF-8, fetched a chunk at a time as it is read. */
final class Chunks extends InputStream {
  private static final Logger LOG = LoggerFactory.getLogger(Chunks.class);

  private final Iterator<String> rest;
  private ByteArrayInputStream current;

  Chunks(String first, Iterator<String> rest) {
    this.rest = rest;
    this.current = new ByteArrayInputStream(first.getBytes(UTF_8));
  }

  @Override
  public int read() throws IOException {
    return current().read();
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    return length == 0 ? 0 : current().read(buffer, offset, length);
  }

  /**
   * Only an IOException makes the server break the download off. Another would leave it hanging.
   */
  private ByteArrayInputStream current() throws IOException {
    try {
      while (current.available() == 0 && rest.hasNext()) {
        current = new ByteArrayInputStream(rest.next().getBytes(UTF_8));
      }
      return current;
    } catch (RuntimeException fault) {
      LOG.error("A download was broken off", fault);
      throw new IOException(fault);
    }
  }
}

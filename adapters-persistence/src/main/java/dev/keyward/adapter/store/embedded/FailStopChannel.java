package dev.keyward.adapter.store.embedded;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import org.h2.store.fs.FileBaseDefault;
import org.jspecify.annotations.Nullable;

/**
 * Refuses every write after one has failed. Before H2 closes the file, another thread can still
 * store a commit on top of the failed one, and H2 would then recover to a much older state.
 */
@SuppressWarnings("UnsynchronizedOverridesSynchronized") // No position is shared here.
final class FailStopChannel extends FileBaseDefault {
  private final FileChannel file;
  private volatile @Nullable IOException failure;

  FailStopChannel(FileChannel file) {
    this.file = file;
  }

  @Override
  public int write(ByteBuffer bytes, long position) throws IOException {
    requireNoFailure();
    try {
      return file.write(bytes, position);
    } catch (IOException first) {
      failure = first;
      throw first;
    }
  }

  @Override
  protected void implTruncate(long size) throws IOException {
    requireNoFailure();
    file.truncate(size);
  }

  @Override
  public int read(ByteBuffer into, long position) throws IOException {
    return file.read(into, position);
  }

  @Override
  public long size() throws IOException {
    return file.size();
  }

  @Override
  public void force(boolean metadata) throws IOException {
    file.force(metadata);
  }

  @Override
  public @Nullable FileLock tryLock(long position, long size, boolean shared) throws IOException {
    return file.tryLock(position, size, shared);
  }

  @Override
  protected void implCloseChannel() throws IOException {
    file.close();
  }

  private void requireNoFailure() throws IOException {
    if (failure != null) {
      throw new IOException("An earlier write has failed", failure);
    }
  }
}

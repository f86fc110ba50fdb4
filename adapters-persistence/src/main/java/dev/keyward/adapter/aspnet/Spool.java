package dev.keyward.adapter.aspnet;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keyward.domain.account.AccountId;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.UUID;

/**
 * Rows by their user, for tables in any order and of any size. They lie in a temporary file that
 * only its owner can read, and that on Unix has no name once it is open. Each row points to the one
 * before it in its bucket, so memory holds only the buckets.
 */
final class Spool implements AutoCloseable {
  record Entry(IdentityTable table, int line, List<String> values) {}

  private static final int BUCKETS = 1 << 21;
  private static final int HEAD = 3 * Long.BYTES + Integer.BYTES;
  private static final List<IdentityTable> TABLES = List.of(IdentityTable.values());

  private final FileChannel file;

  /** Where each bucket's last row ends; 0 for none. */
  private final long[] ends = new long[BUCKETS];

  private long size;

  Spool() throws IOException {
    file =
        FileChannel.open(
            Files.createTempFile("keyward-import", ""),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE);
  }

  void add(AccountId owner, Entry entry) throws IOException {
    List<byte[]> values = entry.values().stream().map(value -> value.getBytes(UTF_8)).toList();
    int length =
        1 + Integer.BYTES + values.stream().mapToInt(value -> Integer.BYTES + value.length).sum();
    ByteBuffer row = ByteBuffer.allocate(length + HEAD);
    row.put((byte) TABLES.indexOf(entry.table())).putInt(entry.line());
    values.forEach(value -> row.putInt(value.length).put(value));
    row.putLong(owner.value().getMostSignificantBits())
        .putLong(owner.value().getLeastSignificantBits());
    row.putLong(ends[bucket(owner)]).putInt(length).flip();
    while (row.hasRemaining()) {
      size += file.write(row, size);
    }
    ends[bucket(owner)] = size;
  }

  /** In the order in which they were added. */
  List<Entry> of(AccountId owner) throws IOException {
    List<Entry> entries = new ArrayList<>();
    for (long end = ends[bucket(owner)]; end > 0; ) {
      long start = end - HEAD;
      ByteBuffer head = read(start, HEAD);
      boolean owned = new UUID(head.getLong(), head.getLong()).equals(owner.value());
      end = head.getLong();
      int length = head.getInt();
      if (owned) {
        entries.add(entry(read(start - length, length)));
      }
    }
    Collections.reverse(entries);
    return entries;
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private static Entry entry(ByteBuffer row) {
    IdentityTable table = TABLES.get(row.get());
    int line = row.getInt();
    List<String> values = new ArrayList<>();
    while (row.hasRemaining()) {
      byte[] value = new byte[row.getInt()];
      row.get(value);
      values.add(new String(value, UTF_8));
    }
    return new Entry(table, line, values);
  }

  private ByteBuffer read(long position, int length) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(length);
    while (bytes.hasRemaining()) {
      if (file.read(bytes, position + bytes.position()) < 0) {
        throw new IOException("A temporary file was cut off");
      }
    }
    return bytes.flip();
  }

  /** Mixed, since sequential GUIDs differ in a few bits only. */
  private static int bucket(AccountId owner) {
    long mixer = 0x9E3779B97F4A7C15L;
    long mixed =
        (Long.reverse(owner.value().getMostSignificantBits() * mixer)
                ^ owner.value().getLeastSignificantBits())
            * mixer;
    return (int) (mixed >>> Long.numberOfLeadingZeros(BUCKETS - 1));
  }
}

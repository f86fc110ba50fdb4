package dev.keyward.adapter.store.mysql;

import com.mysql.cj.conf.PropertySet;
import com.mysql.cj.protocol.StandardSocketFactory;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.net.SocketTimeoutException;

/**
 * Sockets that close at their first timeout. Otherwise, closing TLS 1.3 waits for the silent server
 * a second time. Public for the driver's sake.
 */
public final class MysqlSockets extends StandardSocketFactory {
  @Override
  protected Socket createSocket(PropertySet options) {
    return new Socket() {
      @Override
      public InputStream getInputStream() throws IOException {
        return new ClosingAtTimeout(super.getInputStream());
      }
    };
  }

  private static final class ClosingAtTimeout extends FilterInputStream {
    ClosingAtTimeout(InputStream socket) {
      super(socket);
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      try {
        return super.read(into, offset, length);
      } catch (SocketTimeoutException silent) {
        close();
        throw silent;
      }
    }
  }
}

package dev.keyward.adapter.store.mysql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.mysql.cj.conf.DefaultPropertySet;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import org.junit.jupiter.api.Test;

class MysqlSocketsTest {
  @Test
  void aSocketThatHasTimedOutCannotBeWaitedOnAgain() throws IOException {
    try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
        Socket socket = new MysqlSockets().createSocket(new DefaultPropertySet())) {
      socket.connect(silent.getLocalSocketAddress());
      socket.setSoTimeout(1);

      assertThatThrownBy(() -> socket.getInputStream().readNBytes(5))
          .isInstanceOf(SocketTimeoutException.class);
      assertThat(socket.isClosed()).isTrue();
    }
  }
}

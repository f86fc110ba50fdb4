package dev.keyward.adapter.web.request;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrustedProxiesTest {
  private final TrustedProxies proxies =
      TrustedProxies.of(List.of("127.0.0.1", "192.0.2.0/24", "2001:db8:1::/48"));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "198.51.100.1 | 203.0.113.9 | 198.51.100.1",
        "127.0.0.1 | 203.0.113.9 | 203.0.113.9",
        "127.0.0.1 | 198.51.100.7, 203.0.113.9, 192.0.2.5 | 203.0.113.9",
        "2001:db8:1::5 | 2001:db8:2::7 | 2001:db8:2::7",
        "127.0.0.1 | 203.0.113.7:50007 | 203.0.113.7",
        "127.0.0.1 | [2001:db8:2::7]:50007, 192.0.2.5:443 | 2001:db8:2::7",
        "127.0.0.1 | [2001:db8:2::7] | 2001:db8:2::7",
        "127.0.0.1 | 2001:db8:2::7:443 | 2001:db8:2::7:443",
        "127.0.0.1 | 203.0.113.7:http | 127.0.0.1",
        "127.0.0.1 | unknown | 127.0.0.1",
        "127.0.0.1 | '' | 127.0.0.1"
      })
  void theClientIsTheNearestHopThatIsNotTrusted(
      InetAddressText peer, String forwardedFor, InetAddressText client) {
    assertThat(proxies.client(peer.address(), List.of(forwardedFor))).isEqualTo(client.address());
  }

  record InetAddressText(String text) {
    InetAddress address() {
      return io.netty.util.NetUtil.createInetAddressFromIpAddressString(text);
    }
  }
}

package dev.keyward.adapter.web.request;

import io.netty.handler.ipfilter.IpFilterRuleType;
import io.netty.handler.ipfilter.IpSubnetFilterRule;
import io.netty.util.NetUtil;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The proxies whose word on a client's address counts. */
public final class TrustedProxies {
  /** Some proxies, such as Azure's gateway, add the client's port. */
  private static final Pattern WITH_PORT = Pattern.compile("(\\[[^\\]]+\\]|[0-9.]+):[0-9]{1,5}");

  private final List<IpSubnetFilterRule> ranges;

  private TrustedProxies(List<IpSubnetFilterRule> ranges) {
    this.ranges = ranges;
  }

  /**
   * Takes addresses and CIDR ranges.
   *
   * @throws IllegalArgumentException whose message is the entry that is neither
   */
  public static TrustedProxies of(List<String> entries) {
    return new TrustedProxies(entries.stream().map(TrustedProxies::range).toList());
  }

  /** Reads X-Forwarded-For from the right, and stops at the first hop that is not trusted. */
  InetAddress client(InetAddress peer, List<String> forwardedFor) {
    String[] hops = String.join(",", forwardedFor).split(",", -1);
    InetAddress client = peer;
    for (int i = hops.length - 1; i >= 0 && trusts(client); i--) {
      InetAddress hop = NetUtil.createInetAddressFromIpAddressString(withoutPort(hops[i].strip()));
      if (hop == null) {
        break;
      }
      client = hop;
    }
    return client;
  }

  private static String withoutPort(String hop) {
    Matcher parts = WITH_PORT.matcher(hop);
    return parts.matches() ? parts.group(1) : hop;
  }

  private boolean trusts(InetAddress address) {
    return ranges.stream().anyMatch(range -> range.matches(new InetSocketAddress(address, 0)));
  }

  private static IpSubnetFilterRule range(String entry) {
    String[] parts = entry.split("/", 2);
    InetAddress address = NetUtil.createInetAddressFromIpAddressString(parts[0]);
    if (address == null) {
      throw new IllegalArgumentException(entry);
    }
    try {
      int prefix =
          parts.length == 2 ? Integer.parseInt(parts[1]) : address.getAddress().length * Byte.SIZE;
      return new IpSubnetFilterRule(address, prefix, IpFilterRuleType.ACCEPT);
    } catch (IllegalArgumentException badPrefix) {
      throw new IllegalArgumentException(entry, badPrefix);
    }
  }
}

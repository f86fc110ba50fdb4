package dev.keyward.application.oidc;

import dev.keyward.application.testing.FakeCourier;
import java.util.List;

class FakeCourierTest implements LogoutCourierContract {
  private final FakeCourier courier = new FakeCourier();

  @Override
  public LogoutCourier courier() {
    return courier;
  }

  @Override
  public String appAnswering(int status) {
    courier.apps = uri -> status;
    return "https://app.example.org/logout";
  }

  @Override
  public List<String> received() {
    return courier.posts.stream().map(FakeCourier.Post::token).toList();
  }
}

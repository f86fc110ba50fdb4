package dev.keyward.adapter.web.oidc;

import com.nimbusds.jose.util.JSONObjectUtils;
import com.nimbusds.oauth2.sdk.Response;
import com.nimbusds.oauth2.sdk.http.HTTPResponse;
import java.util.Map;

/** A successful answer of an endpoint for apps. Without members, it has no body. */
record JsonAnswer(Map<String, Object> members) implements Response {
  @Override
  public boolean indicatesSuccess() {
    return true;
  }

  @Override
  public HTTPResponse toHTTPResponse() {
    HTTPResponse response = new HTTPResponse(HTTPResponse.SC_OK);
    if (!members.isEmpty()) {
      response.setHeader("Content-Type", "application/json");
      response.setBody(JSONObjectUtils.toJSONString(members));
    }
    return response;
  }
}

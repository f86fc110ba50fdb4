spring.security.oauth2.client:
  provider.keyward.issuer-uri: ${ISSUER}
  registration.keyward:
    client-id: ${CLIENT_ID}
    client-secret: ${CLIENT_SECRET}
    scope: openid,profile

api:
  issuer: ${ISSUER}
  audience: ${CLIENT_ID}

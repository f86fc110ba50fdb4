// Node-RED's settings file. Its Passport strategy has no discovery, so each endpoint is named.
const process = require("node:process");
const { Strategy } = require("passport-openidconnect");

const { ISSUER, CLIENT_ID, CLIENT_SECRET, ORIGIN = "" } = process.env;
const self = new URL(ORIGIN);

module.exports = {
  adminAuth: {
    type: "strategy",
    strategy: {
      name: "openidconnect",
      label: "Log in with Keyward",
      strategy: Strategy,
      options: {
        issuer: ISSUER,
        authorizationURL: `${ISSUER}/oidc/authorize`,
        tokenURL: `${ISSUER}/oidc/token`,
        userInfoURL: `${ISSUER}/oidc/userinfo`,
        clientID: CLIENT_ID,
        clientSecret: CLIENT_SECRET,
        callbackURL: `${ORIGIN}/auth/strategy/callback`,
      },
    },
    /** @param {string} username */
    users: async (username) => ({ username, permissions: "read" }),
  },

  uiHost: self.hostname,
  uiPort: Number(self.port),
  telemetry: { enabled: false, updateNotification: false },
  externalModules: { palette: { allowInstall: false }, modules: { allowInstall: false } },
  editorTheme: { tours: false, palette: { catalogues: [] } },
};

// oidc-client-ts on its defaults, as a public client. Its browser bundle sets the global `oidc`.
/** @type {typeof import("oidc-client-ts")} */
const { UserManager } = Reflect.get(window, "oidc");

/** @param {string} text */
function say(text) {
  document.querySelector("output")?.replaceChildren(text);
}

/**
 * @param {string} label
 * @param {() => Promise<unknown>} action
 */
function offer(label, action) {
  const button = document.createElement("button");
  button.textContent = label;
  button.addEventListener("click", action);
  document.body.append(button);
}

async function start() {
  const { issuer, clientId } = await (await fetch("settings.json")).json();
  const users = new UserManager({
    authority: issuer,
    client_id: clientId,
    redirect_uri: `${location.origin}/`,
    post_logout_redirect_uri: `${location.origin}/`,
  });
  const returning = new URLSearchParams(location.search).has("code");
  const user = await (returning ? users.signinRedirectCallback() : users.getUser());
  if (user) {
    say(`Hello, ${user.profile.name}`);
    offer("Renew", async () => say(`Hello again, ${(await users.signinSilent())?.profile.name}`));
    offer("Log out", () => users.signoutRedirect());
  } else {
    say("Nobody is logged in");
    offer("Log in", () => users.signinRedirect());
  }
}

start();

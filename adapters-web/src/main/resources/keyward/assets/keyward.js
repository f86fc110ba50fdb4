// The one script that every page loads. Pages work without it, except for passkeys.
import { carryFragment } from "./fragment.js";
import { showLocalTimes } from "./local-time.js";
import { PasskeySignals } from "./passkey-signals.js";
import { PasskeySubmit } from "./passkey-submit.js";
import { PasskeyUpgrade } from "./passkey-upgrade.js";
import { shareRememberMe } from "./remember-me.js";
import { warnOfWrongOrigin } from "./wrong-origin.js";

carryFragment();
// In this order: the silent attempt waits for the sync, and a prompt must find that attempt.
customElements.define("passkey-signals", PasskeySignals);
customElements.define("passkey-upgrade", PasskeyUpgrade);
customElements.define("passkey-submit", PasskeySubmit);
warnOfWrongOrigin();
showLocalTimes();
shareRememberMe();

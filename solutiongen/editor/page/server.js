// Requests to the server. Whatever goes wrong comes back as `faults`.

import { banner } from "./elements.js";

const MOST_BYTES = 1e6;
const STOPPED = "The editor has stopped. Run the same command again, and open the address that it prints. Your text is still here.";

const refused = (message, more = {}) => ({ faults: [{ line: null, message }], ...more });

// A request that is cancelled gives null. A download gives `file`.
export async function ask(action, fields = {}, signal = null) {
  if (new Blob([fields.text ?? ""]).size > MOST_BYTES) {
    return refused("the text is larger than the limit of 1 MB; shorten it");
  }
  try {
    const response = await fetch(new URL(action, import.meta.url), { method: "POST", body: JSON.stringify(fields), signal });
    if (response.status === 403) throw new Error("another run of the editor has this port");
    banner("server");
    if (!response.ok) return refused(await response.text());
    if (response.headers.has("Unprinted")) {
      return { file: await response.blob(), unprinted: JSON.parse(response.headers.get("Unprinted")) };
    }
    return JSON.parse(await response.text(), (_, value) => (value?.pairs instanceof Array ? new Map(value.pairs) : value));
  } catch {
    if (signal?.aborted) return null;
    banner("server", STOPPED);
    return refused("the editor has stopped", { stopped: true });
  }
}

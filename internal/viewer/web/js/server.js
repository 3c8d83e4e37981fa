// Asks cityc for the state of the build, and for its parts.
import { api, Refusal } from "./token.js";

/** @import {Status} from "./scene.js" */

const retryMilliseconds = 2000;

/**
 * Calls back with every status, and with the reason whenever the connection is lost.
 * EventSource cannot send the token, so this reads the events itself.
 * @param {(status: Status) => void} onStatus
 * @param {(reason: string) => void} onLost
 */
export async function followStatus(onStatus, onLost) {
  for (;;) {
    try {
      const { body } = await api("/events");
      const reader = /** @type {ReadableStream} */ (body).pipeThrough(new TextDecoderStream()).getReader();
      let unread = "";
      for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
        const events = (unread + chunk.value).split("\n\n");
        unread = events.pop() ?? "";
        for (const event of events.slice(-1)) onStatus(JSON.parse(event.slice("data: ".length)));
      }
    } catch (error) {
      if (error instanceof Refusal) return onLost(error.message);
      if (!(error instanceof TypeError)) throw error; // fetch's way to say that the network failed
    }
    onLost("cityc has stopped, so this page no longer follows the spec");
    await new Promise((resume) => setTimeout(resume, retryMilliseconds));
  }
}

/**
 * Returns a part of the build, or nothing when the build has been replaced, the
 * part has failed or cityc has stopped. The status tells the user which.
 * @param {string} key
 * @param {AbortSignal} [signal]
 */
export async function fetchPart(key, signal) {
  try {
    const response = await api(`/parts/${key}`, { signal });
    return response.status === 204 ? undefined : await response.arrayBuffer();
  } catch {
    return undefined;
  }
}

/**
 * @param {ArrayBuffer | Uint8Array} bytes
 * @returns {any}
 */
export const parseJSON = (bytes) => JSON.parse(new TextDecoder().decode(bytes));

/** @param {string} key */
export async function fetchJSON(key) {
  const bytes = await fetchPart(key);
  return bytes && parseJSON(bytes);
}

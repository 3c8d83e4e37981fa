// The token of this run of `cityc view`. It stands in the address's fragment, and every request to /api needs it.

const readToken = () => new URLSearchParams(location.hash.slice(1)).get("token") ?? "";
const token = readToken();

// Pasting another run's address changes only the fragment, which loads nothing by itself.
addEventListener("hashchange", () => readToken() !== token && location.reload());

/** A reply whose status is not a success. */
export class Refusal extends Error {
  /** @param {number} status @param {string} text */
  constructor(status, text) {
    super(text.trim());
    this.status = status;
  }
}

/**
 * Fetches a path below /api, such as "/editor/models". Throws a Refusal unless it succeeds.
 * @param {string} path
 * @param {RequestInit} [init]
 */
export async function api(path, init = {}) {
  const headers = new Headers(init.headers);
  headers.set("X-Cityc-Token", token);
  const response = await fetch(`/api${path}`, { ...init, headers });
  if (!response.ok) throw new Refusal(response.status, await response.text());
  return response;
}

/**
 * Returns the address of another of our pages, such as "/editor.html".
 * @param {string} path
 */
export const pageAddress = (path) => `${path}#${new URLSearchParams({ token })}`;

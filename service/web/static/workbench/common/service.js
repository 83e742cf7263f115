// Calls to the public routes.

import { byId } from "./dom.js";

let key = "";

/** A refusal, by the service or by the page. Its `faults` are `{ pointer, detail }`. */
export class Problem extends Error {
  constructor(detail, { status = 422, errors = [] } = {}) {
    super(errors[0]?.detail ?? detail);
    this.faults = errors.length ? errors : [{ pointer: "", detail }];
    this.mayPass = ![400, 422].includes(status); // the same request may be answered later
  }
}

export function useKey(text) {
  key = text.trim();
  byId("key").hidden = true;
}

/** A body with several parts, each a file or a text. Those that are not given are left out. */
export function multipart(parts) {
  const body = new FormData();
  for (const [name, part] of Object.entries(parts)) if (part) body.append(name, part);
  return body;
}

async function problemOf(response) {
  const { status } = response;
  if (status === 401) {
    byId("key").hidden = false;
    const detail = key ? "The key was not accepted." : "This service needs an API key.";
    return new Problem(detail, { status });
  }
  const { detail, errors } = await response.json().catch(() => ({}));
  return new Problem(detail ?? `The service answered ${status}.`, { status, errors });
}

/** The answer: parsed if it is JSON, and else a blob. Whatever goes wrong throws a `Problem`. */
export async function call(route, body, { format = "json", member, signal } = {}) {
  const query = new URLSearchParams(member === undefined ? { format } : { format, member });
  let response;
  try {
    response = await fetch(`${route}?${query}`, {
      method: "POST",
      headers: key ? { Authorization: `Bearer ${key.replace(/[^ -~]/g, "?")}` } : {},
      body: body instanceof FormData ? body : JSON.stringify(body),
      signal,
    });
    if (response.ok) return await (format === "json" ? response.json() : response.blob());
  } catch {
    throw new Problem("The service cannot be reached.", { status: 0 });
  }
  throw await problemOf(response);
}

const quoted = (text) => `'${text.replaceAll("'", "'\\''")}'`;

/** `options` are curl's, as pairs such as ["-d", "{}"]. */
export function asCurl(route, options) {
  const address = quoted(new URL(route, location.href).href);
  const authorization = key ? ['-H "Authorization: Bearer $COLCHECK_API_KEY"'] : [];
  const rest = options.map(([flag, value]) => `${flag} ${quoted(value)}`);
  return ["curl", address, ...authorization, ...rest].join(" ");
}

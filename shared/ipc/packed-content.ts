import type { Content } from "../content/content";

/** As objects, content would be copied field by field, by IPC and again by the context bridge. */
export function packContent(content: Content): Uint8Array {
  // Plain ASCII is decoded and parsed in much less time.
  const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return new TextEncoder().encode(JSON.stringify(content).replace(/[\u0080-\uffff]/g, escape));
}

/** Only for what `packContent` made, since nothing is checked. */
export function unpackContent(json: Uint8Array): Content {
  return JSON.parse(new TextDecoder().decode(json));
}

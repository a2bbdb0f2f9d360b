import type { Content } from "../content/content";

/** As objects, content would be copied field by field, by IPC and again by the context bridge. */
export function packContent(content: Content): string {
  // Plain ASCII takes half the room, and is parsed in much less time.
  const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(content).replace(/[\u0080-\uffff]/g, escape);
}

/** Only for what `packContent` made, since nothing is checked. */
export function unpackContent(json: string): Content {
  return JSON.parse(json);
}

import { once } from "node:events";
import type { IncomingMessage } from "node:http";
import { OWNER_HEADER, receiptSchema, REFUSALS, refusalSchema } from "../../shared/upload/contract";
import type { Destination } from "./destination";

const LONGEST_REPLY = 16_384;

export interface Parcel {
  readonly run: string;
  readonly bytes: Uint8Array;
  readonly ownerKey: string;
}

export type Delivery =
  | { readonly result: "stored" }
  | { readonly result: "refused"; readonly message: string }
  | { readonly result: "later"; readonly retryAfterMs: number };

/** The header gives either seconds or a date. */
export function retryAfterMs(header: string | undefined, now: number): number {
  const text = header?.trim() ?? "";
  const wait = /^\d+$/.test(text) ? Number(text) * 1000 : Date.parse(text) - now;
  return wait > 0 ? wait : 0;
}

async function jsonOf(response: IncomingMessage): Promise<unknown> {
  let text = "";
  try {
    for await (const chunk of response.setEncoding("utf8")) {
      if ((text += chunk).length > LONGEST_REPLY) return undefined;
    }
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Only the collector's own words count: a hotel's log-in page says 200 to anything. */
async function deliveryOf(response: IncomingMessage, run: string): Promise<Delivery> {
  const { statusCode = 0, headers } = response;
  const reply = await jsonOf(response);
  if (statusCode < 300 && receiptSchema.safeParse(reply).data?.run === run) {
    return { result: "stored" };
  }
  const refusal = refusalSchema.safeParse(reply).data;
  if (refusal && REFUSALS[refusal.error].final) {
    return { result: "refused", message: refusal.message };
  }
  return { result: "later", retryAfterMs: retryAfterMs(headers["retry-after"], Date.now()) };
}

/** Node's client, unlike `fetch`, adds no headers about the player and follows no redirect. */
export async function send(
  { url, token }: Destination,
  { run, bytes, ownerKey }: Parcel,
  signal: AbortSignal,
): Promise<Delivery> {
  const headers = {
    "content-type": "application/octet-stream",
    "content-length": bytes.length,
    [OWNER_HEADER]: ownerKey,
    ...(token && { authorization: `Bearer ${token}` }),
  };
  // Loaded late, since it would slow every start.
  const { default: client } = await (url.protocol === "https:"
    ? import("node:https")
    : import("node:http"));
  const request = client.request(url, { method: "POST", headers, signal, agent: false });
  // The connection can still fail once the reply has begun, which `jsonOf` then finds.
  request.on("error", () => undefined).end(bytes);
  try {
    const [response] = (await once(request, "response")) as [IncomingMessage];
    return await deliveryOf(response, run);
  } catch {
    return { result: "later", retryAfterMs: 0 };
  } finally {
    request.destroy();
  }
}

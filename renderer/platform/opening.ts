import { BRIDGE, type Bridge } from "../../shared/ipc/bridge";
import type { Content } from "../../shared/content/content";
import type { Reply } from "../../shared/ipc/contract";
import { unpackContent } from "../../shared/ipc/packed-content";

declare global {
  interface Window {
    [BRIDGE]: Bridge;
  }
}

export const bridge = window[BRIDGE];

/** The entry imports this first, so that the main process answers while the rest is loading. */
export const opening: Promise<Omit<Reply<"start">, "packedContent"> & { content: Content }> = bridge
  .ask("start", undefined)
  // Unpacked on the way, so that nothing keeps the packed megabytes.
  .then(({ packedContent, ...rest }) => ({ ...rest, content: unpackContent(packedContent) }));

import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Content } from "../../shared/content/content";
import { packContent } from "../../shared/ipc/packed-content";
import { mergeBuiltIns, mergeMods } from "../../shared/packs/merge-packs";
import { type PackFiles, readPack } from "../../shared/packs/read-pack";

/** Checked content as the page is sent it, with what the main process must know of it at once. */
export interface PackedContent {
  readonly json: string;
  readonly languages: readonly string[];
}

const FILE = "content.checked";
const PROGRAM = "main.cjs";
const SEAL_BYTES = 20;
const NEWLINE = 10;

export function packed(content: Content): PackedContent {
  return { json: packContent(content), languages: Object.keys(content.translations) };
}

/**
 * What the built-in packs came to when the game was built, so that a start need not check them. The
 * file is sealed with a hash of itself, of every byte of the packs and of the program beside it.
 */
export class CheckedContent {
  constructor(private readonly distDir: string) {}

  /** Gives nothing if the packs or the program have changed since. */
  read(packs: readonly PackFiles[]): PackedContent | undefined {
    try {
      const bytes = readFileSync(join(this.distDir, FILE));
      const body = bytes.subarray(SEAL_BYTES);
      if (!this.sealOf(packs, body).equals(bytes.subarray(0, SEAL_BYTES))) return undefined;
      const end = body.indexOf(NEWLINE);
      const languages = JSON.parse(body.toString("utf8", 0, end));
      return { languages, json: body.toString("latin1", end + 1) };
    } catch {
      return undefined;
    }
  }

  /** Packs with a problem are passed over, so that every start tells of it. */
  write(packs: readonly PackFiles[]): void {
    const { content, problems } = mergeMods(mergeBuiltIns(packs.map((pack) => readPack(pack))), []);
    if (problems.length > 0) return;
    const { languages, json } = packed(content);
    const body = Buffer.from(`${JSON.stringify(languages)}\n${json}`);
    writeFileSync(join(this.distDir, FILE), Buffer.concat([this.sealOf(packs, body), body]));
  }

  private sealOf(packs: readonly PackFiles[], body: Uint8Array): Buffer {
    const hash = createHash("sha1").update(readFileSync(join(this.distDir, PROGRAM)));
    for (const { files, problems } of packs) {
      hash.update(JSON.stringify([files.map(({ path, bytes }) => [path, bytes.length]), problems]));
      for (const { bytes } of files) hash.update(bytes);
    }
    return hash.update(body).digest();
  }
}

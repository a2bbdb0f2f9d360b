import path from "node:path";

export const SCHEME = "emberholt";
const HOST = "game";
export const PAGE_URL = `${SCHEME}://${HOST}/index.html`;

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join("; ");

const TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".map": "application/json",
};

/** Admits no percent sign, backslash, colon or leading dot, so no spelling leaves the folder. */
const PLAIN_PATH = /^(\/\w[\w.-]*)+$/;
/** Chromium's `ERR_FILE_NOT_FOUND`. */
const NOT_FOUND = -6;

type PageFile = { path: string; headers: Record<string, string> } | { error: number };

/** Answers a request of the page's with a file of its bundle, which Chromium then reads itself. */
export function pageFile(pageDir: string, url: string): PageFile {
  const { host, pathname } = new URL(url);
  const type = TYPES[path.extname(pathname)];
  if (host !== HOST || !PLAIN_PATH.test(pathname) || !type) return { error: NOT_FOUND };
  const headers = {
    "content-type": type,
    "content-security-policy": POLICY,
    "x-content-type-options": "nosniff",
  };
  return { path: path.join(pageDir, pathname), headers };
}

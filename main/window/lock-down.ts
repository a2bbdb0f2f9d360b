import { app, Menu, protocol, session } from "electron";
import { SCHEME, pageFile } from "../page-files";

/** The part that Electron takes only before it is ready. */
export function lockDownApp(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, codeCache: true } },
  ]);
  // The default menu reloads and zooms the page. macOS needs one for Cmd+Q and for pasting.
  const macMenu = [{ role: "appMenu" }, { role: "editMenu" }, { role: "windowMenu" }] as const;
  Menu.setApplicationMenu(
    process.platform === "darwin" ? Menu.buildFromTemplate([...macMenu]) : null,
  );
  app.on("web-contents-created", (_event, contents) => {
    contents.setWindowOpenHandler(() => ({ action: "deny" }));
    contents.on("will-navigate", (event) => event.preventDefault());
    contents.on("will-attach-webview", (event) => event.preventDefault());
  });
}

export function lockDownSession(pageDir: string): void {
  const { defaultSession } = session;
  defaultSession.setPermissionRequestHandler((_contents, _permission, grant) => grant(false));
  defaultSession.setPermissionCheckHandler(() => false);
  defaultSession.on("will-download", (event) => event.preventDefault());
  // Off for the window alone, the spellchecker still downloads a dictionary for each language.
  defaultSession.setSpellCheckerEnabled(false);
  defaultSession.setSpellCheckerLanguages([]);
  // `protocol.handle` would load all of `fetch` and pass each byte through this thread.
  protocol.registerFileProtocol(SCHEME, ({ url }, answer) => answer(pageFile(pageDir, url)));
}

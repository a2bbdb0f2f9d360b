# `npm run dist` builds with this. See docs/releasing.md.
appId: games.emberholt.emberholt
productName: Emberholt
copyright: Copyright (c) The Emberholt project
directories:
  output: release
  buildResources: packaging
icon: packaging/icon.png
artifactName: ${name}-${version}-${os}-${arch}.${ext}
extraMetadata:
  # A deb must name one. EMBERHOLT_HOMEPAGE replaces this placeholder.
  homepage: https://emberholt.invalid
  # Electron gives its window this id, by which a Linux desktop finds the icon and the launcher.
  desktopName: games.emberholt.emberholt.desktop

# Every library is inside the bundles, so nothing comes from node_modules.
files:
  - dist/main.cjs
  - dist/preload.cjs
  - dist/content.checked
  - dist/icon.png
  - dist/renderer/**
  - assets/**
  - "!**/*.map"
  - "!node_modules/**"
# Beside the archive, where people can read them.
extraResources:
  - LICENSE
  - THIRD-PARTY-NOTICES.md
  - examples/**
asar: true
npmRebuild: false
publish: null

fileAssociations:
  - ext: emberrun
    name: Emberholt replay
    description: A recorded run of Emberholt
    mimeType: application/x-emberholt-replay
    role: Viewer

electronFuses:
  runAsNode: false
  # The game has no cookies, and on macOS this would ask for the keychain.
  enableCookieEncryption: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  loadBrowserProcessSpecificV8Snapshot: false
  # Changing a fuse breaks the signature, without which Apple Silicon calls the app damaged.
  resetAdHocDarwinSignature: true
# Sets the fuses that are newer than the fallback runtime or electron-builder's table.
afterPack: scripts/dist/later-fuses.mjs

win:
  target:
    - { target: nsis, arch: [x64] }
    - { target: zip, arch: [x64] }
nsis:
  oneClick: false
  allowToChangeInstallationDirectory: true

mac:
  category: public.app-category.role-playing-games
  # Ad hoc, which electron-builder does not do unasked. `npm run dist` uses a certificate if given one.
  identity: "-"
  target:
    - { target: dmg, arch: [arm64, x64] }

linux:
  category: Game
  executableName: emberholt
  syncDesktopName: true
  maintainer: The Emberholt project
  synopsis: A turn-based tactical role-playing game
  # The deb installs an AppArmor profile. Without one, Ubuntu 24.04 denies the sandbox.
  target: [AppImage, deb, tar.gz]
appImage:
  # Otherwise its launcher always passes --no-sandbox.
  executableArgs: []

packages:
  - packages/*
  - apps/*

# Drivers and frameworks are optional peers: a package gets only those that it lists itself.
autoInstallPeers: false

onlyBuiltDependencies:
  - better-sqlite3

ignoredBuiltDependencies:
  - "@parcel/watcher"
  - esbuild
  - msgpackr-extract
  - sharp
  - workerd

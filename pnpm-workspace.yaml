packages:
  - packages/*
  - apps/*

# Drivers and frameworks are optional peers: a package gets only those that it lists itself.
autoInstallPeers: false

onlyBuiltDependencies:
  - better-sqlite3

ignoredBuiltDependencies:
  - "@parcel/watcher"
  - "@prisma/engines"
  - esbuild
  - msgpackr-extract
  - prisma
  - sharp
  - workerd

# Its types import fastify without saying so, and would otherwise get whichever of our versions is hoisted.
packageExtensions:
  fastify-plugin:
    peerDependencies:
      fastify: "*"
    peerDependenciesMeta:
      fastify:
        optional: true

# The tests copy drizzle-kit 1.0 into an app that has the ORM of its own version.
peerDependencyRules:
  allowedVersions:
    drizzle-kit>drizzle-orm: "0.45"

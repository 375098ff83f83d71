packages:
  - packages/*
  - examples/*

allowBuilds:
  bun: true
  deno: true
  esbuild: true
  sharp: false
  workerd: true

linkWorkspacePackages: true
verifyDepsBeforeRun: false

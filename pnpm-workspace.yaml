packages:
  - packages/*
  - packages/react/test/react-18
  - examples/*

allowBuilds:
  bun: true
  deno: true
  esbuild: true
  sharp: false
  workerd: true

linkWorkspacePackages: true
verifyDepsBeforeRun: false

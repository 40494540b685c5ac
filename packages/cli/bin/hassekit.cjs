#!/usr/bin/env node
// eslint-disable-next-line @typescript-eslint/no-require-imports -- CommonJS starts sooner
require('../bundle/main.cjs')
  .main(process.argv.slice(2))
  .then((status) => (process.exitCode = status));

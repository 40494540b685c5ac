#!/usr/bin/env node
require('../bundle/main.cjs')
  .main(process.argv.slice(2))
  .then((status) => (process.exitCode = status));

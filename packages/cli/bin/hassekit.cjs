#!/usr/bin/env node
require('./load.cjs')
  .load('./main.cjs')
  .main(process.argv.slice(2))
  .then((status) => (process.exitCode = status));

#!/usr/bin/env node
// The command, for an install of the whole repository.
const { dirname, join } = require('node:path');

require(join(dirname(require.resolve('@hassekit/cli/package.json')), 'bin/hassekit.cjs'));

#!/usr/bin/env node
// This folder is CommonJS, which starts faster than an ES module.
require('../dist/launch.cjs').run();

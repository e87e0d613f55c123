#!/usr/bin/env node
import './check-node.js';

// Not a static import, which an old Node would fail to parse before the check has run.
import('../dist/cli/main.js');

#!/usr/bin/env node
// A package manager links a command only if its file exists, and in a checkout `dist` comes later.
import '../dist/index.js';

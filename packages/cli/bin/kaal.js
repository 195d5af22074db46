#!/usr/bin/env node
// Package managers link a command at install time, which in this repository is before dist/ is built.
import '../dist/main.js';

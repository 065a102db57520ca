#!/usr/bin/env node
import { main } from "../dist/upload.js";

process.exitCode = await main(process.argv.slice(2));

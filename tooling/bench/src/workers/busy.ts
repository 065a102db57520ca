// Stays a third busy until its standard input ends, so that it does not outlive an interrupted run.
import { keepBusy } from "@tickwork/jitter/busy";

process.stdin.on("end", keepBusy()).resume();
console.log("busy");

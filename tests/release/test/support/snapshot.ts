import { execFileSync } from "node:child_process";
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { workspaceRoot } from "@tickwork/release/packages";

/** Commits the working tree, as it is now, to a repository outside the checkout. */
export default function setUp({ provide }) {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), "tickwork-release-")));
  const repository = join(scratch, "tickwork.git");
  // A git hook that runs the tests would otherwise point these commands at the checkout's own index.
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith("GIT_")));
  const settings = ["user.name=test", "user.email=test@localhost", "commit.gpgSign=false"];
  const options = [...settings.flatMap((setting) => ["-c", setting]), `--git-dir=${repository}`];
  const git = (...args) =>
    execFileSync("git", [...options, ...args], { cwd: workspaceRoot, env, stdio: "pipe" });

  git("init", "--bare");
  git("--work-tree=.", "add", "--all");
  git("--work-tree=.", "commit", "--message=Snapshot");
  provide("scratch", scratch);
  provide("repository", repository);
  return () => rmSync(scratch, { recursive: true, force: true });
}

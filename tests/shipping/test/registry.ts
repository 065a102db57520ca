import { once } from "node:events";
import { join } from "node:path";
import { runServer } from "verdaccio";

/** An empty registry on the loopback, with no uplink. `npmrc` sends the scope `@tickwork` to it. */
export async function startRegistry(folder) {
  const server = await runServer({
    configPath: join(folder, "config.yaml"),
    storage: join(folder, "storage"),
    uplinks: {},
    packages: { "**": { access: "$all", publish: "$all" } },
    web: { enable: false },
    log: { type: "stdout", level: "fatal" },
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const host = `//127.0.0.1:${server.address().port}/`;
  const url = `http:${host}`;
  return {
    url,
    npmrc: `@tickwork:registry=${url}\n${host}:_authToken=rehearsal\nnoproxy=127.0.0.1\n`,
    /** What it has of a package, or undefined. */
    async lookUp(name) {
      const response = await fetch(url + name);
      return response.ok ? response.json() : undefined;
    },
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}

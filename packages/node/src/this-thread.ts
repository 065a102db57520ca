// What every entry of the package shares. An output's thread makes its own.
import { type AddonLoader, createAddonLoader } from "./addon";
import { findAddon } from "./addon-path";
import { createDrivers, type Drivers } from "./drivers";
import { isBuildingSnapshot } from "./snapshot";
import { createSnapshotLoader } from "./snapshot-loader";

function createLoader(): AddonLoader {
  return isBuildingSnapshot() ? createSnapshotLoader() : createAddonLoader(findAddon);
}

/** This thread's addon. */
export const addonLoader: AddonLoader = /* @__PURE__ */ createLoader();

/** This thread's drivers. */
export const drivers: Drivers = /* @__PURE__ */ createDrivers(addonLoader);

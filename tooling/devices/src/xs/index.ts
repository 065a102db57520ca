export { bundleForXs, MODDABLE_PACKAGE, type ModelOptions, manifestModules } from "./bundle";
export { keepInRom } from "./keep-in-rom";
export { bundleApp, runAppOnModel } from "./run-app";
export {
  ESP32_SLOTS,
  findSdk,
  NO_SDK,
  planFor,
  runOnSdk,
  runPackageOnSdk,
  runSourceOnSdk,
  type Sdk,
} from "./sdk";
export { measureOnXs, runOnXs, xsVersion } from "./xsnap";

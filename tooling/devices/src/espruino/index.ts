export { findBanned } from "./banned";
export { buildEspruinoModule, buildTickworkModules, type EspruinoModule } from "./build";
export { type Engine, espruinoEngines } from "./engines";
export { findEspruino, NO_ESPRUINO, runOnEspruino } from "./interpreter";
export { runOnEspruinoModel } from "./model";
export { neededBy, readModules, type StoredModule, SUITE_FOLDER } from "./stored";

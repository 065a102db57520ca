import { engineSuites } from "./engine-suites";

engineSuites("Chromium");

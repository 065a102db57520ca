import { describe } from "vitest";
import { engineSuites } from "./engine-suites";

describe.each(["Firefox", "WebKit"])("in %s", engineSuites);

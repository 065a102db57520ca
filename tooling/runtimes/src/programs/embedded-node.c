// A model of libnode.dll, with just enough of Node-API to load the addon and set a priority. Rundll32 calls each
// check, in the folder that has the addon.
#define IMPORT __declspec(dllimport)
#define EXPORT __declspec(dllexport)
typedef void *Value;
typedef Value (*Callback)(Value env, Value info);

IMPORT void ExitProcess(unsigned code);
IMPORT void *GetCurrentThread(void);
IMPORT void *GetProcAddress(void *library, const char *name);
IMPORT int GetThreadPriority(void *thread);
IMPORT void *LoadLibraryA(const char *name);
IMPORT int SetThreadPriority(void *thread, int priority);
IMPORT int lstrcmpA(const char *a, const char *b);

enum { BELOW_NORMAL = -1, HIGHEST = 2, TIME_CRITICAL = 15 };
enum { NORMAL, HIGH, REALTIME };
// Not 0, so that a crash or a missing check is told from a pass.
enum { PASSED = 77, FAILED = 1 };

int _fltused;
static Callback set_priority;
static void *priority_data;
static int wanted_level;

EXPORT int napi_set_instance_data(void) { return 0; }
EXPORT int napi_set_named_property(void) { return 0; }
EXPORT int napi_create_int32(void) { return 0; }

EXPORT int napi_create_function(Value env, const char *name, long long length, Callback call, void *data) {
  if (lstrcmpA(name, "setPriority")) return 0;
  set_priority = call;
  priority_data = data;
  return 0;
}

EXPORT int napi_get_cb_info(Value env, Value info, void *count, Value *arguments, Value *self, void **data) {
  *data = priority_data;
  return 0;
}

EXPORT int napi_get_value_double(Value env, Value value, double *result) {
  *result = wanted_level;
  return 0;
}

static int load(void) {
  void *addon = LoadLibraryA(".\\tickwork.node");
  if (addon) ((Callback)GetProcAddress(addon, "napi_register_module_v1"))(0, 0);
  return set_priority != 0;
}

static int priority_at(int level) {
  wanted_level = level;
  set_priority(0, 0);
  return GetThreadPriority(GetCurrentThread());
}

static void expect(int holds) { ExitProcess(holds ? PASSED : FAILED); }

EXPORT void loads(void) { expect(load()); }

EXPORT void does_not_load(void) { expect(!load()); }

EXPORT void keeps_a_higher_priority(void) {
  SetThreadPriority(GetCurrentThread(), TIME_CRITICAL);
  expect(load() && priority_at(HIGH) == TIME_CRITICAL && priority_at(NORMAL) == TIME_CRITICAL);
}

EXPORT void restores_a_lower_priority(void) {
  SetThreadPriority(GetCurrentThread(), BELOW_NORMAL);
  int was_raised = load() && priority_at(HIGH) == HIGHEST && priority_at(REALTIME) >= HIGHEST;
  expect(was_raised && priority_at(NORMAL) == BELOW_NORMAL);
}

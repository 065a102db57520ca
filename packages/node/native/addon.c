// The addon's exports. It is set up once for each thread that loads it, and keeps nothing in globals.
#include "addon.h"

static napi_value check_timer(napi_env env, napi_callback_info info) {
  (void)info;
  SystemTimer timer;
  int failure = system_open_timer(&timer, false);
  if (!failure) system_close_timer(timer);
  return from_failure(env, failure);
}

static napi_value set_priority(napi_env env, napi_callback_info info) {
  napi_value argument;
  Priority *priority = read_call(env, info, 1, &argument);
  return from_failure(env, change_level(priority, (Level)(int)to_double(env, argument)));
}

static napi_value micros(napi_env env, napi_callback_info info) {
  napi_value count_suspend, result = NULL;
  read_call(env, info, 1, &count_suspend);
  napi_create_double(env, system_micros(to_bool(env, count_suspend)), &result);
  return result;
}

static void free_priority(napi_env env, void *priority, void *hint) {
  (void)env;
  (void)hint;
  free(priority);
}

NAPI_MODULE_INIT() {
  Priority *priority = calloc(1, sizeof *priority);
  if (!priority) return throw_no_memory(env);
  napi_set_instance_data(env, priority, free_priority, NULL);
  add_function(env, exports, "checkTimer", check_timer, NULL);
  add_function(env, exports, "createThreadTimer", create_thread_timer, NULL);
  add_function(env, exports, "micros", micros, NULL);
  add_function(env, exports, "setPriority", set_priority, priority);
#ifdef __linux__
  add_function(env, exports, "createLoopTimer", create_loop_timer, NULL);
#endif
  return exports;
}

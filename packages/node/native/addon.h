// What the addon's files share. src/addon.ts describes each call as JavaScript sees it.
#pragma once
#include <node_api.h>

#include "system.h"

napi_value create_loop_timer(napi_env env, napi_callback_info info);
napi_value create_thread_timer(napi_env env, napi_callback_info info);

// The priority of the thread that `env` runs on.
static inline Priority *priority_of(napi_env env) {
  void *priority = NULL;
  napi_get_instance_data(env, &priority);
  return priority;
}

// Changes the calling thread's level. A thread that was never raised has nothing to undo.
static inline int change_level(Priority *priority, Level level) {
  if (level == LEVEL_NORMAL && priority->level == LEVEL_NORMAL) return 0;
  int failure = system_set_priority(priority, level);
  if (!failure) priority->level = level;
  return failure;
}

static inline void add_function(napi_env env, napi_value object, const char *name, napi_callback call,
                                void *data) {
  napi_value function;
  if (napi_create_function(env, name, NAPI_AUTO_LENGTH, call, data, &function) != napi_ok) return;
  napi_set_named_property(env, object, name, function);
}

// Gives the `data` of add_function, and fills in `count` arguments.
static inline void *read_call(napi_env env, napi_callback_info info, size_t count, napi_value *arguments) {
  void *data = NULL;
  napi_get_cb_info(env, info, &count, arguments, NULL, &data);
  return data;
}

static inline bool to_bool(napi_env env, napi_value value) {
  bool result = false;
  napi_get_value_bool(env, value, &result);
  return result;
}

static inline double to_double(napi_env env, napi_value value) {
  double result = 0;
  napi_get_value_double(env, value, &result);
  return result;
}

// The system's code, or undefined for success.
static inline napi_value from_failure(napi_env env, int failure) {
  napi_value result = NULL;
  if (failure) napi_create_int32(env, failure, &result);
  return result;
}

static inline napi_value throw_no_memory(napi_env env) {
  napi_throw_error(env, NULL, "no memory for Tickwork's addon");
  return NULL;
}

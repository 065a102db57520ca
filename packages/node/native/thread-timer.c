// JavaScript sets the system's timer; a thread blocks on it, and calls back. It uses Node-API alone.
// The thread runs from the first arm until `destroy`, or until the JavaScript thread that it serves ends.
#include "addon.h"

typedef struct {
  napi_threadsafe_function on_wake;
  bool count_suspend;
  bool started;
  SystemTimer system;
  SystemThread thread;
  Priority priority;  // The waiting thread's
  // The thread reads these after a wait. Each is written before the system call that ends that wait.
  volatile Level level;
  volatile bool ending;
} Timer;

static void wait_and_call_back(void *data) {
  Timer *timer = data;
  Level tried = LEVEL_NORMAL;
  do {
    // A wake is only as prompt as the slower of its two threads. A refusal leaves this one as it was.
    Level level = timer->level;
    if (level != tried) change_level(&timer->priority, level);
    tried = level;
    if (!system_await_timer(timer->system) || timer->ending) return;
  } while (napi_call_threadsafe_function(timer->on_wake, NULL, napi_tsfn_nonblocking) != napi_closing);
}

static int start(Timer *timer) {
  int failure = system_open_timer(&timer->system, timer->count_suspend);
  if (failure) return failure;
  timer->thread.run = wait_and_call_back;
  timer->thread.argument = timer;
  failure = system_start_thread(&timer->thread);
  if (failure) system_close_timer(timer->system);
  timer->started = !failure;
  return failure;
}

// Gives false if the system refuses to wake the thread, which then keeps `timer` for good.
static bool stop(Timer *timer) {
  timer->ending = true;
  if (system_set_timer(timer->system, 0)) {
    system_abandon_thread(&timer->thread);
    return false;
  }
  system_join_thread(&timer->thread);
  system_close_timer(timer->system);
  return true;
}

static napi_value arm(napi_env env, napi_callback_info info) {
  napi_value wait_micros;
  Timer *timer = read_call(env, info, 1, &wait_micros);
  timer->level = priority_of(env)->level;
  int failure = timer->started ? 0 : start(timer);
  return from_failure(env, failure ? failure : system_set_timer(timer->system, to_double(env, wait_micros)));
}

static napi_value hold(napi_env env, napi_callback_info info) {
  Timer *timer = read_call(env, info, 0, NULL);
  napi_ref_threadsafe_function(env, timer->on_wake);
  return NULL;
}

static napi_value let_go(napi_env env, napi_callback_info info) {
  Timer *timer = read_call(env, info, 0, NULL);
  napi_unref_threadsafe_function(env, timer->on_wake);
  return NULL;
}

// Hooks run in the reverse of their order, so this comes before the host frees `on_wake`.
static void on_thread_end(void *data) {
  Timer *timer = data;
  bool has_ended = !timer->started || stop(timer);
  napi_release_threadsafe_function(timer->on_wake, napi_tsfn_abort);
  if (has_ended) free(timer);
}

static napi_value destroy(napi_env env, napi_callback_info info) {
  Timer *timer = read_call(env, info, 0, NULL);
  napi_remove_env_cleanup_hook(env, on_thread_end, timer);
  on_thread_end(timer);
  return NULL;
}

napi_value create_thread_timer(napi_env env, napi_callback_info info) {
  napi_value arguments[3], name, result;
  read_call(env, info, 3, arguments);
  napi_value count_suspend = arguments[0], on_wake = arguments[1], resource = arguments[2];

  Timer *timer = calloc(1, sizeof *timer);
  if (!timer || napi_create_object(env, &result) != napi_ok ||
      napi_create_string_utf8(env, "Tickwork", NAPI_AUTO_LENGTH, &name) != napi_ok ||
      napi_create_threadsafe_function(env, on_wake, resource, name, 0, 1, NULL, NULL, NULL, NULL,
                                      &timer->on_wake) != napi_ok) {
    free(timer);
    return throw_no_memory(env);
  }
  timer->count_suspend = to_bool(env, count_suspend);
  napi_unref_threadsafe_function(env, timer->on_wake);
  napi_add_env_cleanup_hook(env, on_thread_end, timer);
  add_function(env, result, "arm", arm, timer);
  add_function(env, result, "hold", hold, timer);
  add_function(env, result, "letGo", let_go, timer);
  add_function(env, result, "destroy", destroy, timer);
  return result;
}

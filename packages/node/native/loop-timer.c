// An absolute timerfd on Node's own event loop. The descriptor exists only while it is armed or waking.
#include "addon.h"

// uv.h needs the system's headers. These calls are all of libuv's stable interface, and treat a handle as opaque.
typedef struct Poll Poll;
enum { UV_POLL = 8, UV_READABLE = 1 };
enum { ENOMEM = 12, EINVAL = 22 };
size_t uv_handle_size(int type);
void *uv_handle_get_data(const Poll *poll);
void uv_handle_set_data(Poll *poll, void *data);
int uv_poll_init(struct uv_loop_s *loop, Poll *poll, int fd);
int uv_poll_start(Poll *poll, int events, void (*on_event)(Poll *poll, int status, int events));
void uv_close(Poll *poll, void (*on_closed)(Poll *poll));
void uv_ref(Poll *poll);
void uv_unref(Poll *poll);

typedef struct {
  napi_env env;
  napi_ref on_wake;
  napi_async_cleanup_hook_handle cleanup;
  bool count_suspend;
  SystemTimer fd;
  Poll *poll;  // NULL while there is no descriptor
  int polls_closing;
  bool armed;
  bool keep_alive;
  bool again;   // JavaScript has more to do in this wake
  bool ending;  // It was destroyed, or the thread is shutting down
} Timer;

static void free_if_finished(Timer *timer) {
  if (!timer->ending || timer->polls_closing > 0) return;
  napi_remove_async_cleanup_hook(timer->cleanup);
  free(timer);
}

static void on_poll_closed(Poll *poll) {
  Timer *timer = uv_handle_get_data(poll);
  free(poll);
  timer->polls_closing--;
  free_if_finished(timer);
}

static void close_descriptor(Timer *timer) {
  if (!timer->poll) return;
  timer->polls_closing++;
  uv_close(timer->poll, on_poll_closed);
  system_close_timer(timer->fd);
  timer->poll = NULL;
  timer->armed = false;
}

static void apply_keep_alive(Timer *timer) {
  if (!timer->poll) return;
  if (timer->keep_alive) uv_ref(timer->poll);
  else uv_unref(timer->poll);
}

// This also runs the promise jobs, so a chain of sleeps has armed the timer again when it returns.
static void call_back(Timer *timer) {
  napi_env env = timer->env;
  napi_handle_scope scope;
  napi_value on_wake, error;
  if (napi_open_handle_scope(env, &scope) != napi_ok) return;
  napi_get_reference_value(env, timer->on_wake, &on_wake);
  if (napi_make_callback(env, NULL, on_wake, on_wake, 0, NULL, NULL) == napi_pending_exception &&
      napi_get_and_clear_last_exception(env, &error) == napi_ok) {
    napi_fatal_exception(env, error);
  }
  napi_close_handle_scope(env, scope);
}

// Nothing reads the descriptor: arming it again clears its readiness, and otherwise it is closed.
static void on_readable(Poll *poll, int status, int events) {
  (void)status;
  (void)events;
  Timer *timer = uv_handle_get_data(poll);
  timer->armed = false;
  do {
    timer->again = false;
    call_back(timer);
  } while (timer->again);
  if (!timer->armed) close_descriptor(timer);
}

// Returns 0 or an errno.
static int open_descriptor(Timer *timer) {
  struct uv_loop_s *loop;
  if (napi_get_uv_event_loop(timer->env, &loop) != napi_ok) return EINVAL;
  int failure = system_open_timer(&timer->fd, timer->count_suspend);
  if (failure) return failure;
  Poll *poll = calloc(1, uv_handle_size(UV_POLL));
  failure = poll ? -uv_poll_init(loop, poll, timer->fd) : ENOMEM;
  if (failure) {
    free(poll);
    system_close_timer(timer->fd);
    return failure;
  }
  uv_handle_set_data(poll, timer);
  timer->poll = poll;
  apply_keep_alive(timer);
  return -uv_poll_start(poll, UV_READABLE, on_readable);
}

static napi_value arm(napi_env env, napi_callback_info info) {
  napi_value at_micros;
  Timer *timer = read_call(env, info, 1, &at_micros);
  int failure = timer->poll ? 0 : open_descriptor(timer);
  if (!failure) failure = linux_set_timer_at(timer->fd, to_double(env, at_micros));
  if (failure) close_descriptor(timer);
  else timer->armed = true;
  return from_failure(env, failure);
}

static napi_value set_keep_alive(Timer *timer, bool keep_alive) {
  timer->keep_alive = keep_alive;
  apply_keep_alive(timer);
  return NULL;
}

static napi_value hold(napi_env env, napi_callback_info info) {
  return set_keep_alive(read_call(env, info, 0, NULL), true);
}

static napi_value let_go(napi_env env, napi_callback_info info) {
  return set_keep_alive(read_call(env, info, 0, NULL), false);
}

static napi_value again(napi_env env, napi_callback_info info) {
  Timer *timer = read_call(env, info, 0, NULL);
  timer->again = true;
  return NULL;
}

static napi_value release(napi_env env, napi_callback_info info) {
  close_descriptor(read_call(env, info, 0, NULL));
  return NULL;
}

static void end(Timer *timer) {
  if (timer->ending) return;
  napi_delete_reference(timer->env, timer->on_wake);
  close_descriptor(timer);
  timer->again = false;
  timer->ending = true;
  free_if_finished(timer);
}

static napi_value destroy(napi_env env, napi_callback_info info) {
  end(read_call(env, info, 0, NULL));
  return NULL;
}

static void on_thread_end(napi_async_cleanup_hook_handle handle, void *data) {
  (void)handle;
  end(data);
}

napi_value create_loop_timer(napi_env env, napi_callback_info info) {
  napi_value arguments[2], result;
  read_call(env, info, 2, arguments);
  napi_value count_suspend = arguments[0], on_wake = arguments[1];

  Timer *timer = calloc(1, sizeof *timer);
  if (!timer || napi_create_object(env, &result) != napi_ok ||
      napi_create_reference(env, on_wake, 1, &timer->on_wake) != napi_ok) {
    free(timer);
    return throw_no_memory(env);
  }
  timer->env = env;
  timer->count_suspend = to_bool(env, count_suspend);
  napi_add_async_cleanup_hook(env, on_thread_end, timer, &timer->cleanup);
  add_function(env, result, "arm", arm, timer);
  add_function(env, result, "hold", hold, timer);
  add_function(env, result, "letGo", let_go, timer);
  add_function(env, result, "again", again, timer);
  add_function(env, result, "release", release, timer);
  add_function(env, result, "destroy", destroy, timer);
  return result;
}

{
  "targets": [
    {
      "target_name": "tickwork",
      "sources": ["addon.c", "thread-timer.c"],
      "defines": ["NAPI_VERSION=8"],
      "conditions": [
        ["OS=='linux'", {
          "sources": ["linux.c", "posix-thread.c", "loop-timer.c"],
          "cflags": ["-std=gnu11", "-Wall", "-Wextra", "-fvisibility=hidden", "-fno-stack-protector"],
          # Linking the C library would tie the file to this machine's version of it.
          "ldflags": ["-s", "-nostdlib"],
          "libraries": ["-lgcc"]
        }],
        ["OS=='mac'", { "sources": ["macos.c", "posix-thread.c"] }],
        ["OS=='win'", { "sources": ["windows.c"] }]
      ]
    }
  ]
}

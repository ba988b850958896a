// Preloaded into charconsole, this makes /dev/i2c-99 an adapter on which every address answers, at 100 kHz.
// .NET finds libc's functions with dlsym, so that is where they are swapped.
#define _GNU_SOURCE
#include <dlfcn.h>
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

enum { MICROSECONDS_PER_BYTE = 90, LONGER_THAN_ANY_START_UP_BATCH = 60 };

static int fake_open(const char *path, int flags, int mode) {
  return open(strcmp(path, "/dev/i2c-99") ? path : "/dev/null", flags, mode);
}

static int fake_ioctl(int file, unsigned long request, void *argument) {
  static int announced;
  if (request == I2C_FUNCS) {
    *(unsigned *)argument = I2C_FUNC_I2C;
    return 0;
  }
  if (request != I2C_RDWR) return ioctl(file, request, argument);

  struct i2c_rdwr_ioctl_data *transfer = argument;
  usleep((transfer->msgs[0].len + 1) * MICROSECONDS_PER_BYTE);
  if (transfer->msgs[0].len > LONGER_THAN_ANY_START_UP_BATCH && !announced++ && write(STDOUT_FILENO, "frame\n", 6) < 0) return -1;
  return transfer->nmsgs;
}

void *dlsym(void *library, const char *name) {
  void *(*real)(void *, const char *) = dlvsym(RTLD_NEXT, "dlsym", "GLIBC_2.34");
  return !strcmp(name, "open") ? (void *)fake_open : !strcmp(name, "ioctl") ? (void *)fake_ioctl : real(library, name);
}

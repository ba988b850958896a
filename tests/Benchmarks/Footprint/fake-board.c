// Preloaded into charconsole, this makes /dev/i2c-99 an adapter on which every address answers, at 100 kHz, and any file named
// gpiochip99 a GPIO chip whose edges come from the FIFO that $EDGES names.
// .NET finds libc's functions with dlsym, so that is where they are swapped.
#define _GNU_SOURCE
#include <dlfcn.h>
#include <fcntl.h>
#include <linux/gpio.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

enum { MICROSECONDS_PER_BYTE = 90, LONGER_THAN_ANY_START_UP_BATCH = 60 };
enum { MCP23017_CONFIGURATION = 0x0A, MCP23017_BYTE_MODE = 0x20 };

static int fake_open(const char *path, int flags, int mode) {
  return open(strcmp(path, "/dev/i2c-99") && strcmp(path, "/dev/gpiochip99") ? path : "/dev/null", flags, mode);
}

static int transfer(struct i2c_rdwr_ioctl_data *set) {
  static int announced;
  struct i2c_msg *first = set->msgs, *last = set->msgs + set->nmsgs - 1;
  usleep((first->len + 1 + (last == first ? 0 : last->len + 1)) * MICROSECONDS_PER_BYTE);

  // A register of the plate, which has been set up and whose keys are all open.
  if (last != first) memset(last->buf, first->buf[0] == MCP23017_CONFIGURATION ? MCP23017_BYTE_MODE : 0xFF, last->len);
  if (first->len > LONGER_THAN_ANY_START_UP_BATCH && !announced++ && write(STDOUT_FILENO, "frame\n", 6) < 0) return -1;
  return set->nmsgs;
}

static int fake_ioctl(int file, unsigned long request, void *argument) {
  switch ((unsigned)request) {
    case I2C_FUNCS:
      *(unsigned *)argument = I2C_FUNC_I2C;
      return 0;
    case I2C_RDWR:
      return transfer(argument);
    case GPIO_GET_CHIPINFO_IOCTL:
      *(struct gpiochip_info *)argument = (struct gpiochip_info){"gpiochip99", "fake", 54};
      return 0;
    case GPIO_V2_GET_LINE_IOCTL:
      ((struct gpio_v2_line_request *)argument)->fd = open(getenv("EDGES"), O_RDWR | O_CLOEXEC);
      return 0;
    case GPIO_V2_GET_LINEINFO_IOCTL:
    case GPIO_V2_LINE_GET_VALUES_IOCTL:
      return 0;
    default:
      return ioctl(file, request, argument);
  }
}

void *dlsym(void *library, const char *name) {
  void *(*real)(void *, const char *) = dlvsym(RTLD_NEXT, "dlsym", "GLIBC_2.34");
  return !strcmp(name, "open") ? (void *)fake_open : !strcmp(name, "ioctl") ? (void *)fake_ioctl : real(library, name);
}

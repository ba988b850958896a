// Preloaded into a program, this makes /dev/i2c-99 an adapter on which every address answers, at 100 kHz, and /dev/gpiochip99 a GPIO
// chip whose edges come from the FIFO that $EDGES names. If $WIRE names a file, each message is added to it.
#define _GNU_SOURCE
#include <dlfcn.h>
#include <fcntl.h>
#include <linux/gpio.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <stdarg.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/syscall.h>
#include <sys/uio.h>
#include <time.h>
#include <unistd.h>

enum { MICROSECONDS_PER_BYTE = 90, MICROSECONDS_TO_START_AND_STOP = 20, LONGER_THAN_ANY_START_UP_BATCH = 60 };
enum { MCP23017_CONFIGURATION = 0x0A, MCP23017_BYTE_MODE = 0x20 };

// The adapter's file, if the program writes to it as a stream.
static int stream = -1;

int open(const char *path, int flags, ...) {
  va_list rest;
  va_start(rest, flags);
  int mode = va_arg(rest, int), is_fake = !strcmp(path, "/dev/i2c-99") || !strcmp(path, "/dev/gpiochip99");
  va_end(rest);
  return syscall(SYS_openat, AT_FDCWD, is_fake ? "/dev/null" : path, flags, mode);
}

// A record is the time of its end in nanoseconds, its length, and its bytes.
static void send_message(const void *bytes, int64_t length, int also_read) {
  static int wire = -1;
  usleep((1 + length + also_read) * MICROSECONDS_PER_BYTE + MICROSECONDS_TO_START_AND_STOP);
  if (wire < 0 && getenv("WIRE")) wire = open(getenv("WIRE"), O_WRONLY | O_APPEND | O_CLOEXEC);
  if (wire < 0) return;

  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  int64_t header[] = {now.tv_sec * 1000000000LL + now.tv_nsec, length};
  if (writev(wire, (struct iovec[]){{header, sizeof header}, {(void *)bytes, length}}, 2) < 0) abort();
}

ssize_t write(int file, const void *bytes, size_t length) {
  if (file != stream) return syscall(SYS_write, file, bytes, length);
  send_message(bytes, length, 0);
  return length;
}

static int transfer(struct i2c_rdwr_ioctl_data *set) {
  static int announced;
  struct i2c_msg *first = set->msgs, *last = set->msgs + set->nmsgs - 1;
  int is_read = last->flags & I2C_M_RD;
  send_message(first->buf, first->flags & I2C_M_RD ? 0 : first->len, is_read ? last->len + 1 : 0);

  // A register of the plate, which has been set up and whose keys are all open.
  if (last != first) memset(last->buf, first->buf[0] == MCP23017_CONFIGURATION ? MCP23017_BYTE_MODE : 0xFF, last->len);
  if (first->len > LONGER_THAN_ANY_START_UP_BATCH && !announced++ && write(STDOUT_FILENO, "frame\n", 6) < 0) return -1;
  return set->nmsgs;
}

// Every write starts with its command byte. A block's count is on the wire too, unless it is an I2C block. Reads are refused.
static int send_smbus(struct i2c_smbus_ioctl_data *call) {
  if (call->read_write != I2C_SMBUS_WRITE) return -1;
  uint8_t bytes[2 + UINT8_MAX] = {call->command};
  int skipped = call->size == I2C_SMBUS_I2C_BLOCK_DATA || call->size == I2C_SMBUS_I2C_BLOCK_BROKEN;
  int length = call->size == I2C_SMBUS_BYTE_DATA ? 1 : call->size == I2C_SMBUS_WORD_DATA ? 2 : 0;
  if (skipped || call->size == I2C_SMBUS_BLOCK_DATA) length = 1 + call->data->block[0] - skipped;
  if (length > 0) memcpy(bytes + 1, call->data->block + skipped, length);
  send_message(bytes, 1 + length, 0);
  return 0;
}

int ioctl(int file, unsigned long request, ...) {
  va_list rest;
  va_start(rest, request);
  void *argument = va_arg(rest, void *);
  va_end(rest);
  switch ((unsigned)request) {
    case I2C_SLAVE:
      stream = file;
      return 0;
    case I2C_FUNCS:
      stream = -1;
      *(unsigned *)argument = I2C_FUNC_I2C;
      return 0;
    case I2C_RDWR:
      return transfer(argument);
    case I2C_SMBUS:
      return send_smbus(argument);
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
      return syscall(SYS_ioctl, file, request, argument);
  }
}

// .NET finds libc's functions by its handle, which would pass these by.
void *dlsym(void *library, const char *name) {
  void *(*real)(void *, const char *) = dlvsym(RTLD_NEXT, "dlsym", "GLIBC_2.34");
  return !strcmp(name, "open") ? (void *)open : !strcmp(name, "ioctl") ? (void *)ioctl : real(library, name);
}

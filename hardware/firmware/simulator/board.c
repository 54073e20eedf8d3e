// Runs the firmware in simavr, in real time, with a simulated BNO055. It prints the path of its serial port, and obeys
// these lines on standard input until that ends:
//   pose W X Y Z | button 1|0 | sensor on|off|frozen
#define _GNU_SOURCE
#include <fcntl.h>
#include <simavr/avr_ioport.h>
#include <simavr/avr_twi.h>
#include <simavr/avr_uart.h>
#include <simavr/sim_avr.h>
#include <simavr/sim_elf.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <termios.h>
#include <time.h>
#include <unistd.h>

enum { CLOCK_HZ = 16000000, ADDRESS = 0x28, MODE = 0x3D, TRIGGER = 0x3F };

static avr_t *avr;
static int port;
static struct {
    int present, frozen, selected, pointed;
    uint8_t mode, pointer;
    int16_t pose[4];
    avr_cycle_count_t booted;
} sensor = {.present = 1, .pose = {16384}};

static uint8_t read_register(uint8_t at) {
    if (at == 0x00) return 0xA0;
    if (sensor.mode != 0x08) return 0;  // Only IMU mode is simulated.
    if (at >= 0x20 && at < 0x28) return ((uint8_t *)sensor.pose)[at - 0x20];
    if (at == 0x0C) return sensor.frozen ? 0xD5 : 0xD0 + rand() % 8;  // Gravity, with noise.
    return at == 0x0D ? 0x03 : at == 0x35 ? 0x3C : 0;
}

static void write_register(uint8_t at, uint8_t value) {
    if (at == MODE) sensor.mode = value;
    if (at == TRIGGER && (value & 0x20)) {
        sensor.mode = sensor.frozen = 0;
        sensor.booted = avr->cycle + CLOCK_HZ / 1000 * 650;
    }
}

static void on_bus(struct avr_irq_t *irq, uint32_t value, void *reply) {
    (void)irq;
    avr_twi_msg_irq_t message = {.u.v = value};
    uint8_t kind = message.u.twi.msg, address = message.u.twi.addr;
    if (kind & TWI_COND_STOP) sensor.selected = 0;
    if (kind & TWI_COND_START) {
        sensor.selected = sensor.present && avr->cycle >= sensor.booted && address >> 1 == ADDRESS;
        sensor.pointed = 0;
    }
    if (!sensor.selected) return;
    if (kind & TWI_COND_WRITE) {
        if (sensor.pointed++) write_register(sensor.pointer++, message.u.twi.data);
        else sensor.pointer = message.u.twi.data;
    }
    if (kind & (TWI_COND_START | TWI_COND_WRITE)) avr_raise_irq(reply, avr_twi_irq_msg(TWI_COND_ACK, address, 1));
    if (kind & TWI_COND_READ) avr_raise_irq(reply, avr_twi_irq_msg(TWI_COND_READ, address, read_register(sensor.pointer++)));
}

static void on_serial(struct avr_irq_t *irq, uint32_t value, void *unused) {
    (void)irq, (void)unused;
    uint8_t byte = value;
    if (write(port, &byte, 1) < 0) return;  // Nobody is listening.
}

static void press(int down) {
    avr_ioport_external_t held = {.name = 'D', .mask = 1 << 3, .value = !down << 3};
    avr_ioctl(avr, AVR_IOCTL_IOPORT_SET_EXTERNAL('D'), &held);
    avr_raise_irq(avr_io_getirq(avr, AVR_IOCTL_IOPORT_GETIRQ('D'), 3), !down);
}

static int obey(void) {
    char line[80];
    int down;
    while (fgets(line, sizeof line, stdin)) {
        sscanf(line, "pose %hd %hd %hd %hd", sensor.pose, sensor.pose + 1, sensor.pose + 2, sensor.pose + 3);
        if (sscanf(line, "button %d", &down) == 1) press(down);
        if (!strcmp(line, "sensor on\n")) sensor.present = 1;
        if (!strcmp(line, "sensor off\n")) sensor.present = sensor.mode = 0;
        if (!strcmp(line, "sensor frozen\n")) sensor.frozen = 1;
    }
    if (feof(stdin)) return 0;
    clearerr(stdin);
    return 1;
}

static void open_port(void) {
    struct termios raw;
    port = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK);
    grantpt(port);
    unlockpt(port);
    tcgetattr(port, &raw);
    cfmakeraw(&raw);
    tcsetattr(port, TCSANOW, &raw);
    printf("port %s\n", ptsname(port));
    fflush(stdout);
}

int main(int count, char **arguments) {
    static elf_firmware_t firmware;
    if (count != 2 || elf_read_firmware(arguments[1], &firmware)) return 2;
    firmware.frequency = CLOCK_HZ;
    avr = avr_make_mcu_by_name("atmega328p");
    avr_init(avr);
    avr_load_firmware(avr, &firmware);

    uint32_t no_flags = 0;
    avr_ioctl(avr, AVR_IOCTL_UART_SET_FLAGS('0'), &no_flags);
    avr_irq_register_notify(avr_io_getirq(avr, AVR_IOCTL_UART_GETIRQ('0'), UART_IRQ_OUTPUT), on_serial, NULL);
    avr_irq_register_notify(avr_io_getirq(avr, AVR_IOCTL_TWI_GETIRQ(0), TWI_IRQ_OUTPUT), on_bus,
                            avr_io_getirq(avr, AVR_IOCTL_TWI_GETIRQ(0), TWI_IRQ_INPUT));
    press(0);
    open_port();
    fcntl(STDIN_FILENO, F_SETFL, O_NONBLOCK);

    struct timespec due;
    clock_gettime(CLOCK_MONOTONIC, &due);
    for (avr_cycle_count_t until = 0; obey();) {
        for (until += CLOCK_HZ / 1000; avr->cycle < until;) {
            if (avr_run(avr) == cpu_Crashed) return 1;
        }
        due.tv_nsec += 1000000;
        due.tv_sec += due.tv_nsec / 1000000000;
        due.tv_nsec %= 1000000000;
        clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &due, NULL);
    }
    return 0;
}

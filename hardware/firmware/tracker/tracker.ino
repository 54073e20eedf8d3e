// Head tracker for Tragus: a BNO055 on an Arduino Nano or Uno. It needs no library but Wire.
// docs/head-tracker.md has the wiring and the format of the lines.
#include <Wire.h>

#include "bno055.h"

const uint8_t BUTTON_PIN = 3;  // to ground
const uint32_t PERIOD_MICROS = 10000;
const uint8_t DEBOUNCE_PERIODS = 5;
const uint8_t MOST_FAILURES = 10;

Bno055 sensor;
bool running = false;
uint8_t failures = 0;
uint8_t sequence = 0;
uint8_t presses = 0;  // A count survives a lost line, where a flag would not.
uint8_t starts = 0;   // The heading begins anew with each start, so the host must centre again.
uint32_t due = 0;

// CRC-8 with the polynomial 0x07.
uint8_t checksum(const char *text) {
  uint8_t crc = 0;
  while (*text) {
    crc ^= *text++;
    for (uint8_t bit = 0; bit < 8; bit++) crc = (crc & 0x80) ? (crc << 1) ^ 0x07 : crc << 1;
  }
  return crc;
}

void send(const char *body) {
  char end[6];
  snprintf(end, sizeof end, "*%02X\r\n", checksum(body));
  Serial.write('$');
  Serial.write(body);
  Serial.write(end);
}

void watchButton() {
  static bool down = false;
  static uint8_t steady = 0;
  steady = (digitalRead(BUTTON_PIN) == LOW) != down ? steady + 1 : 0;
  if (steady >= DEBOUNCE_PERIODS) {
    down = !down;
    steady = 0;
    if (down) presses++;
  }
}

void startSensor() {
  digitalWrite(LED_BUILTIN, LOW);
  running = sensor.start();
  if (running) {
    starts++;
    failures = 0;
    due = micros();
    digitalWrite(LED_BUILTIN, HIGH);
  } else {
    send("TRS,no-sensor");
    delay(250);
  }
}

void setup() {
  pinMode(BUTTON_PIN, INPUT_PULLUP);
  pinMode(LED_BUILTIN, OUTPUT);
  Serial.begin(115200);
}

// There is no watchdog, because the old Nano bootloader never comes back from its reset. Every wait has a time limit.
void loop() {
  if (!running) {
    startSensor();
    return;
  }
  if ((int32_t)(micros() - due) < 0) return;
  due = micros() - due > PERIOD_MICROS ? micros() + PERIOD_MICROS : due + PERIOD_MICROS;
  watchButton();
  sequence++;

  Reading reading;
  if (!sensor.read(reading)) {
    running = ++failures < MOST_FAILURES;
    return;
  }
  failures = 0;
  char body[56];
  snprintf(body, sizeof body, "TRG,%u,%d,%d,%d,%d,%u,%u,%u", sequence, reading.quaternion[0], reading.quaternion[1],
           reading.quaternion[2], reading.quaternion[3], reading.calibration, presses, starts);
  send(body);
}

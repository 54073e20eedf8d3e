// The BNO055 over I2C. Registers and delays are from Bosch's datasheet BST-BNO055-DS000-12.
#pragma once
#include <Arduino.h>
#include <Wire.h>

// 0x08 is IMU mode. 0x0C (NDOF) adds the magnetometer, which a headphone's magnets disturb.
const uint8_t FUSION_MODE = 0x08;
// Set this for a board that has the 32 kHz crystal, as Adafruit's does. Some copies lack it.
const bool EXTERNAL_CRYSTAL = false;

struct Reading {
  int16_t quaternion[4];  // w, x, y, z, where 16384 is 1
  uint8_t calibration;
};

class Bno055 {
 public:
  // Finds the sensor at either address, resets it and starts the fusion.
  bool start() {
    freeBus();
    Wire.begin();
    Wire.setWireTimeout(5000, true);  // The sensor stretches the clock, but never for this long.
    if (!answersAt(0x28) && !answersAt(0x29)) return false;
    write(PAGE, 0);
    write(MODE, 0);
    delay(25);
    write(TRIGGER, 0x20);
    delay(700);
    for (uint8_t tries = 0; !answersAt(address); tries++) {
      if (tries == 30) return false;
      delay(10);
    }
    delay(50);
    bool written = write(TRIGGER, EXTERNAL_CRYSTAL ? 0x80 : 0);
    delay(10);
    written = written && write(MODE, FUSION_MODE);
    // The first outputs are zero until the fusion has settled.
    Reading first;
    for (uint8_t tries = 0; written && tries < 100; tries++) {
      delay(10);
      unchanged = 0;
      if (read(first)) return true;
    }
    return false;
  }

  // False if the sensor does not answer, has reset itself (which zeroes its outputs), or has hung.
  bool read(Reading &reading) {
    int16_t acceleration[3];
    if (!fetch(QUATERNION, reading.quaternion, 8) || !fetch(CALIBRATION, &reading.calibration, 1) ||
        !fetch(ACCELERATION, acceleration, 6)) {
      return false;
    }
    // A still head gives a constant quaternion, but a working accelerometer is never free of noise for two seconds.
    bool same = memcmp(acceleration, lastAcceleration, 6) == 0 && (acceleration[0] | acceleration[1] | acceleration[2]);
    unchanged = same ? min(unchanged + 1, FROZEN_READINGS) : 0;
    memcpy(lastAcceleration, acceleration, 6);
    float squares = 0;
    for (int16_t part : reading.quaternion) squares += sq(part / 16384.0);
    return unchanged < FROZEN_READINGS && squares > 0.94 && squares < 1.06;
  }

 private:
  enum : uint8_t { CHIP_ID = 0x00, PAGE = 0x07, ACCELERATION = 0x08, QUATERNION = 0x20, CALIBRATION = 0x35,
                   MODE = 0x3D, TRIGGER = 0x3F, FROZEN_READINGS = 200 };
  uint8_t address = 0x28;
  uint8_t unchanged = 0;
  int16_t lastAcceleration[3] = {};

  bool answersAt(uint8_t candidate) {
    uint8_t id = 0;
    address = candidate;
    return fetch(CHIP_ID, &id, 1) && id == 0xA0;
  }

  bool write(uint8_t target, uint8_t value) {
    Wire.beginTransmission(address);
    Wire.write(target);
    Wire.write(value);
    return Wire.endTransmission() == 0;
  }

  // The sensor and the processor both put the low byte first.
  bool fetch(uint8_t first, void *into, uint8_t count) {
    Wire.beginTransmission(address);
    Wire.write(first);
    if (Wire.endTransmission() != 0 || Wire.requestFrom(address, count) != count) return false;
    for (uint8_t i = 0; i < count; i++) static_cast<uint8_t *>(into)[i] = Wire.read();
    return true;
  }

  // A sensor that was cut off in the middle of a byte holds SDA low until it is clocked to the end.
  static void freeBus() {
    Wire.end();
    for (uint8_t pulse = 0; pulse < 9; pulse++) {
      digitalWrite(SCL, LOW);
      pinMode(SCL, OUTPUT);
      delayMicroseconds(5);
      pinMode(SCL, INPUT_PULLUP);
      delayMicroseconds(5);
    }
  }
};

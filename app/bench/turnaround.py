"""The peer of Turnaround: an itd-jnd trial as a lab's own SciPy script would make, hash and store it."""

import hashlib
import sqlite3
import sys
import time

import h5py
import numpy as np
from scipy import signal

RATE = 48_000
BURST = 14_400
random = np.random.default_rng(1)
with h5py.File(sys.argv[1]) as sofa:
    hrir = signal.resample_poly(sofa["Data.IR"][200], 160, 147, axis=1)
headphones = random.normal(size=(2, 2229))
database = sqlite3.connect("peer.db")
database.executescript("PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; CREATE TABLE trials (hash)")


def burst():
    phases = np.exp(2j * np.pi * random.random(8193))
    noise = np.fft.irfft(phases / np.sqrt(np.arange(1, 8194)))[:BURST]
    return np.pad(noise * signal.windows.tukey(BURST, 960 / BURST), (0, 4800))


def interval(itd_seconds):
    delays = np.array([[-0.5], [0.5]]) * itd_seconds * RATE
    shift = np.sinc(np.arange(-64, 65) - delays) * np.kaiser(129, 10)
    response = signal.fftconvolve(signal.fftconvolve(hrir, shift, axes=1), headphones, axes=1)
    return signal.oaconvolve(np.concatenate([burst() for _ in range(3)])[None], response, axes=1)


millis = []
digest = ""
for _ in range(1000):
    started = time.perf_counter()
    with database:
        database.execute("INSERT INTO trials VALUES (?)", [digest])
    audio = np.concatenate([interval(0), np.zeros((2, 9600)), interval(40e-6)], axis=1)
    digest = hashlib.sha256(audio.T.astype("<f4").tobytes()).hexdigest()
    millis.append(1000 * (time.perf_counter() - started))
print("median %.1f ms, 99th percentile %.1f ms, most %.1f ms over 1000 trials" % tuple(np.percentile(millis, [50, 99, 100])))

"""Prints the expected values of the tests of "hrtf compare", "train" and "individualize", from NumPy and SciPy alone.

Usage: python3 hrtf_reference.py ../shared/data
"""
import csv
import functools
import sys

import h5py
import numpy as np
from scipy import io, signal, spatial

DATA, RATE = sys.argv[1], 44100
HZ = np.fft.rfftfreq(256, 1 / RATE)
BAND = (HZ >= 1000) & (HZ <= 13000)


def db(x):
    return 20 * np.log10(np.abs(x))


@functools.cache
def hutubs(subject):
    with h5py.File(f"{DATA}/hutubs/pp{subject}_HRIRs_measured.sofa") as file:
        return file["Data.IR"][:], file["SourcePosition"][:]


def levels(responses):
    return db(np.fft.rfft(responses, 256))


def issd(one, other):
    return np.var((one - other)[..., BAND], axis=-1).mean()


def phase_delays(responses):
    hz = np.fft.rfftfreq(1024, 1 / RATE)
    used = (hz >= 200) & (hz <= 2000)
    ears = np.fft.rfft(responses, 1024)[..., used]
    return 1e6 * (np.unwrap(np.angle(ears[:, 0] / ears[:, 1])) / (2 * np.pi * hz[used])).mean(-1)


def onset_itds(responses):
    fine = signal.resample(np.pad(responses, ((0, 0), (0, 0), (128, 128))), 4096, axis=-1)
    fine = np.abs(signal.sosfilt(signal.butter(4, 3000, fs=8 * RATE, output="sos"), fine))
    fine /= fine.max(-1, keepdims=True)
    after = (fine > 10**-0.5).argmax(-1)[..., None]
    low, high = np.take_along_axis(fine, after - 1, -1), np.take_along_axis(fine, after, -1)
    onsets = (after + (10**-0.5 - low) / (high - low))[..., 0] / 8 / RATE
    return 1e6 * (onsets[:, 1] - onsets[:, 0])


def octave_ilds(responses, centre):
    hz = np.fft.rfftfreq(2048, 1 / RATE)
    power = (np.abs(np.fft.rfft(responses, 2048)[..., np.abs(np.log2(hz / centre + 1e-9)) <= 0.5]) ** 2).sum(-1)
    return 10 * np.log10(power[:, 0] / power[:, 1])


def scaled(spectra, factor):
    source = np.minimum(np.arange(129) / factor, 128 - 1e-9)
    below = source.astype(int)
    return spectra[..., below] * (below + 1 - source) + spectra[..., below + 1] * (source - below)


def best_scale(spectra, target):
    """Searches from coarse to fine, as Tragus does. A full search differs by up to 0.1 dB^2 in the mean."""
    best = 1
    for step, count in (0.04, 8), (0.01, 2), (0.0025, 2):
        best = min(best * np.exp(step * np.arange(-count, count + 1)), key=lambda s: issd(scaled(spectra, s), target))
    return best


def weights(known, target, penalty):
    mean, sd = known.mean(0), known.std(0)
    z = (known - mean) / sd
    return 1 / len(z) + z @ np.linalg.solve(z.T @ z + (penalty + 1e-6) * np.eye(11), (target - mean) / sd)


def regressed(spectra, measures, target, penalty):
    return np.stack(
        [np.tensordot(weights(measures[:, e], target[e], penalty), spectra[:, :, e], 1) for e in (0, 1)], 1)


def through_pca(spectra, magnitudes):
    rows = 10 ** (spectra.reshape(-1, 129) / 20)
    basis = np.linalg.eigh(np.cov(rows.T))[1][:, -15:]
    result = rows.mean(0) + (magnitudes - rows.mean(0)) @ basis @ basis.T
    return db(np.maximum(result, 0.003 * np.abs(result).max(-1, keepdims=True)))


def typical(spectra):
    return np.argmin([sum(issd(one, other) for other in spectra) for one in spectra])


def regressed_scale(spectra, measures, target):
    base = spectra[typical(spectra)]
    mixed = sum(weights(measures[:, e], target[e], 10) for e in (0, 1)) / 2
    return mixed @ [best_scale(base, other) for other in spectra]


def leave_one_out(count):
    return [(i, np.arange(count) != i) for i in range(count)]


def ridge(spectra, measures, target):
    penalty = min((3, 10, 30, 100, 300, 1000, 1e9), key=lambda penalty: sum(
        issd(regressed(spectra[rest], measures[rest], measures[i], penalty), spectra[i])
        for i, rest in leave_one_out(len(spectra))))
    return regressed(spectra, measures, target, penalty)


def nearest(measures, target):
    return np.linalg.norm((measures - target) / measures.std(0), axis=-1).sum(-1).argmin()


def show(name, values):
    print(f"{name}, {np.mean(values):.2f}, {np.std(values, ddof=1):.2f}")


def cross_validate(spectra, measures):
    methods = {
        "ridge": lambda s, m, t, own: issd(ridge(s, m, t), own),
        "regression": lambda s, m, t, own: issd(through_pca(s, regressed(10 ** (s / 20), m, t, 0)), own),
        "mean": lambda s, m, t, own: issd(db((10 ** (s / 20)).mean(0)), own),
        "match": lambda s, m, t, own: issd(s[nearest(m, t)], own),
        "scaling": lambda s, m, t, own: issd(scaled(s[typical(s)], regressed_scale(s, m, t)), own),
        "another-person": lambda s, m, t, own: np.mean([issd(other, own) for other in s]),
        "scaling-best-factor": lambda s, m, t, own: issd(scaled(s[typical(s)], best_scale(s[typical(s)], own)), own),
        "pca-best-weights": lambda s, m, t, own: issd(through_pca(s, 10 ** (own / 20)), own),
    }
    for name, method in methods.items():
        show(name, [method(spectra[r], measures[r], measures[i], spectra[i]) for i, r in leave_one_out(len(spectra))])


azimuth, elevation = np.radians(hutubs(1)[1][:, :2].T)
left = np.sin(azimuth) * np.cos(elevation)
areas = spatial.SphericalVoronoi(np.c_[np.cos(azimuth) * np.cos(elevation), left, np.sin(elevation)]).calculate_areas()
areas /= areas.sum()
plane = np.abs(elevation) < 0.01
tones = np.arange(150, 1501, 50)
per_erb = 1 / (24.7 * (4.37 * tones / 1000 + 1))
per_erb /= per_erb.sum()

print("# compare pp1 pp2 --estimator phase-delay")
a, b = hutubs(1)[0], hutubs(2)[0]
difference = (levels(a) - levels(b)).reshape(-1, 129)
errors = phase_delays(a) - phase_delays(b)
jnds = np.interp(np.degrees(np.arcsin(np.abs(left))), [30, 90], [30, 80])
at_tones = [x @ np.exp(-2j * np.pi * np.outer(np.arange(256), tones) / RATE) for x in (a, b)]
phases = np.abs(np.angle(at_tones[0][:, 0] / at_tones[0][:, 1] / at_tones[1][:, 0] * at_tones[1][:, 1]))
sensitivities = phases / (2 * np.pi * tones * 9e-6) @ per_erb
ilds = {hz: octave_ilds(a, hz) - octave_ilds(b, hz) for hz in (500, 2000, 5000)}
print("issd_db2", issd(levels(a), levels(b)))
print("issd_frequency_db2", difference[:, BAND].var(0).mean())
print("spectral_distortion_db", np.sqrt((difference[:, 1:] ** 2).mean(1)).mean())
print("best_frequency_scale", best_scale(levels(b), levels(a)))
print("best_itd_scale", np.linalg.lstsq(phase_delays(b)[plane, None], phase_delays(a)[plane], rcond=None)[0])
print("itd_error_us", areas @ errors, "sd", np.sqrt(areas @ (errors - areas @ errors) ** 2))
print("itd_unsigned_error_us", areas @ np.abs(errors), "over JND", 100 * areas @ (np.abs(errors) > jnds))
print("phase_sensitivity", areas @ sensitivities, "ILDs", [areas @ np.abs(x) for x in ilds.values()])
row = np.flatnonzero(plane & np.isclose(np.degrees(azimuth), 60))[0]
print("at azimuth 60:", issd(levels(a)[row], levels(b)[row]), errors[row], jnds[row], sensitivities[row],
      [x[row] for x in ilds.values()])
print("by frequency:", [(HZ[i], difference[:, i].std()) for i in (8, 32, 64)])
print("44 us against tone JNDs of 10 to 20 us:", 44 / np.interp(tones, [500, 1000], [10, 20]) @ per_erb)

print("# train on HUTUBS 1 to 8")
with open(f"{DATA}/hutubs/AnthropometricMeasures.csv") as file:
    table = {int(row["SubjectID"]): np.array(
        [[float(row[name]) for name in ["x1", "x2", "x3"] + [f"{ear}_d{i}" for i in range(1, 9)]] for ear in "LR"])
        for row in csv.DictReader(file)}
subjects = range(1, 9)
spectra, measures = np.array([levels(hutubs(s)[0]) for s in subjects]), np.array([table[s] for s in subjects])
cross_validate(spectra, measures)
itds = np.array([onset_itds(hutubs(s)[0]) for s in subjects])
width, height, depth = measures[:, 0, :3].T[..., None] / 200
radius, lateral = 0.51 * width + 0.019 * height + 0.18 * depth + 0.032, np.arcsin(np.sin(azimuth))
for name, metres in {
    "woodworth": radius * (np.arcsin(left) + left),
    "kuhn": 3 * radius * left,
    "kuhn-optimised": 3 * (0.76 * width + 0.31 * depth) * left,
    "savioja": radius * (lateral + np.sin(lateral)) * np.cos(elevation),
}.items():
    show(name, np.abs(itds - 1e6 * metres / 343) @ areas)
terms = np.stack([size * np.sign(lateral) * np.cos(elevation) * np.abs(lateral) ** power
                  for size in (np.ones_like(width), width, depth) for power in (1, 2, 3, 4)], -1)
show("polynomial", [np.abs(itds[i] - terms[i] @ np.linalg.lstsq(
    terms[r][:, plane].reshape(-1, 12), itds[r][:, plane].ravel(), rcond=None)[0]) @ areas
    for i, r in leave_one_out(len(itds))])

print("# individualize subject 40 by scaling")
factor = regressed_scale(spectra, measures, table[40])
print("typical", subjects[typical(spectra)], "factor", factor,
      "ISSD", issd(scaled(spectra[typical(spectra)], factor), levels(hutubs(40)[0])))

print("# train on CIPIC files whose responses are 1, 0, 0, 0, 0, 0.1 n")
anthro = io.loadmat(f"{DATA}/cipic/anthro.mat")
rows = [list(anthro["id"].ravel()).index(s) for s in (3, 10, 18, 20, 21, 27)]
cross_validate(
    np.array([[[levels(np.array([1, 0, 0, 0, 0, 0.1 * n]))] * 2] for n in range(3, 9)]),
    np.array([[np.r_[anthro["X"][r, :3], anthro["D"][r, 8 * e:8 * e + 8]] for e in (0, 1)] for r in rows]))

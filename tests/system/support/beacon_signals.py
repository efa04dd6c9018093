"""406 MHz bursts as a receiver gives them, written from the standards."""

import struct

import numpy as np

# MMSI 232001234 at 50°07'24"N 004°59'12"W.
LONG = "FFFE2F8E82004D203220A307B6379D80CCA4"
# The worked examples of C/S T.001 and T.018.
SHORT_SELF_TEST = "FFFED056E6804002202009655250"
SECOND = "0039823D32618658622811F0000000000003FFF004030680258492A4FC57A49"
SEEDS = {False: (0x000001, 0x1AC1FC), True: (0x52C9F0, 0x3CE928)}


def bits_of(digits: str) -> np.ndarray:
    return np.array([int(bit) for bit in f"{int(digits, 16):0{4 * len(digits)}b}"])


def flipped(digits: str, *bits: int) -> str:
    """Bits count from 1."""
    mask = sum(1 << 4 * len(digits) - bit for bit in bits)
    return f"{int(digits, 16) ^ mask:0{len(digits)}X}"


def first_generation(digits: str, rate: float, carrier_s: float = 0.16,
                     bit_rate: float = 400) -> np.ndarray:
    signs = 2 * bits_of(digits) - 1
    halves = np.stack([signs, -signs], 1).ravel()
    edges = carrier_s + np.arange(len(halves) + 1) / (2 * bit_rate)
    times = np.stack([edges[:-1] + 75e-6, edges[1:] - 75e-6], 1).ravel()
    phase = np.interp(np.arange(0, edges[-1], 1 / rate), [carrier_s - 75e-6, *times],
                      [0, *np.repeat(1.1 * halves, 2)])
    return np.exp(1j * phase)


def spreading_code(state: int) -> np.ndarray:
    chips = []
    for _ in range(38400):
        chips.append(state & 1)
        state = state >> 1 | ((state ^ state >> 18) & 1) << 22
    return np.array(chips)


def second_generation(digits: str, rate: float, clock_ppm: float = 0) -> np.ndarray:
    """With half-sine chips. The first bit of the digits chooses the self-test code."""
    given = bits_of(digits)
    bits = np.concatenate([np.zeros(50, int), given[2:]])
    time = np.arange(0, 38400.5, 38400 * (1 + clock_ppm * 1e-6) / rate)
    arms = []
    for arm, seed in enumerate(SEEDS[bool(given[0])]):
        chips = np.append(1 - 2 * (spreading_code(seed) ^ np.repeat(bits[arm::2], 256)), 0)
        arms.append(chips[np.floor(time - arm / 2).astype(int)]
                    * np.sin(np.pi * ((time - arm / 2) % 1)))
    return arms[0] + 1j * arms[1]


def on_air(burst: np.ndarray, rate: float, random: np.random.Generator, cn0: float = 60,
           offset_hz: float = 0, before_s: float = 0.3, after_s: float = 0.3) -> np.ndarray:
    """`cn0` is in dB-Hz."""
    signal = np.pad(burst, (int(before_s * rate), int(after_s * rate)))
    turns = offset_hz * np.arange(len(signal)) / rate + random.random()
    noise = random.normal(0, np.sqrt(rate / 10 ** (cn0 / 10) / 2), (len(signal), 2)) @ [1, 1j]
    return signal * np.exp(2j * np.pi * turns) + noise


def filtered(signal: np.ndarray, rate: float, response) -> np.ndarray:
    """`response` is a function of frequency."""
    result = np.fft.ifft(np.fft.fft(signal) * response(np.fft.fftfreq(len(signal), 1 / rate)))
    return result if np.iscomplexobj(signal) else result.real


def resampled(audio: np.ndarray, rate: float, new_rate: float) -> np.ndarray:
    return np.fft.irfft(np.fft.rfft(audio), round(len(audio) * new_rate / rate)) * new_rate / rate


def discriminator(iq: np.ndarray, rate: float) -> np.ndarray:
    """An FM receiver 12 kHz wide, with audio up to 4 kHz."""
    iq = filtered(iq, rate, lambda hz: abs(hz) < 6000)
    return filtered(np.angle(iq * np.roll(iq, 1).conj()), rate, lambda hz: 1 / (1 + 1j * hz / 4000))


def de_emphasised(audio: np.ndarray, rate: float) -> np.ndarray:
    return filtered(audio, rate, lambda hz: 1 / (1 + 1j * hz / 212))


def high_passed(audio: np.ndarray, rate: float, order: int = 2) -> np.ndarray:
    """Butterworth at 300 Hz, as for speech."""
    poles = np.exp(1j * np.pi * (0.5 + (2 * np.arange(order) + 1) / (2 * order)))
    return filtered(audio, rate, lambda hz: np.prod(
        [1j * hz / (1j * hz - 300 * pole) for pole in poles], 0))


def wav(signal: np.ndarray, rate: int, bits: int = 16, floats: bool = False) -> bytes:
    """At 0.9 of full scale. Complex samples become two channels, as do two columns."""
    if np.iscomplexobj(signal):
        signal = np.stack([signal.real, signal.imag], 1)
    channels = signal.shape[1] if signal.ndim == 2 else 1
    samples = signal.ravel() * 0.9 / (np.abs(signal).max(initial=0) or 1)
    if floats:
        data = samples.astype(f"<f{bits // 8}").tobytes()
    elif bits == 8:
        data = np.round(128 + 127 * samples).astype("u1").tobytes()
    else:
        data = (samples * 2**31).astype("<i4").view("u1").reshape(-1, 4)[:, -bits // 8:].tobytes()
    frame = channels * bits // 8
    return struct.pack("<4sI8sIHHIIHH4sI", b"RIFF", 36 + len(data), b"WAVEfmt ", 16,
                       3 if floats else 1, channels, rate, rate * frame, frame, bits, b"data",
                       len(data)) + data

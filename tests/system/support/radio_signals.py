"""DSC and NAVTEX audio, made from ITU-R M.493 and M.476 with no code of the product's."""

from functools import reduce

import numpy as np

# Sinking in 49°54′N 003°06′W at 10:12, from 235012345.
ALERT = [112, 23, 50, 12, 34, 50, 105, 14, 95, 40, 3, 6, 10, 12, 100, 127]
LETTERS = dict(zip("ABCDEFGHIJKLMNOPQRSTUVWXYZ", bytes.fromhex(
    "47721d53561b35694d171e653959712d2e554b744e3c273a2b63")))
FIGURES = {figure: LETTERS[letter] for figure, letter in zip("1234567890-.,/", "QWERTYUIOPAMNX")}
EITHER = {" ": 0x5C, "\r": 0x78, "\n": 0x6C}


def keyed(bits: list[int], baud: float, one_hz: float, zero_hz: float, rate: int) -> np.ndarray:
    each = np.array(bits)[(np.arange(int(len(bits) * rate / baud)) * baud / rate).astype(int)]
    return np.sin(2 * np.pi * np.cumsum(np.where(each, one_hz, zero_hz)) / rate)


def dsc_bits(call: list[int], dots: int, lost_slots: range = range(0)) -> list[int]:
    """`call` runs from the format to the end symbol."""
    message = [call[0], *call, reduce(lambda a, b: a ^ b, call)]
    first = [125] * 6 + message + [call[-1]] * 2
    second = list(range(111, 103, -1)) + message
    bits = [0, 1] * (dots // 2)
    for slot, symbol in enumerate(each for pair in zip(first, second) for each in pair):
        value = [symbol >> bit & 1 for bit in range(7)]
        check = [value.count(0) >> bit & 1 for bit in (2, 1, 0)]
        bits += [1] * 10 if slot in lost_slots else value + check
    return bits


def dsc(call: list[int], rate: int, vhf: bool, centre_hz: float = 1700, inverted: bool = False,
        lost_slots: range = range(0)) -> np.ndarray:
    half = (400 if vhf else 85) * (-1 if inverted else 1)
    return keyed(dsc_bits(call, 20 if vhf else 200, lost_slots), 1200 if vhf else 100,
                 centre_hz - half, centre_hz + half, rate)


def navtex(text: str, rate: int, centre_hz: float = 1000) -> np.ndarray:
    codes, shift = [], None
    for character in text:
        if character not in EITHER and shift != (character in FIGURES):
            shift = character in FIGURES
            codes.append(0x36 if shift else 0x5A)
        codes.append({**LETTERS, **FIGURES, **EITHER}[character])
    first = [0x66] * 40 + codes + [0x0F] * 12
    second = [0x0F] * 42 + codes + [0x0F] * 10
    bits = [code >> bit & 1 for pair in zip(first, second) for code in pair for bit in range(7)]
    return keyed(bits, 100, centre_hz + 85, centre_hz - 85, rate)


def in_noise(signal: np.ndarray, rate: int, snr_db: float, random: np.random.Generator,
             margin_s: float = 0.5) -> np.ndarray:
    """The ratio is that of the tone's power to that of the noise in 3 kHz."""
    padded = np.pad(signal, (int(margin_s * rate * (1 + random.random())), int(margin_s * rate)))
    return padded + random.normal(0, np.sqrt(0.5 / 10 ** (snr_db / 10) * rate / 6000), len(padded))

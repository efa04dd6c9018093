#pragma once

#include "core/meosar/dsp/signal.h"

namespace watchdeck::meosar {

/// Neither is scaled. Both signals have the same size and are not the same. They may be called from
/// several threads at once.
void forwardFft(const Signal& in, Complex* out);
void inverseFft(const Signal& in, Complex* out);

/// The nearest multiple of eight with no prime factor above five.
[[nodiscard]] int quickSizeNear(double size);

/// Holds FFTW and our own kernels to scalar code, for the whole program. It is for benchmarks, and
/// is called while no solver runs.
void useScalarCode(bool isScalar);

} // namespace watchdeck::meosar

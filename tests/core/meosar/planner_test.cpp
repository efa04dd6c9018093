#include "core/meosar/dsp/fft.h"
#include "core/receiver/fourier.h"

#include <gtest/gtest.h>

#include <thread>

namespace watchdeck {
namespace {

/// Each size is new, and so is planned. With no lock in common, FFTW's tables are corrupted.
TEST(Planner, IsSharedByReceiversAndTheSolver)
{
    constexpr int mostSize = 600;
    const auto receive = [] {
        for (int size = 2; size < mostSize; ++size) {
            receiver::Fourier fourier(size);
            std::ranges::fill(fourier.data(), 1);
            fourier.forward();
            EXPECT_NEAR(fourier.data()[0].real(), size, 0.01);
        }
    };
    const std::jthread one(receive);
    const std::jthread other(receive);
    for (int size = 2; size < mostSize; ++size) {
        meosar::Signal bins(size);
        meosar::forwardFft(meosar::Signal(size, 1), bins.data());
        EXPECT_NEAR(bins[0].real(), size, 0.01);
    }
}

} // namespace
} // namespace watchdeck

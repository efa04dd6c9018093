// meosar_bench RECORDING.sigmf-meta: the solver on every core, beside itself on one thread, beside
// itself scalar on one thread, and beside FFTW alone. Each time is the best of five.

#include "app/io/sigmf_file.h"
#include "core/meosar/dsp/fft.h"
#include "core/meosar/solver.h"

using namespace watchdeck;
using namespace watchdeck::meosar;

namespace {

double bestOf(const std::function<void()>& work)
{
    double best = HUGE_VAL;
    for (int run = 0; run < 5; ++run) {
        const auto start = std::chrono::steady_clock::now();
        work();
        const std::chrono::duration<double> took = std::chrono::steady_clock::now() - start;
        best = std::min(best, took.count());
    }
    return best;
}

} // namespace

int main(int argc, char** argv)
{
    const auto file = argc == 2 ? openSigmf(argv[1]) : fail("usage: meosar_bench RECORDING");
    if (!file) {
        fmt::print(stderr, "{}\n", file.error().message);
        return 2;
    }
    const Recording& recording = file->recording;
    const double lengthS = static_cast<double>(file->samples->size()) /
                           static_cast<double>(recording.frameBytes()) / recording.sampleRate;
    int verified = 0;
    bool isSound = true;
    const auto timeOn = [&](int threads) {
        return bestOf([&] {
            verified = 0;
            const auto count = [&](const Finding& finding) {
                const auto* burst = std::get_if<Burst>(&finding);
                verified += burst != nullptr && burst->verified ? 1 : 0;
            };
            isSound &= solve(recording, *file->samples,
                             {.secondGeneration = false, .threads = threads}, {count})
                           .has_value();
        });
    };
    const double quickS = timeOn(0);
    const auto print = [&](std::string_view name, double tookS) {
        fmt::print("{:<24} {:6.3f} s {:6.1f} x real time {:5.2f} x the first, {} bursts\n", name,
                   tookS, lengthS / tookS, tookS / quickS, verified);
    };
    print("every core", quickS);
    print("one thread", timeOn(1));
    useScalarCode(true);
    print("one thread, scalar", timeOn(1));
    useScalarCode(false);

    verified = 0;
    const Signal in(quickSizeNear(0.2 * recording.sampleRate), 1);
    Signal out(in.size());
    print("FFTW alone, one thread", bestOf([&] {
              for (int frame = 0; frame < nearest(lengthS / 0.2) * countOf(recording.channels);
                   ++frame) {
                  forwardFft(in, out.data());
              }
          }));
    return isSound ? 0 : 1;
}

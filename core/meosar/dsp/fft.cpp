#include "core/meosar/dsp/fft.h"

#include <fftw3.h>
#include <hwy/targets.h>

#include <map>
#include <mutex>

namespace watchdeck::meosar {

namespace {

/// Plans are kept until the program ends. There are a few for each sample rate.
class Plans {
public:
    static Plans& instance()
    {
        static Plans plans;
        return plans;
    }

    fftwf_plan planFor(int size, int sign)
    {
        const std::scoped_lock lock(m_mutex);
        fftwf_plan& plan = m_plans[{size, sign, m_flags}];
        if (plan == nullptr) {
            Signal in(size);
            Signal out(size);
            plan = fftwf_plan_dft_1d(size, raw(in.data()), raw(out.data()), sign, m_flags);
        }
        return plan;
    }

    void setScalar(bool isScalar)
    {
        const std::scoped_lock lock(m_mutex);
        m_flags = FFTW_ESTIMATE | (isScalar ? FFTW_NO_SIMD : 0U);
    }

    static fftwf_complex* raw(const Complex* values)
    {
        return reinterpret_cast<fftwf_complex*>(const_cast<Complex*>(values));
    }

private:
    /// The receiver plans too, perhaps from a plugin, and only FFTW's own lock is common to both.
    Plans() { fftwf_make_planner_thread_safe(); }

    std::mutex m_mutex;
    /// Measuring would take longer than most recordings, and make results differ from run to run.
    unsigned m_flags = FFTW_ESTIMATE;
    std::map<std::tuple<int, int, unsigned>, fftwf_plan> m_plans;
};

void transform(const Signal& in, Complex* out, int sign)
{
    fftwf_execute_dft(Plans::instance().planFor(countOf(in), sign), Plans::raw(in.data()),
                      Plans::raw(out));
}

bool isQuick(int size)
{
    for (const int factor : {2, 3, 5}) {
        while (size % factor == 0) {
            size /= factor;
        }
    }
    return size == 1;
}

} // namespace

void forwardFft(const Signal& in, Complex* out)
{
    transform(in, out, FFTW_FORWARD);
}

void inverseFft(const Signal& in, Complex* out)
{
    transform(in, out, FFTW_BACKWARD);
}

int quickSizeNear(double size)
{
    const int eighths = std::max(nearest(size / 8), 1);
    for (int step = 0;; ++step) {
        for (const int candidate : {eighths + step, eighths - step}) {
            if (isQuick(candidate)) {
                return 8 * candidate;
            }
        }
    }
}

void useScalarCode(bool isScalar)
{
    Plans::instance().setScalar(isScalar);
    hwy::DisableTargets(isScalar ? ~(HWY_SCALAR | HWY_EMU128) : 0);
    hwy::GetChosenTarget().DeInit();
}

} // namespace watchdeck::meosar

#include "core/meosar/spectra.h"

#include "core/meosar/dsp/fft.h"
#include "core/meosar/dsp/kernels.h"

#include <sys/mman.h>

#include <array>
#include <cstring>

namespace watchdeck::meosar {

namespace {

constexpr double kFrameS = 0.2;
/// Samples of every channel that are read and sorted at a time, within the processor's cache.
constexpr int kPart = 1024;
constexpr int kRawHops = Spectra::kBatch + 1;
/// The floor is the median of so many means of so many bins.
constexpr int kBlocks = 15;
constexpr int kBlockBins = 64;
constexpr float kLargestSample = 1e12F;

/// In huge pages where there are any: touching small ones would cost a tenth of the whole run.
std::shared_ptr<void> allocate(std::size_t bytes)
{
    constexpr std::align_val_t page{2 << 20};
    void* memory = ::operator new(bytes, page);
    ::madvise(memory, bytes, MADV_HUGEPAGE);
    return {memory, [](void* block) { ::operator delete(block, page); }};
}

template <class Sample>
void pick(const char* from, std::size_t stride, char* to, int count)
{
    for (int at = 0; at < count; ++at, from += stride, to += sizeof(Sample)) {
        std::memcpy(to, from, sizeof(Sample));
    }
}

/// Returns how many were mended.
int mend(std::span<Complex> samples)
{
    int count = 0;
    for (Complex& sample : samples) {
        if (!(std::abs(sample.real()) + std::abs(sample.imag()) < kLargestSample)) {
            sample = 0;
            ++count;
        }
    }
    return count;
}

} // namespace

Spectra::Spectra(const Recording& recording, const Samples& samples, Workers& workers, int width)
    : m_recording(recording)
    , m_samples(samples)
    , m_workers(workers)
    , m_channels(countOf(recording.channels))
    , m_size(quickSizeNear(kFrameS * recording.sampleRate))
    , m_width(std::min(width, m_size))
    , m_floorsInRow(m_size / (kBlocks * kBlockBins))
    , m_length(samples.size() / static_cast<std::int64_t>(recording.frameBytes()))
    , m_frames(static_cast<int>((m_length - 1) / (m_size / 2)) + 2)
    , m_middlesHz(m_channels)
    , m_raw(allocate(recording.frameBytes() * kRawHops * m_size / 2))
    , m_bins(allocate(sizeof(Complex) * kKept * m_channels * m_width))
    , m_floors(std::size_t{kKept} * m_channels * m_floorsInRow)
    , m_damage(m_channels)
{
    // The alternating sign puts 0 Hz in the middle of a row.
    for (int at = 0; at < m_size; ++at) {
        const double weight = std::sin(std::numbers::pi * at / m_size) * (at % 2 == 0 ? 1 : -1);
        m_window.insert(m_window.end(), 2, static_cast<float>(weight));
    }
}

std::ptrdiff_t Spectra::rowOf(int frame, int channel) const
{
    return std::ptrdiff_t{frame % kKept} * m_channels + channel;
}

char* Spectra::rawOf(int hop, int channel) const
{
    const std::size_t row =
        static_cast<std::size_t>((hop + kRawHops) % kRawHops) * m_channels + channel;
    return static_cast<char*>(m_raw.get()) +
           row * (m_size / 2) * (m_recording.frameBytes() / m_channels);
}

int Spectra::placeOf(int bin, int size)
{
    return ((bin + size / 2) % size + size) % size;
}

void Spectra::tune(std::vector<double> middlesHz)
{
    m_middlesHz = std::move(middlesHz);
    seek(0);
}

Result<void> Spectra::readPart(int hop, int part)
{
    const std::size_t stride = m_recording.frameBytes();
    const std::size_t sampleBytes = stride / m_channels;
    const int from = part * kPart;
    const int count = std::min(kPart, m_size / 2 - from);
    const std::int64_t first = std::int64_t{hop} * (m_size / 2) + from;
    const std::int64_t present = hop < 0 ? 0 : std::clamp<std::int64_t>(m_length - first, 0, count);
    thread_local std::vector<char> bytes;
    bytes.resize(stride * kPart);
    std::fill(bytes.data() + present * stride, bytes.data() + count * stride, 0);
    if (present > 0) {
        if (auto read = m_samples.read(first * static_cast<std::int64_t>(stride),
                                       {bytes.data(), present * stride});
            !read) {
            return read;
        }
    }
    for (int channel = 0; channel < m_channels; ++channel) {
        char* to = rawOf(hop, channel) + from * sampleBytes;
        if (m_recording.format == Recording::Format::Int16) {
            pick<std::int32_t>(bytes.data() + channel * sampleBytes, stride, to, count);
        } else {
            pick<Complex>(bytes.data() + channel * sampleBytes, stride, to, count);
            m_damage[channel] +=
                mend({reinterpret_cast<Complex*>(to), static_cast<std::size_t>(count)});
        }
    }
    return {};
}

void Spectra::transform(int frame, int channel)
{
    thread_local Signal weighed;
    weighed.resize(m_size);
    for (int half = 0; half < 2; ++half) {
        const char* raw = rawOf(frame - 1 + half, channel);
        const std::ptrdiff_t from = std::ptrdiff_t{half} * m_size;
        float* to = reinterpret_cast<float*>(weighed.data()) + from;
        if (m_recording.format == Recording::Format::Int16) {
            kernels::weigh(reinterpret_cast<const std::int16_t*>(raw), &m_window[from], to, m_size);
        } else {
            kernels::weigh(reinterpret_cast<const float*>(raw), &m_window[from], to, m_size);
        }
    }
    Complex* row = static_cast<Complex*>(m_bins.get()) + rowOf(frame, channel) * m_width;
    if (m_width == m_size) {
        forwardFft(weighed, row);
    } else {
        thread_local Signal whole;
        whole.resize(m_size);
        forwardFft(weighed, whole.data());
        const int first = nearest(m_middlesHz[channel] / binHz()) - m_width / 2;
        for (int number = first; number < first + m_width; ++number) {
            row[placeOf(number, m_width)] = whole[placeOf(number, m_size)];
        }
        row = whole.data();
    }
    for (int part = 0; part < m_floorsInRow; ++part) {
        std::array<float, kBlocks> means{};
        for (int block = 0; block < kBlocks; ++block) {
            const std::ptrdiff_t from = std::ptrdiff_t{part * kBlocks + block} * m_size /
                                        (std::ptrdiff_t{m_floorsInRow} * kBlocks);
            means[block] = kernels::totalPower(row + from, kBlockBins) / kBlockBins;
        }
        std::ranges::nth_element(means, means.begin() + kBlocks / 2);
        m_floors[rowOf(frame, channel) * m_floorsInRow + part] = means[kBlocks / 2];
    }
}

Result<void> Spectra::load(int until)
{
    const int count = std::min(kBatch, until - m_end);
    const int firstHop = m_end == m_begin ? m_end - 1 : m_end;
    const int parts = (m_size / 2 + kPart - 1) / kPart;
    std::vector<Result<void>> reads(static_cast<std::size_t>(m_end + count - firstHop) * parts);
    m_workers.run(countOf(reads),
                  [&](int task) { reads[task] = readPart(firstHop + task / parts, task % parts); });
    if (const auto failed = std::ranges::find(reads, false, &Result<void>::has_value);
        failed != reads.end()) {
        return *failed;
    }
    m_workers.run(count * m_channels,
                  [&](int task) { transform(m_end + task % count, task / count); });
    m_end += count;
    return {};
}

Complex& Spectra::bin(int frame, int channel, int number) const
{
    return static_cast<Complex*>(
        m_bins.get())[rowOf(frame, channel) * m_width + placeOf(number, m_width)];
}

const Complex* Spectra::bins(int frame, int channel, int first, int count, Signal& spare) const
{
    if (count <= unbrokenFrom(first)) {
        return &bin(frame, channel, first);
    }
    spare.resize(count);
    for (int done = 0; done < count;) {
        const int run = std::min(count - done, unbrokenFrom(first + done));
        std::copy_n(&bin(frame, channel, first + done), run, spare.begin() + done);
        done += run;
    }
    return spare.data();
}

float Spectra::floorOf(int frame, int channel, int bin) const
{
    return m_floors[rowOf(frame, channel) * m_floorsInRow +
                    placeOf(bin, m_size) * m_floorsInRow / m_size];
}

float Spectra::noiseOf(int channel, int bin) const
{
    std::vector<float> floors;
    // The frames at either end of the recording are partly empty.
    for (int frame = std::max(begin(), 1); frame < std::min(end(), m_frames - 2); ++frame) {
        floors.push_back(floorOf(frame, channel, bin));
    }
    return medianOf(std::move(floors));
}

} // namespace watchdeck::meosar

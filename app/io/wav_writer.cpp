#include "app/io/wav_writer.h"

#include <sndfile.h>

namespace watchdeck {

Result<void> writeWav(const std::string& path, std::span<const float> samples, int rateHz)
{
    SF_INFO format{.samplerate = rateHz, .channels = 1, .format = SF_FORMAT_WAV | SF_FORMAT_PCM_16};
    SNDFILE* file = sf_open(path.c_str(), SFM_WRITE, &format);
    if (file == nullptr) {
        return fail("cannot write {}: {}", path, sf_strerror(nullptr));
    }
    const bool isWhole =
        sf_write_float(file, samples.data(), std::ssize(samples)) == std::ssize(samples);
    const std::string cause = sf_strerror(file);
    if (sf_close(file) != 0 || !isWhole) {
        return fail("cannot write {}: {}", path, cause);
    }
    return {};
}

} // namespace watchdeck
